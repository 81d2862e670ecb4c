#include "core/story/method_story.hpp"

#include <algorithm>
#include <memory>
#include <vector>

#include "core/engine/method_settings.hpp"
#include "core/engine/solver.hpp"
#include "core/model/input_error.hpp"
#include "core/story/stories.hpp"

namespace packproof {
namespace {

constexpr Work kStoryWork = 5'000'000;

/// Passes events to the narrators, and itself tells of better layouts and bounds.
class RunNarrator final : public Narrator {
 public:
  RunNarrator(Script& script, const Stories& stories, const Method& method)
      : Narrator(script),
        one_pass_(method.kind == "one-pass"),
        narrators_(stories.narrators(script, method)) {}

  void see(const trace::Event& event) override {
    if (script().full()) return;
    for (const auto& narrator : narrators_) narrator->see(event);
    dispatch(*this, event);
  }

  void tell(const trace::Improved& improved) {
    const bool first = script().best == 0;
    script().best = improved.height;
    if (one_pass_) return;
    script().add(
        first ? 'b' : 'i',
        (first ? "the first layout has " : "a new best: ") + illustrator().value(improved.height),
        {script().whole(improved.layout)});
    best_.assign(improved.layout.begin(), improved.layout.end());
  }

  void tell(const trace::Proved& proved) {
    script().bound = proved.height;
    const bool by_lp = proved.argument.starts_with("lp");
    script().add(
        'r',
        (by_lp ? "an LP shows that nothing beats " : "the search has shown that nothing beats ") +
            illustrator().value(proved.height),
        {script().whole(best_)});
  }

 private:
  bool one_pass_;
  Narrators narrators_;
  Layout best_;
};

Length first_height(const Scaling& scaling, const Solvers& solvers, Settings settings) {
  class FirstHeight final : public trace::Observer {
   public:
    void see(const trace::Event& event) override {
      if (const auto* improved = std::get_if<trace::Improved>(&event))
        height = std::max(height, improved->height);
    }
    Length height = 0;
  } first;
  settings.work = 1;
  Solver solver(scaling, solvers, settings, {}, &first);
  while (!solver.finished()) solver.step();
  return first.height;
}

}  // namespace

Story method_story(const Scaling& scaling, const Solvers& solvers, const Stories& stories,
                   Settings settings) {
  if (scaling.instance().piece_count() > kMostPiecesInStory)
    throw InputError("only a list of up to 60 pieces can be followed step by step");
  const Method& method = find_method(settings.method, scaling.problem());
  const std::unique_ptr<Illustrator> illustrator = stories.illustrator(scaling);
  Script script(*illustrator, pseudocode_of(method.name, stories.pseudocode));
  script.ceiling = first_height(scaling, solvers, settings);
  if (method.kind == "search") script.ceiling += illustrator->headroom(script.ceiling);
  if (settings.work == 0 || settings.work > kStoryWork) settings.work = kStoryWork;
  RunNarrator narrator(script, stories, method);
  Solver solver(scaling, solvers, settings, {}, &narrator);
  const Incumbent& end = solver.incumbent();
  script.bound = end.lower_bound();
  while (!solver.finished()) solver.step();

  script.bound = end.lower_bound();
  std::string sentence =
      script.full() ? "many more steps follow. The run ends with " : "the run ends with ";
  sentence += illustrator->value(end.rank().height);
  if (end.rank().left_out > 0) {
    sentence += ", and with pieces left over";
  } else {
    sentence += end.optimal() ? ", which meets the lower bound: proven optimal"
                              : "; the lower bound is " + illustrator->number(end.lower_bound());
  }
  script.add(' ', sentence, {script.whole(end.layout())});
  return script.finish();
}

}  // namespace packproof
