#include "core/strip/reduce/normal_patterns.hpp"

namespace packproof {

std::optional<SubsetSums> size_sums(const std::vector<ItemType>& types, const SumsQuery& query,
                                    Allowance& allowance) {
  SubsetSums sums(query.limit);
  const bool along = query.axis == Axis::kAlong;
  const auto affordable = [&] {
    return sums.exact() && static_cast<Allowance>(sums.effort()) <= allowance;
  };
  for (std::uint32_t index = 0; index < types.size() && affordable(); ++index) {
    if (query.enough && sums.contains(*query.enough)) break;
    const ItemType& type = types[index];
    sums.add(type.placed_width(along), type.count - (query.without == index ? 1 : 0),
             type.may_rotate ? type.placed_height(along) : 0);
  }
  const bool complete = affordable();
  allowance -= static_cast<Allowance>(sums.effort()) + 10;
  if (!complete) return std::nullopt;
  return sums;
}

std::optional<SubsetSums> normal_patterns(const StripInstance& instance, std::uint32_t type,
                                          Axis axis, Length extent) {
  const ItemType& item = instance.types[type];
  const Length size = axis == Axis::kAcross ? item.least_width() : item.least_height();
  Allowance allowance = kNormalPatternAllowance;
  return size_sums(instance.types, {axis, extent - size, type}, allowance);
}

}  // namespace packproof
