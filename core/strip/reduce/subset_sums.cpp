#include "core/strip/reduce/subset_sums.hpp"

#include <algorithm>

namespace packproof {
namespace {

constexpr std::size_t kMostRuns = 2048;
constexpr std::int64_t kMostCopies = 1024;

}  // namespace

void SubsetSums::reset(Length limit) {
  limit_ = limit;
  exact_ = true;
  effort_ = 0;
  runs_.assign(1, {});
}

void SubsetSums::add(Length size, std::int64_t count, Length other_size) {
  ++effort_;
  if (other_size == 0) {
    // Bundles of 1, 2, 4, ... copies make every number of copies.
    count = std::min(count, limit_ / size);
    for (std::int64_t bundle = 1; count > 0; count -= bundle, bundle *= 2) {
      unite(runs_, runs_, size * std::min(bundle, count), next_);
      runs_.swap(next_);
    }
    return;
  }
  std::vector<Run> both;
  for (std::int64_t copy = 0; copy < count && exact_; ++copy) {
    unite(runs_, runs_, size, next_);
    unite(next_, runs_, other_size, both);
    if (both == runs_) return;
    runs_.swap(both);
    if (copy == kMostCopies) exact_ = false;
  }
}

void SubsetSums::unite(const std::vector<Run>& kept, const std::vector<Run>& moved, Length shift,
                       std::vector<Run>& out) {
  out.clear();
  const auto append = [&](Run run) {
    if (!out.empty() && run.first <= out.back().last + 1) {
      out.back().last = std::max(out.back().last, run.last);
    } else {
      out.push_back(run);
    }
  };
  auto stays = kept.begin();
  for (const Run& run : moved) {
    if (run.first + shift > limit_) break;
    for (; stays != kept.end() && stays->first <= run.first + shift; ++stays) append(*stays);
    append({run.first + shift, std::min(limit_, run.last + shift)});
  }
  for (; stays != kept.end(); ++stays) append(*stays);
  effort_ += kept.size() + moved.size();

  if (out.size() <= kMostRuns) return;
  exact_ = false;
  const Run largest = out.back();
  for (std::size_t index = 1; 8 * index < out.size(); ++index) out[index] = out[8 * index];
  out.resize((out.size() + 7) / 8);
  out.back() = largest;
}

std::optional<Length> SubsetSums::first_from(Length value) const {
  const auto run = std::partition_point(runs_.begin(), runs_.end(),
                                        [&](const Run& each) { return each.last < value; });
  if (run == runs_.end()) return std::nullopt;
  return std::max(value, run->first);
}

}  // namespace packproof
