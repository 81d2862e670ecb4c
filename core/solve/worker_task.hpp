#pragma once

#include <cstdint>
#include <functional>
#include <string>
#include <string_view>

#include "core/story/story.hpp"

namespace packproof {

/// A question of the kind with this name, whichever problem's it is. Throws InputError for an
/// unknown name.
[[nodiscard]] Quiz quiz_of(std::string_view name, std::uint64_t seed);

/// Does a piece of work for the page, from start to end. `now` gives seconds.
///
/// | kind       | argument        | input  | reply |
/// | method     |                 | a link | Story |
/// | bounds     | their names     | a link | Story |
/// | reductions |                 | a link | Story |
/// | quiz       | its kind        | a seed | Quiz  |
/// | run        |                 | a link | RunRecord   |
///
/// The reply begins with a flag. If that is 0, the text of an InputError follows instead.
[[nodiscard]] std::string run_worker_task(std::string_view kind, std::string_view argument,
                                          std::string_view input,
                                          const std::function<double()>& now);

}  // namespace packproof
