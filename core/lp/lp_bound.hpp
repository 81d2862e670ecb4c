#pragma once

#include <memory>

#include "core/engine/engine.hpp"
#include "core/engine/incumbent.hpp"

namespace packproof {

/// Raises the incumbent's bound by the slice LP, with a certificate: first over slices across the
/// strip, then over slices along it, for greater and greater heights until one is not refuted.
///
/// The LP across stops as soon as it cannot pass the incumbent's bound, unless `in_full`.
/// The incumbent's bound must be at least its tallest piece.
[[nodiscard]] std::unique_ptr<Engine> make_lp_bound(Incumbent& incumbent, bool in_full = false);

/// Runs both LPs in full, until they end or have had about three seconds' work.
void run_lp_bound(Incumbent& incumbent);

}  // namespace packproof
