#include <doctest/doctest.h>

#include <cmath>
#include <packproof/packproof.hpp>
#include <stdexcept>
#include <string>

namespace packproof {
namespace {

/// A search on this never ends by itself.
Instance hard_instance() {
  Instance instance{1000};
  for (int item = 1; item <= 60; ++item)
    instance.items.push_back({40.0 + item * 7919 % 401, 40.0 + item * 104729 % 397});
  return instance;
}

}  // namespace

TEST_CASE("the API cuts sheets from stock, and lists the cuts and what is left over") {
  const Answer answer = solve({.items = {{6, 10, 3}},
                               .kerf = 0.5,
                               .problem = "sheets",
                               .stock = {{10, 10, 2, 1.5}},
                               .guillotine = true});
  CHECK((answer.height == 3 && !answer.optimal));
  REQUIRE((answer.sheets.size() == 1 && answer.unplaced.size() == 1));
  CHECK((answer.sheets[0].count == 2 && answer.unplaced[0].quantity == 1));
  CHECK((answer.sheets[0].cuts.at(0).vertical && answer.sheets[0].cuts[0].at == 6));
  CHECK(answer.sheets[0].offcuts.at(0).width == 3.5);
  CHECK(solve({.items = {{4, 0, 3}}, .problem = "bins", .stock = {{5}, {9}}}).height == 14);
}

TEST_CASE("the API takes doubles as the decimals that they print as") {
  const Answer answer = solve({0.3, {{0.1, 1}, {1, 0.2, 1, true, "side"}}});
  CHECK(answer.height == 1);
  CHECK(answer.optimal);
  CHECK(answer.placements.at(1).rotated);
  CHECK(answer.placements.at(1).width == 0.2);
  CHECK(answer.json.find(R"("label": "side")") != std::string::npos);
}

TEST_CASE("the API solves every problem") {
  const Answer bins = solve({.width = 10, .items = {{5, 0, 2}}, .kerf = 1, .problem = "bins"});
  CHECK(bins.height == 2);
  CHECK(bins.placements.at(1).y == 1);
  CHECK(solve({.width = 2, .items = {{3, 0, 2}, {2, 0, 3}}, .problem = "machines"}).height == 6);
  const Part box{.width = 1, .height = 3, .quantity = 3, .depth = 2};
  CHECK(solve({.width = 2, .items = {box}, .problem = "boxes", .depth = 2}).height == 6);
  CHECK(solve_text("2 x 3 cm, 4 pcs", {}, {{"width", "40 mm"}, {"rotate", ""}}).height == 6);
}

TEST_CASE("options reach the search, and progress can end it") {
  const Options beam{
      .method = "beam", .parameters = {{"width", "5"}}, .work = 50'000, .seed = 9, .threads = 1};
  CHECK(solve(hard_instance(), beam).json.find(R"("method": "beam", "seed": 9)") !=
        std::string::npos);
  double seen = 0;
  const Answer answer =
      solve(hard_instance(), {.seconds = 0, .on_progress = [&](const Progress& now) {
                                seen = now.height.value_or(0);
                                return !now.height;
                              }});
  CHECK(answer.height <= seen);
  CHECK(answer.placements.size() == 60);
}

TEST_CASE("the API names the place and the cause of bad input") {
  const auto refusal = [](const auto& call) -> std::string {
    try {
      return call().json;
    } catch (const std::invalid_argument& error) {
      return error.what();
    }
  };
  CHECK(refusal([] {
          return solve({5, {{1, 1}, {6, 7}}});
        }).starts_with("item 2 (6 × 7) is wider"));
  CHECK(refusal([] { return solve({5, {{NAN, 1}}}); }).starts_with("item 1: "));
  CHECK(refusal([] { return solve({5, {{1, 1, 1, false, "\xff"}}}); }).ends_with("not UTF-8"));
  CHECK(refusal([] { return solve_text("2\n10\n1 1\n1 -4\n"); }).starts_with("line 4"));
  CHECK(refusal([] {
          return solve_text("1x1", {}, {{"wide", "5"}});
        }).ends_with("no option \"wide\""));
}

}  // namespace packproof
