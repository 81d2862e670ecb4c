#include "core/engine/portfolio.hpp"

#include <array>

#include "tests/support/jobs.hpp"

namespace packproof {
namespace {

/// Counts its turns, and while `paying` takes a hundredth off the height in each.
class Counter final : public Engine {
 public:
  Counter(Incumbent& incumbent, int& turns, const bool& paying)
      : incumbent_(&incumbent), turns_(&turns), paying_(&paying) {}

  Work step(Work budget) override {
    ++*turns_;
    if (*paying_) incumbent_->aim_below(incumbent_->height() - incumbent_->height() / 100);
    return budget;
  }

 private:
  Incumbent* incumbent_;
  int* turns_;
  const bool* paying_;
};

}  // namespace

TEST_CASE("work moves to the search that pays and back, and a fixed share stays") {
  const StripInstance instance{1, {{1, kMaxSize}}};
  Incumbent best(instance);
  best.offer({{}});
  std::array<int, 3> turns{};
  std::array<bool, 3> paying{true, false, false};
  std::vector<Member> members;
  for (std::size_t index = 0; index < turns.size(); ++index) {
    members.push_back(
        {.make = [&,
                  index] { return std::make_unique<Counter>(best, turns[index], paying[index]); },
         .competes = index < 2});
  }
  const auto portfolio = make_portfolio(best, nullptr, members);
  const auto run = [&](int steps) {
    turns = {};
    for (int step = 0; step < steps; ++step) portfolio->step(100);
  };
  run(300);
  CHECK(turns[0] > 3 * turns[1]);
  CHECK(turns[1] >= 25);
  CHECK(turns[2] == doctest::Approx(100).epsilon(0.05));
  paying[0] = false;
  run(100'000);
  run(300);
  CHECK(turns[0] == doctest::Approx(turns[1]).epsilon(0.1));
}

}  // namespace packproof
