#include "core/story/method_story.hpp"

#include <algorithm>
#include <memory>
#include <vector>

#include "core/model/input_error.hpp"
#include "core/solve/method_settings.hpp"
#include "core/solve/solver.hpp"
#include "core/story/script.hpp"

namespace packproof {
namespace {

constexpr Work kStoryWork = 5'000'000;

/// Passes events to the narrators, and itself tells of better layouts and bounds.
class RunNarrator final : public Narrator {
 public:
  RunNarrator(Script& script, const Method& method)
      : Narrator(script), one_pass_(method.kind == "one-pass") {
    if (method.kind == "exact") {
      narrators_.push_back(make_tree_narrator(script));
    } else if (method.name == "tabu") {
      narrators_.push_back(make_tabu_narrator(script));
    } else if (method.kind != "portfolio") {
      // A search that starts from best-fit is about what comes after that.
      if (one_pass_ || method.source != "Packproof")
        narrators_.push_back(make_layout_narrator(script));
      if (!one_pass_)
        narrators_.push_back(method.name == "ga" ? make_genetic_narrator(script)
                                                 : make_search_narrator(script));
    }
    if (method.name == "ga" || method.name == "isa") narrators_.erase(narrators_.begin());
  }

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
  std::vector<std::unique_ptr<Narrator>> narrators_;
  Layout best_;
};

/// Of the first layout, with some room above for a search that may do worse.
Length ceiling_for(const Scaling& scaling, Settings settings, const Method& method) {
  class FirstHeight final : public trace::Observer {
   public:
    void see(const trace::Event& event) override {
      if (const auto* improved = std::get_if<trace::Improved>(&event))
        height = std::max(height, improved->height);
    }
    Length height = 0;
  } first;
  settings.work = 1;
  Solver solver(scaling.instance(), settings, {}, &first);
  while (!solver.finished()) solver.step();
  return first.height +
         (method.kind == "search" && !is_linear(method.problem) ? first.height / 6 : 0);
}

}  // namespace

Story method_story(const Scaling& scaling, Settings settings) {
  if (scaling.instance().piece_count() > kMostPiecesInStory)
    throw InputError("only a list of up to 60 pieces can be followed step by step");
  const Method& method = find_method(settings.method, scaling.job().problem);
  const Illustrator illustrator(scaling);
  Script script(illustrator, pseudocode_of(method.name, method.problem));
  script.ceiling = ceiling_for(scaling, settings, method);
  if (settings.work == 0 || settings.work > kStoryWork) settings.work = kStoryWork;
  RunNarrator narrator(script, method);
  Solver solver(scaling.instance(), settings, {}, &narrator);
  const Incumbent& end = solver.incumbent();
  script.bound = end.lower_bound();
  while (!solver.finished()) solver.step();

  script.bound = end.lower_bound();
  std::string sentence =
      script.full() ? "many more steps follow. The run ends with " : "the run ends with ";
  sentence += illustrator.value(end.height()) +
              (end.optimal() ? ", which meets the lower bound: proven optimal"
                             : "; the lower bound is " + illustrator.number(end.lower_bound()));
  script.add(' ', sentence, {script.whole(end.layout())});
  return script.finish();
}

}  // namespace packproof
