#include "core/generate/generators.hpp"

#include <algorithm>

#include "core/model/checker.hpp"
#include "tests/support/jobs.hpp"

namespace packproof {
namespace {

/// Whether a cut from edge to edge parts the layout.
bool has_clean_cut(const Plan& plan) {
  const std::vector<Placement>& pieces = plan.placements;
  const auto clean = [&](Measure at, Measure Placement::*start, Measure Placement::*size) {
    return at > 0 && std::none_of(pieces.begin(), pieces.end(), [&](const Placement& piece) {
             return piece.*start < at && at < piece.*start + piece.*size;
           });
  };
  return std::any_of(pieces.begin(), pieces.end(), [&](const Placement& piece) {
    return clean(piece.x, &Placement::x, &Placement::width) ||
           clean(piece.y, &Placement::y, &Placement::height);
  });
}

}  // namespace

TEST_CASE("a cut rectangle goes back together without waste") {
  for (std::uint64_t seed = 1; seed <= 200; ++seed) {
    for (const bool guillotine : {true, false}) {
      const auto items = static_cast<std::int64_t>(5 + seed % 76);
      const Generated made =
          generate({guillotine ? "guillotine" : "non-guillotine", items, 8, 10, seed});
      REQUIRE(piece_count(made.job) == items);
      REQUIRE(Result(made.job, made.optimum.value(), 10).waste_percent() == 0);
      if (guillotine || items == 5) CHECK(has_clean_cut(*made.optimum) == guillotine);
    }
  }
}

TEST_CASE("the seed alone decides") {
  for (const GeneratorKind& kind : generator_kinds()) {
    Recipe recipe{std::string(kind.name)};
    const Job job = generate(recipe).job;
    CHECK_NOTHROW(validate(job));
    CHECK(job == generate(recipe).job);
    ++recipe.seed;
    CHECK_FALSE(job == generate(recipe).job);
  }
}

TEST_CASE("the classes have their ranges and their mix") {
  const auto share = [](const char* kind, auto test) {
    const Job job = generate({kind, 4000}).job;
    return std::count_if(job.items.begin(), job.items.end(), test) / 40;
  };
  CHECK(generate({"class-6", 1}).job.width == 300);
  CHECK(share("class-3", [](const Item& item) { return item.width <= 35 && item.height <= 35; }) ==
        100);
  CHECK(share("class-3", [](const Item& item) { return item.width == 35; }) >= 2);
  for (const auto found :
       {share("class-7", [](const Item& item) { return item.width >= 67 && item.height <= 50; }),
        share("class-8", [](const Item& item) { return item.width <= 50 && item.height >= 67; }),
        share("class-9", [](const Item& item) { return item.width >= 50 && item.height >= 50; }),
        share("class-10",
              [](const Item& item) { return item.width <= 50 && item.height <= 50; })}) {
    CHECK((66 <= found && found <= 74));
  }
}

TEST_CASE("a recipe that cannot be made is refused") {
  CHECK_REFUSES(generate({"guillotine", 7, 2, 3}), "cannot be cut into 7 items");
  CHECK_REFUSES(generate({"non-guillotine", 4}), "at least 5 items");
  CHECK_REFUSES(generate({"class-11"}), "no generator");
}

}  // namespace packproof
