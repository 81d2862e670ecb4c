#include <cerrno>
#include <filesystem>
#include <fstream>
#include <iostream>
#include <stdexcept>
#include <string>
#include <utility>
#include <vector>

#include "api/timed_search.hpp"
#include "cli/command.hpp"
#include "cli/input.hpp"
#include "cli/interrupt.hpp"
#include "cli/progress_line.hpp"
#include "cli/table.hpp"
#include "core/export/formats.hpp"
#include "core/export/labels.hpp"
#include "core/io/result_text.hpp"
#include "core/solve/request.hpp"
#include "core/text/text.hpp"

namespace packproof::cli {
namespace {

std::string progress_text(const Scaling& scaling, ThreadPool::Progress progress, double seconds) {
  std::string text = fixed(seconds, 1) + " s  ";
  if (progress.has_layout) {
    text += value_text(value_kind(scaling.job()), scaling.job_value(progress.height)) + "  bound " +
            scaling.job_value(progress.lower_bound).to_string() + "  ";
  }
  return text + "(Ctrl-C to stop)";
}

void print_plan(const Job& job, const Result& result) {
  for (const PlanListings::Table table :
       {job.problem->listings.terminal, job.problem->listings.cuts}) {
    Table rows;
    if (table != nullptr)
      table(job, result.plan(),
            [&](const std::vector<std::string>& cells) { rows.push_back(cells); });
    if (rows.size() < 2) continue;
    print_table(std::cout, rows);
    std::cout << '\n';
  }
  std::cout << result_sentence(result) << '\n';
  if (!result.complete()) std::cout << unplaced_text(job, result) << '\n';
}

/// Refuses a name before the search, not after it.
std::vector<std::string> outputs_of(const Arguments& arguments, const std::string& option) {
  const std::string flag = "--" + option + ' ';
  std::vector<std::string> paths;
  for (const auto& [name, path] : arguments.options()) {
    if (name != option) continue;
    const bool project = name == "output" && export_format_for(path).extension == ".json";
    std::error_code ignored;
    const std::filesystem::path folder = std::filesystem::path(path).parent_path();
    if (!folder.empty() && !std::filesystem::is_directory(folder, ignored))
      throw InputError(flag + path + ": there is no such folder");
    if (!project && std::filesystem::equivalent(path, arguments.operands().front(), ignored))
      throw InputError(flag + path + " would overwrite the list; choose another name");
    paths.push_back(path);
  }
  return paths;
}

void write_file(const std::string& path, const std::string& text) {
  std::ofstream file(path, std::ios::binary);
  file << text;
  file.close();
  if (!file)
    throw std::runtime_error("cannot write " + path + ": " +
                             std::generic_category().message(errno));
}

int solve(const Arguments& arguments) {
  const std::vector<std::string> outputs = outputs_of(arguments, "output");
  const std::vector<std::string> labels = outputs_of(arguments, "labels");
  const LabelSheet* label_sheet = kLabelSheets.data();
  for (const auto& [name, value] : arguments.options()) {
    if (name == "label-sheet") label_sheet = &label_sheet_named(value);
  }
  Document document = load_document(arguments);
  const Settings settings = settings_for(document, arguments.options());
  catch_interrupt();
  const Scaling scaling(std::move(document.job));
  const auto [result, effort, findings] = timed_search(
      scaling, settings, document.plan, [&](ThreadPool::Progress progress, double seconds) {
        show_progress(progress_text(scaling, progress, seconds));
        return !interrupted();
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
  for (const std::string& path : outputs)
    write_file(path, export_format_for(path).write(scaling.job(), result, settings));
  for (const std::string& path : labels)
    write_file(path, write_labels(scaling.job(), result.plan(), *label_sheet));
  return kExitResult;
}

}  // namespace

Command solve_command() {
  return {"solve",
          {"FILE"},
          "Pack the items and print the layout",
          solving_options(
              {{"output", "FILE",
                "Also write .svg, .dxf, .csv, a .json project or an .html page; may be repeated"},
               {"labels", "FILE", "Also write a label for each piece, as HTML to print"},
               {"label-sheet", "NAME", "Avery L7160 (the default), 3474 or 5160"},
               kJsonOption}),
          solve};
}

}  // namespace packproof::cli
