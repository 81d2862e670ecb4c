#pragma once

#include <string>
#include <string_view>

#include "core/io/document.hpp"

namespace packproof {

/// A link's fragment, from its "#" on, in the compact form. It holds no bound: whoever opens it
/// works the bounds out again. Requires a valid job, and a checked plan or none.
[[nodiscard]] std::string write_link(const Job& job, const Settings& settings, const Plan* plan);

/// Reads an address or its fragment, in the compact form or the form that a person types:
/// `#width=10&items=3x4,5x2*3&rotate=1`. Throws InputError.
[[nodiscard]] Document read_link(std::string_view link);

}  // namespace packproof
