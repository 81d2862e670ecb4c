#pragma once

#include <functional>
#include <limits>
#include <memory>
#include <vector>

#include "core/engine/engine.hpp"

namespace packproof {

struct PipelineEntry {
  std::function<std::unique_ptr<Engine>()> make;
  Work most = std::numeric_limits<Work>::max();
};

/// Runs one engine after another, each until it ends or has had its work. The first is made at
/// once, and each other when its turn comes. Requires at least one.
[[nodiscard]] std::unique_ptr<Engine> make_pipeline(std::vector<PipelineEntry> entries);

}  // namespace packproof
