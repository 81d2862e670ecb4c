#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <string_view>

#include "core/model/job.hpp"
#include "core/model/plan.hpp"

namespace packproof {

/// What to generate. The same recipe gives the same job on every machine.
struct Recipe {
  std::string kind = "guillotine";
  std::int64_t items = 50;
  std::int64_t width = 20;  ///< This and the height are only for the kinds that cut a rectangle.
  std::int64_t height = 30;
  std::uint64_t seed = 1;
};

/// A recipe that is run with the seeds 1, 2 and so on.
struct Pack {
  std::string_view name;
  Recipe recipe;
};

/// Table 1 of Akhtyamov 2021.
[[nodiscard]] std::span<const Pack> thesis_packs();

struct Generated {
  Job job;
  std::optional<Plan> optimum = std::nullopt;  ///< The rectangle that was cut, put back together.
};

struct GeneratorKind {
  std::string_view name;
  std::string_view help;
  bool cuts = false;  ///< Whether it takes a width and a height, and knows the optimum.
};

[[nodiscard]] std::span<const GeneratorKind> generator_kinds();

/// Throws an InputError that lists the names.
[[nodiscard]] const GeneratorKind& find_generator(std::string_view name);

/// Sets `items`, `width`, `height` or `seed` from text, or throws InputError. False for any other
/// name.
bool parse_ingredient(Recipe& recipe, std::string_view name, std::string_view value);

/// The items come in random order. Throws InputError for a recipe that cannot be made.
[[nodiscard]] Generated generate(const Recipe& recipe);

}  // namespace packproof
