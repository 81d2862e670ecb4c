#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>

#include "core/model/instance.hpp"

namespace packproof {

/// The defaults keep it to a fraction of a second, and give the same answer on every machine.
struct IntegerModelOptions {
  std::size_t most_variables = 150;
  std::int32_t most_nodes = 200;
  double seconds = 0;    ///< 0 for no limit.
  bool touching = true;  ///< A piece stands at the left edge, or where another ends.
  bool mirror = true;    ///< One piece has its middle in the left half.
  bool twins = true;     ///< Equal pieces stand from left to right.
};

/// L_F1 of Boschetti and Montaletti 2010: give each piece an x among its normal patterns so that
/// the highest pile of pieces over any x is least. Pieces may be cut lengthwise and the strips
/// slid along, so this is a relaxation. `touching` is their extra constraint; `mirror` and `twins`
/// are the rules П2 and П3 of Mesyagutov 2010.
///
/// The result trusts the MIP solver. Nothing if the model is too large, or the heights too great
/// for floating point to tell apart.
[[nodiscard]] std::optional<Length> integer_model_bound(const StripInstance& instance,
                                                        IntegerModelOptions options = {});

}  // namespace packproof
