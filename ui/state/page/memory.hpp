#pragma once

#include <map>
#include <string>

#include "ui/state/page/host.hpp"

namespace packproof::ui {

/// Names and values that outlast projects: "columns", "stock" or "cutting". Each is stored as "1."
/// and the sealed pairs.
using Memory = std::map<std::string, std::string>;

/// Empty if it is damaged, or of a later release.
[[nodiscard]] Memory recall(Host& host, const std::string& key);

/// Sets one value, and says whether it could. What a later release has stored is left alone. Of
/// hundreds of values, one of the others is dropped.
bool remember(Host& host, const std::string& key, const std::string& name,
              const std::string& value);

}  // namespace packproof::ui
