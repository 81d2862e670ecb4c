#include "core/generate/generators.hpp"

#include <algorithm>
#include <array>
#include <limits>
#include <string>
#include <utility>
#include <vector>

#include "core/engine/random.hpp"
#include "core/model/input_error.hpp"
#include "core/problems/table.hpp"
#include "core/text/text.hpp"

namespace packproof {
namespace {

std::span<const GeneratorKind> generators_of(const Problem& problem) {
  return problem.generators != nullptr ? problem.generators() : std::span<const GeneratorKind>();
}

}  // namespace

std::span<const Pack> thesis_packs() {
  static const std::array<Pack, 5> packs = {{{"guil_25", {"guillotine", 25, 16, 24}},
                                             {"guil_50", {"guillotine", 50, 20, 30}},
                                             {"guil_100", {"guillotine", 100, 40, 60}},
                                             {"nonguil_50", {"non-guillotine", 50, 20, 30}},
                                             {"nonguil_100", {"non-guillotine", 100, 40, 60}}}};
  return packs;
}

std::span<const GeneratorKind> generator_kinds() {
  static const std::vector<GeneratorKind> all = [] {
    std::vector<GeneratorKind> kinds;
    for (const Problem* problem : problems()) {
      for (const GeneratorKind& kind : generators_of(*problem)) kinds.push_back(kind);
    }
    return kinds;
  }();
  return all;
}

const GeneratorKind& find_generator(std::string_view name) {
  std::string names;
  for (const GeneratorKind& kind : generator_kinds()) {
    if (kind.name == name) return kind;
    names += (names.empty() ? "" : ", ") + std::string(kind.name);
  }
  throw InputError("there is no generator " + in_quotes(name) + "; choose from " + names);
}

const Problem& problem_of_generator(std::string_view name) {
  const auto has_it = [&kind = find_generator(name)](const Problem* problem) {
    const std::span<const GeneratorKind> own = generators_of(*problem);
    return std::any_of(own.begin(), own.end(),
                       [&](const GeneratorKind& one) { return one.name == kind.name; });
  };
  return **std::find_if(problems().begin(), problems().end(), has_it);
}

bool parse_ingredient(Recipe& recipe, std::string_view name, std::string_view value) {
  const auto up_to = [&](std::string_view what, std::uint64_t most) {
    return static_cast<std::int64_t>(parse_whole(trim(value), what, 1, most));
  };
  constexpr std::uint64_t kLongestSide = 1'000'000'000;
  if (name == "items") {
    recipe.items = up_to("the number of items", kMaxPieces);
  } else if (name == "width") {
    recipe.width = up_to("the width", kLongestSide);
  } else if (name == "height") {
    recipe.height = up_to("the height", kLongestSide);
  } else if (name == "seed") {
    recipe.seed =
        parse_whole(trim(value), "the seed", 0, std::numeric_limits<std::uint64_t>::max());
  } else {
    return false;
  }
  return true;
}

Generated generate(const Recipe& recipe) {
  const GeneratorKind& kind = find_generator(recipe.kind);
  Random random(mix_bits(recipe.seed) + kind.stream);
  return kind.make(recipe, random);
}

}  // namespace packproof
