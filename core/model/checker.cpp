#include "core/model/checker.hpp"

#include <algorithm>
#include <iterator>
#include <map>
#include <queue>
#include <utility>
#include <vector>

#include "core/model/input_error.hpp"

namespace packproof {
namespace {

using Fault = std::optional<std::string>;

std::string describe(const Job& job, const Placement& piece) {
  if (job.linear()) {
    return describe_item(job, piece.item) + (job.counts(Axis::kAlong)
                                                 ? " in bin " + (piece.y + 1).to_string()
                                                 : " on machine " + (piece.x + 1).to_string());
  }
  return describe_item(job, piece.item) + " at (" + piece.x.to_string() + ", " +
         piece.y.to_string() + (job.solid() ? ", " + piece.z.to_string() : "") + ")";
}

Fault wrong_piece(const Job& job, const Placement& piece) {
  if (piece.item >= job.items.size()) return "a placement names an item that is not in the list";
  const Item& item = job.items[piece.item];
  if (piece.rotated && !item.may_rotate) return describe(job, piece) + " may not be rotated";
  Item unturned{piece.width, piece.height};
  unturned.depth = piece.depth;
  if (piece.rotated) std::swap(unturned.width, job.solid() ? unturned.depth : unturned.height);
  if (unturned.width != item.width || unturned.height != item.height ||
      (job.solid() && unturned.depth != item.depth)) {
    return describe(job, piece) + " is placed with another size";
  }
  if (job.linear() && (job.counts(Axis::kAlong) ? piece.y : piece.x).denominator() != 1)
    return describe(job, piece) + " lies between two";
  const Measure side = job.margin_on(Axis::kAcross);
  if (job.counts(Axis::kAlong) && piece.x + piece.width + side > job.width)
    return describe(job, piece) + " overfills it";
  if (piece.x < side || piece.y < job.margin_on(Axis::kAlong) ||
      piece.x + piece.width + side > job.width ||
      (job.solid() && (piece.z < job.margin || piece.z + piece.depth + job.margin > job.depth))) {
    return describe(job, piece) +
           (job.margin > 0 ? " is not inside the margins" : " is not inside the strip");
  }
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

std::string clash(const Job& job, const Placement& piece, const Placement& other) {
  return describe(job, piece) + (job.kerf > 0 ? " is within a kerf of " : " overlaps ") +
         describe(job, other);
}

std::vector<const Placement*> from_the_bottom(const Plan& plan) {
  std::vector<const Placement*> by_bottom;
  by_bottom.reserve(plan.placements.size());
  for (const Placement& piece : plan.placements) by_bottom.push_back(&piece);
  std::stable_sort(by_bottom.begin(), by_bottom.end(),
                   [](const Placement* a, const Placement* b) { return a->y < b->y; });
  return by_bottom;
}

/// Each box against all that reach up to its bottom.
Fault box_overlap(const Job& job, const Plan& plan) {
  struct Reach {
    const Placement* box;
    Measure right;
    Measure top;
    Measure back;
  };
  std::vector<Reach> open;
  for (const Placement* box : from_the_bottom(plan)) {
    const Reach own{box, box->x + box->width + job.kerf, box->y + box->height + job.kerf,
                    box->z + box->depth + job.kerf};
    std::erase_if(open, [&](const Reach& other) { return other.top <= box->y; });
    for (const Reach& other : open) {
      if (box->x < other.right && other.box->x < own.right && box->z < other.back &&
          other.box->z < own.back) {
        return clash(job, *box, *other.box);
      }
    }
    open.push_back(own);
  }
  return std::nullopt;
}

/// Pieces enter the sweep line at their bottom and leave it a kerf above their top. Those on the
/// line are disjoint, so a newcomer can only meet its two neighbours.
Fault overlap(const Job& job, const Plan& plan) {
  using Line = std::map<Measure, const Placement*>;
  using Exit = std::pair<Measure, Line::iterator>;
  const auto later = [](const Exit& a, const Exit& b) { return a.first > b.first; };
  Line line;
  std::priority_queue<Exit, std::vector<Exit>, decltype(later)> exits(later);
  for (const Placement* piece : from_the_bottom(plan)) {
    for (; !exits.empty() && exits.top().first <= piece->y; exits.pop()) {
      line.erase(exits.top().second);
    }
    const auto right = line.lower_bound(piece->x);
    const Placement* other = nullptr;
    if (right != line.end() &&
        right->first < piece->x + piece->width + job.kerf_on(Axis::kAcross)) {
      other = right->second;
    } else if (right != line.begin()) {
      const Placement* left = std::prev(right)->second;
      if (piece->x < left->x + left->width + job.kerf_on(Axis::kAcross)) other = left;
    }
    if (other != nullptr) return clash(job, *piece, *other);
    exits.emplace(piece->y + piece->height + job.kerf_on(Axis::kAlong),
                  line.emplace_hint(right, piece->x, piece));
  }
  return std::nullopt;
}

Fault first_fault(const Job& job, const Plan& plan) {
  Measure top;
  for (const Placement& piece : plan.placements) {
    if (Fault fault = wrong_piece(job, piece)) return fault;
    top = std::max(top, piece.y + piece.height);
  }
  if (Fault fault = wrong_count(job, plan)) return fault;
  if (Fault fault = job.solid() ? box_overlap(job, plan) : overlap(job, plan)) return fault;
  if (job.counts(Axis::kAlong) && top > kMaxPieces) return "there are more than 1,000,000 bins";
  top = top + job.margin_on(Axis::kAlong);
  if (plan.height != top) {
    return "the height is given as " + plan.height.to_string() + ", but it is " + top.to_string();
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
