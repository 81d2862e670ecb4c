#include <iostream>
#include <string>
#include <utility>

#include "cli/command.hpp"
#include "cli/input.hpp"
#include "cli/interrupt.hpp"
#include "cli/progress_line.hpp"
#include "cli/table.hpp"
#include "cli/timed_search.hpp"
#include "core/io/result_text.hpp"
#include "core/io/text.hpp"
#include "core/model/bars.hpp"

namespace packproof::cli {
namespace {

std::string progress_text(const Scaling& scaling, ThreadPool::Progress progress, double seconds) {
  std::string text = fixed(seconds, 1) + " s  ";
  if (progress.has_layout) {
    text += value_text(scaling.job().problem, scaling.job_height(progress.height)) + "  bound " +
            scaling.job_height(progress.lower_bound).to_string() + "  ";
  }
  return text + "(Ctrl-C to stop)";
}

void print_bars(const StripJob& job, const Result& result) {
  const bool bins = job.problem == Problem::kBins;
  Table rows = {{bins ? "bins" : "machines", bins ? "left" : "idle", "sizes"}};
  for (const BarGroup& group : grouped_bars(job, result.plan())) {
    std::string sizes;
    for (const Cut& cut : group.cuts) {
      const std::string& label = job.items[cut.item].label;
      sizes +=
          (sizes.empty() ? "" : ", ") + cut.size.to_string() + (label.empty() ? "" : ' ' + label);
    }
    rows.push_back({std::to_string(group.count), group.left.to_string(), sizes});
  }
  print_table(std::cout, rows);
  std::cout << '\n' << result_sentence(result) << '\n';
}

void print_plan(const StripJob& job, const Result& result) {
  if (job.linear()) return print_bars(job, result);
  Table rows = {{"item", "x", "y", "width", "height", "rotated", "label"}};
  if (job.solid()) rows[0].insert(rows[0].begin() + 5, {"z", "depth"});
  for (const Placement& piece : result.plan().placements) {
    rows.push_back({std::to_string(piece.item + 1), piece.x.to_string(), piece.y.to_string(),
                    piece.width.to_string(), piece.height.to_string(), piece.rotated ? "yes" : "no",
                    job.items[piece.item].label});
    if (job.solid())
      rows.back().insert(rows.back().begin() + 5, {piece.z.to_string(), piece.depth.to_string()});
  }
  print_table(std::cout, rows);
  std::cout << '\n' << result_sentence(result) << '\n';
}

int solve(const Arguments& arguments) {
  Document document = load_document(arguments);
  const Settings settings = load_settings(arguments, document);
  catch_interrupt();
  const Scaling scaling(std::move(document.job));
  const auto [result, effort, findings] = timed_search(
      scaling, settings, document.plan, [&](ThreadPool::Progress progress, double seconds) {
        show_progress(progress_text(scaling, progress, seconds));
      });
  show_progress("");
  if (arguments.has("json")) {
    std::cout << result_json(scaling, result, findings, settings, effort) << '\n';
  } else {
    print_plan(scaling.job(), result);
    if (!findings.slicing.empty()) std::cout << slicing_sentence(scaling, findings) << '\n';
    if (findings.proven_by(Argument::kIntegerModel) > 0)
      std::cout << "The bound f1 trusts the MIP solver.\n";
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
