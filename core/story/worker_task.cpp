#include "core/story/worker_task.hpp"

#include <utility>

#include "core/io/link.hpp"
#include "core/model/input_error.hpp"
#include "core/model/result.hpp"
#include "core/solve/solver.hpp"
#include "core/story/bound_story.hpp"
#include "core/story/illustrator.hpp"
#include "core/story/method_story.hpp"
#include "core/story/quiz.hpp"
#include "core/story/run_record.hpp"
#include "core/text/text.hpp"

namespace packproof {
namespace {

RunRecord record_run(const Scaling& scaling, const Settings& settings,
                     const std::function<double()>& now) {
  constexpr std::size_t kMostPiecesDrawn = 3'000;
  const double start = now();
  Solver solver(scaling.instance(), settings);
  const Incumbent& best = solver.incumbent();
  RunRecord record;
  Length plotted = 0;
  do {
    solver.step();
    if (best.has_layout() && std::exchange(plotted, best.height()) != best.height())
      record.curve.emplace_back(solver.work(), scaling.job_height(best.height()).to_double());
  } while (!solver.finished());
  record.seconds = static_cast<float>(now() - start);
  verify(scaling.instance(), best.findings());
  const Result checked(scaling, best.layout(), best.lower_bound());
  record.height = checked.height();
  record.lower_bound = checked.lower_bound();
  record.work = solver.work();
  if (best.layout().size() <= kMostPiecesDrawn)
    record.picture = Illustrator(scaling).layout(best.layout(), 0);
  return record;
}

}  // namespace

std::string run_worker_task(std::string_view kind, std::string_view argument,
                            std::string_view input, const std::function<double()>& now) {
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
    if (kind == "run") write_run_record(out, record_run(scaling, settings, now));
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
