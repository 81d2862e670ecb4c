#include "core/sheets/exact/dearest_sheet.hpp"

#include <algorithm>
#include <utility>

#include "core/sheets/bounds/stock_bounds.hpp"

namespace packproof {
namespace {

/// For one set.
constexpr Work kPricingEffort = 20'000;

}  // namespace

DearestSheet::DearestSheet(const StripInstance& instance, std::uint64_t seed)
    : instance_(&instance),
      sets_(instance, seed),
      order_(largest_first(instance.types)),
      available_(order_.size()) {}

void DearestSheet::start(std::uint32_t stock, const std::vector<std::int64_t>& worths,
                         std::int64_t limit) {
  const std::vector<ItemType>& types = instance_->types;
  worths_ = worths;
  limit_ = limit;
  path_.assign(1, {SheetSets::empty_sheet(stock)});
  candidates_.clear();
  by_density_.clear();
  for (auto type = order_.rbegin(); type != order_.rend(); ++type) {
    if (worths[*type] == 0 || !instance_->stock[stock].holds(types[*type])) continue;
    candidates_.push_back({*type, types[*type].count});
    by_density_.push_back(*type);
  }
  std::stable_sort(by_density_.begin(), by_density_.end(), [&](std::uint32_t a, std::uint32_t b) {
    return worths[a] * types[b].area() > worths[b] * types[a].area();
  });
}

/// The densest candidates fill the room that is left, the last of them in part.
bool DearestSheet::may_pass_limit(const Node& node, Work& spent) {
  for (std::size_t at = node.first; at < candidates_.size(); ++at)
    available_[candidates_[at].type] = candidates_[at].count;
  auto room = static_cast<std::int64_t>(sets_.room(node.set));
  std::int64_t worth = node.worth;
  for (const std::uint32_t type : by_density_) {
    const std::int64_t count = std::exchange(available_[type], 0);
    if (count == 0 || room == 0) continue;
    const std::int64_t area = instance_->types[type].width * instance_->types[type].height;
    const std::int64_t whole = std::min(count, room / area);
    worth += whole * worths_[type];
    room -= whole * area;
    if (whole < count)
      worth += static_cast<std::int64_t>(product(std::exchange(room, 0), worths_[type]) / area);
  }
  spent += 2 + by_density_.size() / 3;
  return worth > limit_;
}

/// Adds a piece of the last candidate, which the node before then tries no more.
void DearestSheet::descend(SheetSets::Id set) {
  const Node parent = path_.back();
  const Candidate added = candidates_.back();
  candidates_.pop_back();
  const std::size_t first = candidates_.size();
  const auto keep = [&](Candidate candidate) {
    const ItemType& type = instance_->types[candidate.type];
    if (candidate.count > 0 && type.width * type.height <= sets_.room(set) &&
        can_share(instance_->stock[sets_.stock(set)], instance_->types[added.type], type))
      candidates_.push_back(candidate);
  };
  for (std::size_t at = parent.first; at < first; ++at) keep(candidates_[at]);
  keep({added.type, added.count - 1});
  path_.push_back({set, parent.worth + worths_[added.type], first});
}

Verdict DearestSheet::run(Work budget, Work& spent) {
  while (!path_.empty()) {
    if (spent >= budget || gave_up()) return Verdict::kUnknown;
    const Node node = path_.back();
    if (candidates_.size() == node.first || !may_pass_limit(node, spent)) {
      candidates_.resize(node.first);
      path_.pop_back();
      continue;
    }
    const SheetSets::Id set = sets_.with(node.set, candidates_.back().type);
    const auto verdict = sets_.test(set, kPricingEffort, budget, spent);
    spent += 8 + (candidates_.size() - node.first) / 2;
    if (verdict == Verdict::kExhausted) candidates_.pop_back();
    if (!verdict || verdict == Verdict::kExhausted) continue;
    descend(set);
    if (path_.back().worth <= limit_) continue;
    limit_ = path_.back().worth;
    found_ = set;
    return Verdict::kFound;
  }
  return Verdict::kExhausted;
}

}  // namespace packproof
