#include <algorithm>
#include <utility>

#include "core/model/checker.hpp"
#include "tests/support/jobs.hpp"
#include "tests/support/sheets.hpp"

namespace packproof {
namespace {

/// Two parts side by side below a third, with a kerf and a margin.
struct Sawn {
  Job job =
      test::job_of("problem=sheets&stock=12x12*1&guillotine=1&kerf=1&margin=1&items=4x3,3x2,9x4");
  Plan plan{0, {{0, 1, 1, 4, 3}, {1, 6, 1, 3, 2}, {2, 1, 5, 9, 4}}, {Sheet()}};

  Sawn() { complete_plan(job, plan); }
  [[nodiscard]] std::vector<Cut>& cuts() { return plan.sheets[0].sawing.cuts; }
  [[nodiscard]] std::string fault() const { return find_fault(job, plan).value_or("none"); }
};

}  // namespace

TEST_CASE_FIXTURE(Sawn, "the margins go first, then each panel's cuts before those of its parts") {
  CHECK(fault() == "none");
  std::string order;
  for (const Cut& cut : cuts())
    order += std::to_string(cut.stage) + (cut.axis == Axis::kAcross ? 'x' : 'y') +
             cut.at.to_string() + ' ';
  CHECK(order == "0y0 0y11 0x0 0x11 1y4 1y9 2x5 2x9 3y3 2x10 ");
  CHECK(plan.sheets[0].sawing.offcuts == std::vector<Rectangle>{{1, 10, 10, 1}, {10, 1, 1, 3}});
}

TEST_CASE_FIXTURE(Sawn, "the checker replays the cuts") {
  SUBCASE("out of order") {
    std::swap(cuts()[4], cuts()[6]);
    CHECK_SAYS(fault(), "cut 5 is across 10 × 3 at (1, 1), which is no loose panel");
  }
  SUBCASE("through a part") {
    cuts().back().at = 9;
    CHECK_SAYS(fault(), "do not leave item 3 (9 × 4) whole and loose");
  }
  SUBCASE("one short") {
    cuts().pop_back();
    CHECK_SAYS(fault(), "do not leave item 3");
  }
  SUBCASE("none") {
    cuts().clear();
    CHECK_SAYS(fault(), "there are no cuts");
  }
  SUBCASE("beside the panel") {
    cuts().back().at = 11;
    CHECK_SAYS(fault(), "cut 10 misses its panel");
  }
  SUBCASE("without their kerf") {
    job.kerf = 0;
    CHECK_SAYS(fault(), "cut 1 misses its panel");
  }
  SUBCASE("with a false stage") {
    cuts()[6].stage = 1;
    CHECK_SAYS(fault(), "cut 7 is of stage 2, not 1");
  }
  SUBCASE("past the stages, of which a trim is none") {
    job.stages = 2;
    CHECK(fault() == "none");
    job.stages = 1;
    CHECK_SAYS(fault(), "take 2 stages, but the limit is 1");
  }
  SUBCASE("with a part as an offcut") {
    plan.sheets[0].sawing.offcuts.push_back({1, 1, 4, 3});
    CHECK_SAYS(fault(), "the offcut 4 × 3 at (1, 1) is not left over");
  }
}

TEST_CASE_FIXTURE(Sawn, "the checker keeps a plan to its stock") {
  SUBCASE("count") {
    plan.sheets[0].count = 2;
    CHECK_SAYS(fault(), "stock 1 (12 × 12) is used 2 times, but its count is 1");
  }
  SUBCASE("size") {
    job.stock[0].height = 9;
    CHECK_SAYS(fault(), "is not inside the margins");
  }
  SUBCASE("price") {
    job.stock[0].price = 5;
    CHECK_SAYS(fault(), "the cost is given as 1, but it is 5");
  }
  SUBCASE("row") {
    plan.sheets[0].stock = 1;
    CHECK_SAYS(fault(), "stock that is not in the list");
  }
  SUBCASE("what is left over") {
    job.items[0].quantity = 3;
    CHECK_SAYS(fault(), "is placed 1 times, but its quantity is 3");
    plan.unplaced = {{0, 2}};
    CHECK(fault() == "none");
    const Result result(job, plan, 1);
    CHECK((!result.optimal() && result.lower_bound() == 0));
  }
}

TEST_CASE("cuts are found exactly where there are some, and each list passes the checker") {
  Random random(161);
  int refused = 0;
  for (int round = 0; round < test::rounds(3'000); ++round) {
    CAPTURE(round);
    Job job{&kSheets, 0, {}, random.between(0, 2), random.between(0, 2)};
    job.stock = {{job.margin * 2 + 12 - job.kerf, job.margin * 2 + 12 - job.kerf}};
    job.guillotine = true;
    job.stages = static_cast<int>(random.below(5));
    // Pieces at random places, where they are a kerf apart.
    StripInstance grown{.types = {}, .stock = {{12, 12}}, .stages = job.stages};
    SheetPattern pattern;
    Plan plan{0, {}, {Sheet()}};
    const std::int64_t kerf = job.kerf.numerator();
    for (int tries = 0; tries < 25; ++tries) {
      const ItemType type{random.between(kerf + 1, 7), random.between(kerf + 1, 7)};
      const Piece piece{random.between(0, 12 - type.width), random.between(0, 12 - type.height),
                        static_cast<std::uint32_t>(job.items.size())};
      const auto overlaps = [&](const Piece& other) {
        return piece.x < right_of(grown, other) && other.x < piece.x + type.width &&
               piece.y < top_of(grown, other) && other.y < piece.y + type.height;
      };
      if (std::any_of(pattern.pieces.begin(), pattern.pieces.end(), overlaps)) continue;
      grown.types.push_back(type);
      pattern.pieces.push_back(piece);
      job.items.push_back({type.width - kerf, type.height - kerf});
      plan.placements.push_back(
          piece_at(job, piece.type, false, job.margin + piece.x, job.margin + piece.y, 0));
    }
    complete_plan(job, plan);
    const bool can = test::sawing_fault(grown, {pattern}) == "none";
    refused += int{!can};
    CHECK_SAYS(find_fault(job, plan).value_or("none"), (can ? "none" : "there are no cuts"));
    job.guillotine = false;
    CHECK_FALSE(find_fault(job, plan));
  }
  CHECK(refused > 0);
}

}  // namespace packproof
