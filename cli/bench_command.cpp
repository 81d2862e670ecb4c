#include <algorithm>
#include <atomic>
#include <chrono>
#include <fstream>
#include <future>
#include <iostream>
#include <stdexcept>

#include "api/timed_search.hpp"
#include "cli/bench_report.hpp"
#include "cli/command.hpp"
#include "cli/input.hpp"
#include "cli/interrupt.hpp"
#include "cli/progress_line.hpp"
#include "core/engine/method_settings.hpp"
#include "core/io/fields.hpp"
#include "core/model/input_error.hpp"
#include "core/text/text.hpp"

namespace packproof::cli {
namespace {

/// Each --method is a list of NAME:KEY=VALUE:..., separated by commas.
std::vector<Contender> contenders_of(const Arguments& arguments) {
  Settings common;
  common.workers = 1;
  std::string names;
  for (const auto& [name, value] : arguments.options()) {
    if (name == "method") {
      names += value + ',';
    } else {
      parse_setting(common, name, value);
    }
  }
  std::vector<Contender> contenders;
  for (std::string_view list = names; !list.empty();) {
    std::string_view rest = take_until(list, ',');
    Contender contender{std::string(rest), common};
    contender.settings.method = take_until(rest, ':');
    while (!rest.empty()) parse_setting(contender.settings, "param", take_until(rest, ':'));
    contenders.push_back(std::move(contender));
  }
  if (contenders.empty()) contenders.push_back({common.method, common});
  return contenders;
}

std::vector<Trial> plan_trials(const std::vector<Entry>& entries,
                               const std::vector<Contender>& contenders, std::uint64_t runs) {
  std::vector<Trial> trials;
  for (const Entry& entry : entries) {
    for (const Contender& contender : contenders) {
      try {
        validate(contender.settings, entry.scaling.job());
      } catch (const InputError& error) {
        throw InputError(entry.pack + ", " + entry.name + ": " + error.what());
      }
      for (std::uint64_t run = 0; run < runs; ++run)
        trials.push_back({&entry, &contender, contender.settings.seed + run});
    }
  }
  return trials;
}

void run_trial(Trial& trial) {
  Settings settings = trial.contender->settings;
  settings.seed = trial.seed;
  const Outcome outcome = timed_search(trial.entry->scaling, settings, std::nullopt,
                                       [](ThreadPool::Progress, double) { return !interrupted(); });
  if (!outcome.result.complete() && !interrupted())
    throw InputError(trial.entry->pack + ", " + trial.entry->name + ": " + trial.contender->name +
                     " leaves pieces over for want of stock, so its cost compares with no other");
  trial.value = outcome.result.value();
  trial.lower_bound = outcome.result.lower_bound();
  trial.effort = outcome.effort;
  trial.done = !interrupted();
}

void run_trials(std::vector<Trial>& trials, std::uint64_t jobs) {
  std::atomic<std::size_t> next = 0;
  std::atomic<std::size_t> done = 0;
  const auto work = [&] {
    for (std::size_t index = next++; index < trials.size() && !interrupted();
         index = next++, ++done) {
      run_trial(trials[index]);
    }
  };
  std::vector<std::future<void>> workers;
  while (workers.size() < jobs) workers.push_back(std::async(std::launch::async, work));
  for (std::future<void>& worker : workers) {
    while (worker.wait_for(std::chrono::milliseconds(100)) != std::future_status::ready) {
      show_progress(grouped(done) + " of " + counted(trials.size(), "run") + "  (Ctrl-C to stop)");
    }
    worker.get();
  }
  show_progress("");
}

int bench(const Arguments& arguments) {
  const std::vector<Contender> contenders = contenders_of(arguments);
  const std::vector<Entry> entries = load_entries(arguments);
  std::vector<Trial> trials = plan_trials(
      entries, contenders, parse_whole(arguments.value("runs").value_or("1"), "--runs", 1, 10'000));
  const std::uint32_t threads = contenders.front().settings.workers;
  const std::string all_cores =
      std::to_string(std::clamp(threads == 0 ? 1 : core_count() / threads, 1U, kMaxWorkers));
  const std::uint64_t jobs =
      parse_whole(arguments.value("jobs").value_or(all_cores), "--jobs", 1, kMaxWorkers);
  const auto csv_path = arguments.value("csv");
  std::ofstream csv_file;
  if (csv_path && *csv_path != "-") {
    csv_file.open(*csv_path);
    if (!csv_file) throw InputError(*csv_path + ": cannot be written");
  }

  catch_interrupt();
  run_trials(trials, jobs);
  if (interrupted()) std::cerr << "packproof: interrupted; these are the runs that had ended\n";
  if (csv_path) write_csv(csv_file.is_open() ? csv_file : std::cout, trials);
  if (csv_path != "-") print_table(std::cout, summary_of(trials));
  if (csv_file.is_open() && !csv_file.flush())
    throw std::runtime_error(*csv_path + " could not be written");
  return kExitResult;
}

}  // namespace

Command bench_command() {
  return {
      "bench",
      {"SOURCE..."},
      "Run methods over many instances and print a table",
      instance_options(
          {{"method", "NAME[:KEY=VALUE]...",
            "A method to run; repeat it or use commas (default auto)"},
           {"time", "SECONDS", "Time limit of each run (default 10, or none with --work)"},
           {"work", "N", "Work limit of each run, in ticks"},
           {"threads", "N", "Threads of each run (default 1)"},
           {"jobs", "N", "Runs at once (default: as many as fill the cores)"},
           {"runs", "N", "Runs of each instance, with seeds counting up (default 1)"},
           {"seed", "N", "Seed of the first run (default 1)"},
           {"count", "N", "Instances in a generated pack (default 100)"},
           {"group", "", "Make a pack of the files whose names agree up to the last _"},
           {"csv", "FILE", "Also write a row for each run; - prints it instead of the table"}}),
      bench,
      "A SOURCE is a file, a folder of files, or a generated pack: KIND:ITEMS or\n"
      "KIND:ITEMS:WIDTHxHEIGHT with a kind of `packproof generate`, or one of guil_25, guil_50,\n"
      "guil_100, nonguil_50 and nonguil_100. Gaps are measured from the optimum of a cut\n"
      "rectangle, and otherwise from the lower bound.\n"};
}

}  // namespace packproof::cli
