#include "core/model/checker.hpp"

#include <utility>
#include <vector>

#include "core/model/input_error.hpp"

namespace packproof {
namespace {

using Fault = std::optional<std::string>;

std::string describe(const Job& job, const Placement& piece) {
  return describe_item(job, piece.item) + ' ' + job.problem->rules.place(job, piece);
}

Fault wrong_piece(const Job& job, const Placement& piece) {
  if (piece.item >= job.items.size()) return "a placement names an item that is not in the list";
  const Item& item = job.items[piece.item];
  if (piece.rotated && !item.may_rotate) return describe(job, piece) + " may not be rotated";
  Item unturned{piece.width, piece.height};
  unturned.depth = piece.depth;
  if (piece.rotated) std::swap(unturned.width, size_on(*job.problem->turns_with, unturned));
  for (const ItemSize& size : job.problem->sizes) {
    if (size_on(size.axis, unturned) != size_on(size.axis, item))
      return describe(job, piece) + " is placed with another size";
  }
  if (const Fault fault = job.problem->rules.misplaced(job, piece))
    return describe(job, piece) + ' ' + *fault;
  return std::nullopt;
}

Fault wrong_count(const Job& job, const Plan& plan) {
  std::vector<std::int64_t> placed(job.items.size());
  for (const Placement& piece : plan.placements) ++placed[piece.item];
  for (std::size_t item = 0; item < placed.size(); ++item) {
    if (placed[item] != job.items[item].quantity) {
      return describe_item(job, item) + " is placed " + std::to_string(placed[item]) +
             " times, but its quantity is " + std::to_string(job.items[item].quantity);
    }
  }
  return std::nullopt;
}

Fault first_fault(const Job& job, const Plan& plan) {
  for (const Placement& piece : plan.placements) {
    if (Fault fault = wrong_piece(job, piece)) return fault;
  }
  if (Fault fault = wrong_count(job, plan)) return fault;
  if (const auto pair = job.problem->rules.clash(job, plan)) {
    return describe(job, *pair->first) + (job.kerf > 0 ? " is within a kerf of " : " overlaps ") +
           describe(job, *pair->second);
  }
  if (const Measure value = job.problem->rules.value(job, plan); plan.value != value) {
    return "the " + std::string(job.problem->result.value_key) + " is given as " +
           plan.value.to_string() + ", but it is " + value.to_string();
  }
  return std::nullopt;
}

}  // namespace

std::optional<std::string> find_fault(const Job& job, const Plan& plan) {
  try {
    return first_fault(job, plan);
  } catch (const InputError& overflow) {
    return overflow.what();
  }
}

}  // namespace packproof
