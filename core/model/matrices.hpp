#pragma once

#include <cstddef>
#include <string_view>
#include <utility>
#include <vector>

#include "core/model/plan.hpp"

namespace packproof {

/// A layout along one axis, as Kartak writes it: cut the axis at every edge of a piece, and note
/// which piece crosses which band. The matrices of all axes give the layout back.
struct PackingMatrix {
  std::string_view axis;       ///< "x", "y" or "z".
  std::vector<Measure> bands;  ///< The length of each, from 0 on: the packing vector.
  /// For each placement, the bands from the first up to but not including the second.
  std::vector<std::pair<std::size_t, std::size_t>> rows;

  [[nodiscard]] bool crosses(std::size_t row, std::size_t band) const {
    return rows[row].first <= band && band < rows[row].second;
  }
};

/// Along the strip first, then across it, then for boxes in depth.
[[nodiscard]] std::vector<PackingMatrix> packing_matrices(const Job& job, const Plan& plan);

}  // namespace packproof
