#pragma once

#include <span>
#include <string_view>

#include "core/model/job.hpp"
#include "core/model/recipe.hpp"

namespace packproof {

/// A recipe that is run with the seeds 1, 2 and so on.
struct Pack {
  std::string_view name;
  Recipe recipe;
};

/// Table 1 of Akhtyamov 2021.
[[nodiscard]] std::span<const Pack> thesis_packs();

/// Those of all problems.
[[nodiscard]] std::span<const GeneratorKind> generator_kinds();

/// Throws an InputError that lists the names.
[[nodiscard]] const GeneratorKind& find_generator(std::string_view name);

/// Of the jobs that the kind makes. Throws InputError likewise.
[[nodiscard]] const Problem& problem_of_generator(std::string_view name);

/// Sets `items`, `width`, `height` or `seed` from text, or throws InputError. False for any other
/// name.
bool parse_ingredient(Recipe& recipe, std::string_view name, std::string_view value);

/// The items come in random order. Throws InputError for a recipe that cannot be made.
[[nodiscard]] Generated generate(const Recipe& recipe);

}  // namespace packproof
