#include <algorithm>
#include <set>

#include "core/engine/solver.hpp"
#include "core/generate/generators.hpp"
#include "tests/support/jobs.hpp"

namespace packproof {
namespace {

/// Rebuilds each layout from its events, and keeps the first of the lowest.
class Replay final : public trace::Observer {
 public:
  explicit Replay(const StripInstance& instance) : best(instance) {}

  void see(const trace::Event& event) override {
    kinds.insert(event.index());
    if (const auto* begun = std::get_if<trace::Begun>(&event)) {
      transposed_ = begun->transposed;
      layout_.clear();
    } else if (const auto* placed = std::get_if<trace::Placed>(&event)) {
      layout_.push_back(placed->piece);
    } else if (const auto* ended = std::get_if<trace::Ended>(&event)) {
      if (transposed_) transpose(layout_);
      if (!transposed_ || ended->height <= best.instance().width) best.offer(layout_);
    } else if (const auto* improved = std::get_if<trace::Improved>(&event)) {
      // A method that builds its layouts piece by piece has told of this one already.
      announced_only += int{best.offer({improved->layout.begin(), improved->layout.end()})};
    } else if (const auto* evaluated = std::get_if<trace::Evaluated>(&event)) {
      ++(evaluated->cached ? cached : decoded);
    }
  }

  Incumbent best;
  std::set<std::size_t> kinds;
  int announced_only = 0;
  int cached = 0;
  int decoded = 0;

 private:
  Layout layout_;
  bool transposed_ = false;
};

Job job_for(const Problem* problem, const Method& method, Random& random, bool rotation) {
  if (problem == &kBoxes) return test::tiny_box_job(random, rotation);
  if (problem == &kSheets) return test::tiny_job_of(random, problem, rotation);
  if (method.kind == "exact") return test::job_of("width=5&items=1x4*2,2x1,2x4,3x1*2,4x2");
  if (problem == &kStrip) return test::random_job(random, 12, 60, 40, method.rotation && rotation);
  return {problem, problem == &kBins ? 1000 : 10,
          generate({"falkenauer-t", 30, 0, 0, random.bits()}).job.items};
}

Layout run(const Scaling& scaling, const Settings& settings, trace::Observer* observer) {
  Solver solver = test::solver_for(scaling, settings, {}, observer);
  while (!solver.finished()) solver.step();
  return solver.incumbent().layout();
}

}  // namespace

TEST_CASE("replaying a trace gives the layout, and watching changes nothing") {
  std::set<std::size_t> kinds;
  for (const Problem* problem : problems()) {
    for (const Method& method : problem->methods()) {
      Random random(41);
      for (int round = 0; round < 4; ++round) {
        CAPTURE(method.name);
        const Scaling scaling(job_for(problem, method, random, round % 2 == 1));
        const Settings settings =
            test::settings_of(std::string(method.name), method.kind == "exact" ? 0 : 300'000);
        Replay replay(scaling.instance());
        const Layout layout = run(scaling, settings, &replay);
        const Layout& replayed = replay.best.layout();
        // A layout that only breaks a tie is not told.
        const bool stock = problem->cutting.from_stock;
        CHECK((stock ? !rank_of(scaling.instance(), layout).gains_on(replay.best.rank())
                     : std::is_permutation(layout.begin(), layout.end(), replayed.begin(),
                                           replayed.end())));
        CHECK(run(scaling, settings, nullptr) == layout);
        const bool by_pieces =
            method.kind == "one-pass" || (method.kind == "search" && method.source != "Packproof");
        if (by_pieces && !stock) CHECK(replay.announced_only == 0);
        kinds.merge(replay.kinds);
      }
    }
  }
  CHECK(kinds.size() == std::variant_size_v<trace::Event>);
}

TEST_CASE("the genetic algorithm evaluates each generation, some of it from the cache") {
  Random random(42);
  const Scaling scaling(test::random_job(random, 14, 90, 50, false));
  Replay replay(scaling.instance());
  run(scaling, {"ga", {{"population", "20"}, {"generations", "30"}}}, &replay);
  CHECK(replay.cached + replay.decoded == 20 * 31);
  CHECK(replay.cached > 50);
}

}  // namespace packproof
