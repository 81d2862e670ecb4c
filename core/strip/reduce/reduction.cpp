#include "core/strip/reduce/reduction.hpp"

#include <algorithm>
#include <numeric>
#include <tuple>

#include "core/strip/reduce/niche.hpp"
#include "core/strip/reduce/normal_patterns.hpp"

namespace packproof {
namespace {

/// The types that cannot turn and are wider than `width`, widest first.
std::vector<std::uint32_t> fixed_wider_than(const StripInstance& instance, Length width) {
  std::vector<std::uint32_t> found;
  for (std::uint32_t index = 0; index < instance.types.size(); ++index) {
    if (!instance.types[index].may_rotate && instance.types[index].width > width)
      found.push_back(index);
  }
  std::sort(found.begin(), found.end(), [&](std::uint32_t a, std::uint32_t b) {
    return std::tie(instance.types[a].width, a) > std::tie(instance.types[b].width, b);
  });
  return found;
}

}  // namespace

Reduction::Reduction(const StripInstance& original)
    : instance_(original), origins_(original.types.size()) {
  std::iota(origins_.begin(), origins_.end(), 0U);
}

Layout Reduction::restore(const Layout& layout) const {
  Layout whole = fixed_;
  for (const Piece& piece : layout) {
    whole.push_back({piece.x, piece.y + fixed_height_, origins_[piece.type], piece.rotated});
  }
  return whole;
}

bool Reduction::narrow_strip() {
  Allowance allowance = kNormalPatternAllowance;
  const auto sums =
      size_sums(instance_.types, {.limit = instance_.width, .enough = instance_.width}, allowance);
  if (instance_.types.empty() || !sums || sums->full()) return false;
  instance_.width = sums->largest();
  return true;
}

bool Reduction::widen_items() {
  std::vector<ItemType>& types = instance_.types;
  Allowance allowance = kNormalPatternAllowance;
  bool changed = false;
  for (const std::uint32_t index : fixed_wider_than(instance_, 0)) {
    while (types[index].count > 0 && allowance > 0) {
      const Length beside = instance_.width - types[index].width;
      const auto sums =
          size_sums(types, {.limit = beside, .without = index, .enough = beside}, allowance);
      if (!sums || sums->full()) break;
      // Copies that never share a row do not affect one another. Others part from their type.
      ItemType widened = types[index];
      if (widened.width <= beside) widened.count = 1;
      widened.width = instance_.width - sums->largest();
      types[index].count -= widened.count;
      types.push_back(widened);
      origins_.push_back(origins_[index]);
      changed = true;
    }
  }
  drop_empty_types();
  return changed;
}

bool Reduction::fix_wide_singly() {
  Allowance allowance = kNormalPatternAllowance;
  bool changed = false;
  for (const std::uint32_t index : fixed_wider_than(instance_, instance_.width / 2)) {
    if (allowance > 0 && fix({index}, true, allowance)) changed = true;
  }
  drop_empty_types();
  return changed;
}

bool Reduction::fix_wide_group() {
  Allowance allowance = kNormalPatternAllowance;
  std::vector<std::uint32_t> wide = fixed_wider_than(instance_, instance_.width / 2);
  while (!wide.empty() && allowance > 0) {
    if (fix(wide, false, allowance)) {
      drop_empty_types();
      return true;
    }
    const Length narrowest = instance_.types[wide.back()].width;
    while (!wide.empty() && instance_.types[wide.back()].width == narrowest) wide.pop_back();
  }
  return false;
}

bool Reduction::fix(const std::vector<std::uint32_t>& wide, bool beside_first_only,
                    Allowance& allowance) {
  std::vector<ItemType>& types = instance_.types;
  std::vector<Stair> stairs;
  stairs.reserve(wide.size());
  for (const std::uint32_t index : wide) {
    stairs.push_back(
        {types[index].width, types[index].height * (beside_first_only ? 1 : types[index].count)});
  }
  auto layout = fill_niche(instance_, stairs, allowance);
  if (!layout) return false;

  Length height = 0;
  for (const std::uint32_t index : wide) {
    for (std::int32_t copy = 0; copy < types[index].count; ++copy, height += types[index].height) {
      layout->push_back({0, height, index});
    }
  }
  for (const Piece& piece : *layout) {
    fixed_.push_back({piece.x, piece.y + fixed_height_, origins_[piece.type], piece.rotated});
    types[piece.type].count = 0;
  }
  fixed_height_ += height;
  return true;
}

void Reduction::drop_empty_types() {
  std::size_t kept = 0;
  for (std::size_t index = 0; index < origins_.size(); ++index) {
    if (instance_.types[index].count == 0) continue;
    instance_.types[kept] = instance_.types[index];
    origins_[kept++] = origins_[index];
  }
  instance_.types.resize(kept);
  origins_.resize(kept);
}

Reduction reduce(const StripInstance& instance) {
  constexpr int kMostRounds = 3;
  Reduction reduction(instance);
  bool changed = true;
  for (int round = 0; round < kMostRounds && changed; ++round) {
    changed = false;
    for (const auto step : {&Reduction::fix_wide_group, &Reduction::fix_wide_singly,
                            &Reduction::narrow_strip, &Reduction::widen_items}) {
      changed = (reduction.*step)() || changed;
    }
  }
  return reduction;
}

}  // namespace packproof
