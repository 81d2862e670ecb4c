#pragma once

#include <memory>

#include "core/engine/engine.hpp"
#include "core/engine/incumbent.hpp"
#include "core/strip/exact/column_search.hpp"

namespace packproof {

/// Kartak's exact method, for rectangles and for boxes: it asks a MatrixSearch for a layout lower
/// than the best until there is none, which proves the best optimal. After a gain the search goes
/// on from where it is. Requires a first layout.
[[nodiscard]] std::unique_ptr<Engine> make_matrix(Incumbent& incumbent, MatrixRules rules = {});

}  // namespace packproof
