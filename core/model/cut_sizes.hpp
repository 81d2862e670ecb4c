#pragma once

#include <string>
#include <vector>

#include "core/model/job.hpp"

namespace packproof {

// A list gives finished sizes, and often a length in place of a height. A job has what is cut.

/// Takes the job's `band_thickness` off the items for each banded edge. If it is `lengthwise`, the
/// items' heights are their lengths, which follow the long side of each sheet: all stock is turned
/// to lie as its first row does, and the items with it.
void to_cut_sizes(Job& job);

/// Undoes that, but for the turning of the stock.
[[nodiscard]] Job as_listed(Job job);

/// The axis that the items' lengths and the grain run along. Requires a `lengthwise` job.
[[nodiscard]] Axis grain_axis(const Job& job);

/// Exchanges its width and its height, with their edges.
void turn(Item& item);

struct BandLength {
  std::string band;
  Measure length;
};

/// Of all finished edges, for each band in the order of the list.
[[nodiscard]] std::vector<BandLength> band_lengths(const Job& job);

}  // namespace packproof
