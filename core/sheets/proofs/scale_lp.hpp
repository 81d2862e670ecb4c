#pragma once

#include <memory>

#include "core/engine/engine.hpp"
#include "core/engine/incumbent.hpp"

namespace packproof {

/// Raises the bound with a certificate that has a price for each piece's width and another for its
/// height; see stock_certificate.hpp.
///
/// With the prices on one axis fixed, the best on the other are the duals of a cutting-stock LP
/// with several stock lengths. It starts from the true sizes on either axis, and then takes the
/// axes in turn while that gains, after Belov. For bars the first LP is all. Unless `in_full`, it
/// stops once it cannot pass the incumbent's bound.
[[nodiscard]] std::unique_ptr<Engine> make_scale_lp(Incumbent& incumbent, bool in_full = false);

}  // namespace packproof
