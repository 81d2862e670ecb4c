#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

#include "core/model/plan.hpp"

namespace packproof {

class Random;

/// What to generate. The same recipe gives the same job on every machine.
struct Recipe {
  std::string kind = "guillotine";
  std::int64_t items = 50;
  std::int64_t width = 20;  ///< This and the height are only for the kinds that cut a rectangle.
  std::int64_t height = 30;
  std::uint64_t seed = 1;
};

struct Generated {
  Job job;
  std::optional<Plan> optimum = std::nullopt;  ///< The rectangle that was cut, put back together.
};

struct GeneratorKind {
  std::string_view name;
  std::string_view help;
  /// Added to the seed, so that kinds differ. It never changes, or a seed would give another job.
  std::uint64_t stream = 0;
  Generated (*make)(const Recipe&, Random&) = nullptr;
  bool cuts = false;  ///< Whether it takes a width and a height, and knows the optimum.
};

}  // namespace packproof
