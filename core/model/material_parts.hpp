#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "core/model/instance.hpp"

namespace packproof {

/// One material of an instance, as an instance of its own.
struct MaterialPart {
  StripInstance instance;
  std::uint32_t first_type = 0;  ///< Where its types and its stock begin in the whole.
  std::uint16_t first_stock = 0;
};

[[nodiscard]] std::vector<MaterialPart> split_by_material(const StripInstance& instance);

/// A layout for each part. Without stock, the strips of all materials lie in the same place.
[[nodiscard]] std::vector<Layout> split_layout(const StripInstance& instance,
                                               const std::vector<MaterialPart>& parts,
                                               const Layout& layout);

/// Adds a part's layout to that of the whole, which has those of the parts before it.
void append_layout(const MaterialPart& part, const Layout& own, Layout& whole);

/// The sum of a bound for each part; or `out_of_stock` if that of any part is.
[[nodiscard]] Length total_bound(const StripInstance& instance,
                                 const std::vector<MaterialPart>& parts,
                                 std::span<const Length> bounds);

}  // namespace packproof
