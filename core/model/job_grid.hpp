#pragma once

#include <cstdint>
#include <string_view>

#include "core/model/job.hpp"

namespace packproof {

/// The multiples of one over the common denominator of a job's sizes, stock, kerf and margin.
///
/// Every sum of them lies on this grid, and so every length in a result. It is far coarser than the
/// 18 decimal places to which a result prints a fraction, so the exact length can be read back.
class JobGrid {
 public:
  /// Requires a valid job, or one without items.
  explicit JobGrid(const Job& job);

  /// The grid point that this number is, or is a print of: cut at 18 places, and perhaps held in a
  /// double since. Any other number is read as by Measure::parse_printed. Throws InputError.
  [[nodiscard]] Measure read(std::string_view text) const;

 private:
  std::int64_t denominator_ = 1;
};

}  // namespace packproof
