#pragma once

#include <cstddef>
#include <set>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "core/import/grid.hpp"

namespace packproof {

/// What the values of a column are like.
struct Profile {
  std::size_t filled = 0;
  std::size_t numbers =
      0;  ///< An unusable cell counts as one, so that it is refused and not passed over.
  std::size_t terms = 0;    ///< Lengths with an x between.
  std::size_t answers = 0;  ///< Yes or no; also as 1 or 0.
  std::size_t noes = 0;
  std::size_t kinds = 0;  ///< Words for a part, stock or a band.
  std::size_t stock_words = 0;
  std::size_t crosses = 0;  ///< Nothing but an x.
  bool whole = true;
  bool counts_up = true;
  double first = 0;
  double sum = 0;
  std::set<std::string> values = {};  ///< The first few dozen different ones.

  void see(std::string_view cell, CellFacts facts);

  [[nodiscard]] bool is_numeric() const { return filled > 0 && 2 * numbers >= filled; }
  [[nodiscard]] bool has_sizes() const { return filled > 0 && 2 * (numbers + terms) >= filled; }

  /// Whether a few values repeat, as materials or thicknesses do.
  [[nodiscard]] bool forms_groups() const {
    return values.size() > 1 && 3 * values.size() <= 2 * filled && values.size() < kMostValues;
  }

  static constexpr std::size_t kMostValues = 40;
};

/// Of the first rows. There are at least `columns`.
[[nodiscard]] std::vector<Profile> profiles_of(std::span<const GridRow> rows,
                                               std::size_t columns = 0);

/// Whether the cell is a length, or several with an x between.
[[nodiscard]] bool holds_size(std::string_view cell);

}  // namespace packproof
