#pragma once

#include "core/import/json_values.hpp"

namespace packproof {

[[nodiscard]] Listing read_or_datasets(const Json& file, bool with_stock);

/// Every shape must be a rectangle.
[[nodiscard]] Listing read_jagua(const Json& file);

}  // namespace packproof
