#include "core/story/errand.hpp"

#include <utility>

#include "core/io/link.hpp"
#include "core/io/text.hpp"
#include "core/model/input_error.hpp"
#include "core/model/result.hpp"
#include "core/solve/solver.hpp"
#include "core/story/artist.hpp"
#include "core/story/bound_story.hpp"
#include "core/story/lap.hpp"
#include "core/story/method_story.hpp"
#include "core/story/quiz.hpp"

namespace packproof {
namespace {

Lap run_lap(const Scaling& scaling, const Settings& settings, const std::function<double()>& now) {
  constexpr std::size_t kMostPiecesDrawn = 3'000;
  const double start = now();
  Solver solver(scaling.instance(), settings);
  const Incumbent& best = solver.incumbent();
  Lap lap;
  Length plotted = 0;
  do {
    solver.step();
    if (best.has_layout() && std::exchange(plotted, best.height()) != best.height())
      lap.curve.emplace_back(solver.work(), scaling.job_height(best.height()).to_double());
  } while (!solver.finished());
  lap.seconds = static_cast<float>(now() - start);
  verify(scaling.instance(), best.findings());
  const Result checked(scaling, best.layout(), best.lower_bound());
  lap.height = checked.height();
  lap.lower_bound = checked.lower_bound();
  lap.work = solver.work();
  if (best.layout().size() <= kMostPiecesDrawn)
    lap.picture = Artist(scaling).layout(best.layout(), 0);
  return lap;
}

}  // namespace

std::string run_errand(std::string_view kind, std::string_view argument, std::string_view input,
                       const std::function<double()>& now) {
  ByteWriter out;
  try {
    out.number(1);
    if (kind == "quiz") {
      write_quiz(out, make_quiz(argument, parse_whole(input, "the seed", 0, UINT64_MAX)));
      return out.bytes();
    }
    const Document document = read_link(input);
    const Scaling scaling(document.job);
    const Settings settings = document.settings.value_or(Settings{});
    if (kind == "lap") write_lap(out, run_lap(scaling, settings, now));
    if (kind == "method") write_story(out, method_story(scaling, settings));
    if (kind == "bounds") write_story(out, bound_story(scaling, argument));
    if (kind == "reductions") write_story(out, reduction_story(scaling));
  } catch (const InputError& error) {
    out = {};
    out.number(0);
    out.text(error.what());
  }
  return out.bytes();
}

}  // namespace packproof
