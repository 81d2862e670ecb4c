#pragma once

#include "core/import/json_values.hpp"

namespace packproof {

[[nodiscard]] Document read_project(const Json& file, const ReadOptions& options);

/// The argument of the JavaScript API's `solve`. It is a project's job, with the keys of a typed
/// link for the container, and a `rotate` for the items that have none.
[[nodiscard]] Document read_api_instance(const Json& instance, const ReadOptions& options);

}  // namespace packproof
