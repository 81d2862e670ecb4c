#include <unistd.h>

#include <algorithm>
#include <atomic>
#include <chrono>
#include <csignal>
#include <iostream>

#include "cli/command.hpp"
#include "cli/input.hpp"
#include "cli/table.hpp"
#include "cli/thread_pool.hpp"
#include "core/io/result_text.hpp"
#include "core/io/text.hpp"

namespace packproof::cli {
namespace {

using Clock = std::chrono::steady_clock;
using Seconds = std::chrono::duration<double>;

std::atomic<bool> interrupted = false;

/// The first Ctrl-C asks for the best layout so far. The second ends the program.
void on_interrupt(int /*signal*/) {
  interrupted = true;
  std::signal(SIGINT, SIG_DFL);
}

double seconds_since(Clock::time_point start) {
  return Seconds(Clock::now() - start).count();
}

void show_progress(const Scaling& scaling, ThreadPool::Progress progress, double seconds) {
  std::cerr << "\r\033[K" << fixed(seconds, 1) << " s  ";
  if (progress.has_layout) {
    std::cerr << "height " << scaling.job_height(progress.height).to_string() << "  bound "
              << scaling.job_height(progress.lower_bound).to_string() << "  ";
  }
  std::cerr << "(Ctrl-C to stop)" << std::flush;
}

/// Returns when the threads end, time is up or the user interrupts.
void watch(ThreadPool& pool, const Scaling& scaling, double limit, Clock::time_point start) {
  constexpr double kPollSeconds = 0.05;
  const bool on_terminal = isatty(STDERR_FILENO) != 0;
  while (!interrupted) {
    const double left = limit > 0 ? limit - seconds_since(start) : kPollSeconds;
    if (left <= 0 || pool.wait(Seconds(std::min(left, kPollSeconds)))) break;
    if (on_terminal) show_progress(scaling, pool.progress(), seconds_since(start));
  }
  if (on_terminal) std::cerr << "\r\033[K" << std::flush;
}

void print_plan(const StripJob& job, const Result& result) {
  Table rows = {{"item", "x", "y", "width", "height", "rotated", "label"}};
  for (const Placement& piece : result.plan().placements) {
    rows.push_back({std::to_string(piece.item + 1), piece.x.to_string(), piece.y.to_string(),
                    piece.width.to_string(), piece.height.to_string(), piece.rotated ? "yes" : "no",
                    job.items[piece.item].label});
  }
  print_table(std::cout, rows);
  std::cout << '\n' << result_sentence(result) << '\n';
}

int solve(const Arguments& arguments) {
  Document document = load_document(arguments);
  const Settings settings = load_settings(arguments, document);
  const Clock::time_point start = Clock::now();
  std::signal(SIGINT, on_interrupt);
  const Scaling scaling(std::move(document.job));
  Incumbent known(scaling.instance());
  if (document.plan) known.offer(scaling.to_layout(*document.plan));

  ThreadPool pool(known, settings);
  watch(pool, scaling, settings.time_limit(), start);
  const Incumbent& best = pool.finish();
  const Effort effort{seconds_since(start), pool.work()};
  const Result result(scaling, best.layout(), best.lower_bound());
  if (arguments.has("json")) {
    std::cout << result_json(scaling.job(), result, settings, effort) << '\n';
  } else {
    print_plan(scaling.job(), result);
  }
  return kExitResult;
}

}  // namespace

Command solve_command() {
  return {"solve",
          {"FILE"},
          "Pack the items and print the layout",
          solving_options({kJsonOption}),
          solve};
}

}  // namespace packproof::cli
