#pragma once

#include <cstdint>
#include <memory>

#include "core/engine/engine.hpp"
#include "core/engine/incumbent.hpp"
#include "core/engine/worker_id.hpp"

namespace packproof {

/// The default for sheets, and for bars from stock. Every worker searches by ruin and recreate, and
/// by patterns where there are quantities; the last also proves. All tidy up.
///
/// Once it is proven that the stock runs out, it ends when it has long placed nothing more.
[[nodiscard]] std::unique_ptr<Engine> make_stock_auto(Incumbent& incumbent, std::uint64_t seed,
                                                      WorkerId worker);

/// Works out the bounds that have a certificate, for a few seconds at most.
void run_stock_lps(Incumbent& incumbent);

/// Levels by best fit.
[[nodiscard]] std::unique_ptr<Engine> open_sawn_strip(Incumbent& incumbent);

/// The default for a strip with guillotine cuts.
[[nodiscard]] std::unique_ptr<Engine> make_sawn_strip_auto(Incumbent& incumbent, std::uint64_t seed,
                                                           WorkerId worker);

}  // namespace packproof
