#include <iostream>

#include "cli/command.hpp"
#include "cli/table.hpp"
#include "core/engine/method_settings.hpp"
#include "core/problems/table.hpp"
#include "core/text/json_writer.hpp"
#include "core/text/text.hpp"

namespace packproof::cli {
namespace {

void write_methods(JsonWriter& json, const Problem& problem) {
  for (const Method& method : problem.methods()) {
    json.begin_object().key("name").text(method.name).key("problem").text(problem.full_name());
    json.key("kind").text(method.kind).key("rotation").boolean(method.rotation);
    json.key("max_pieces").whole(method.most_pieces);
    json.key("help").text(method.help).key("source").text(method.source);
    json.key("parameters").begin_array();
    for (const Parameter& parameter : method.parameters) {
      json.begin_object().key("name").text(parameter.name).key("help").text(parameter.help);
      if (parameter.choices.empty()) {
        json.key("min")
            .real(parameter.least)
            .key("max")
            .real(parameter.most)
            .key("whole")
            .boolean(parameter.whole);
        json.key("default").real(parameter.standard).end_object();
        continue;
      }
      json.key("choices").begin_array();
      for (const std::string_view choice : parameter.choices) json.text(choice);
      json.end_array().key("default").text(standard_text(parameter)).end_object();
    }
    json.end_array().end_object();
  }
}

void add_methods(Table& rows, const Problem& problem) {
  if (!rows.empty()) rows.push_back({"", ""});
  rows.push_back({"", "--problem " + problem.full_name()});
  for (const Method& method : problem.methods()) {
    std::string help(method.help);
    if (method.most_pieces < kMaxPieces)
      help += " Up to " + counted(method.most_pieces, "piece") + '.';
    if (!method.rotation && problem.turns_with) help += " No rotation.";
    rows.push_back({std::string(method.name), help});
    for (const Parameter& parameter : method.parameters) {
      rows.push_back({"", "  " + std::string(parameter.name) + '=' + standard_text(parameter) +
                              " (" + range_text(parameter) + "): " + std::string(parameter.help)});
    }
  }
}

int list_methods(const Arguments& arguments) {
  const auto listed = arguments.has("all") ? problem_rows() : problems();
  if (arguments.has("json")) {
    JsonWriter json;
    json.begin_array();
    for (const Problem* problem : listed) write_methods(json, *problem);
    std::cout << json.end_array().str() << '\n';
    return kExitResult;
  }
  Table rows;
  for (const Problem* problem : listed) add_methods(rows, *problem);
  print_table(std::cout, rows);
  return kExitResult;
}

}  // namespace

Command methods_command() {
  return {"methods",
          {},
          "List the methods and their parameters",
          {{"all", "", "Also those for bars in stock, guillotine strips and several materials"},
           kJsonOption},
          list_methods};
}

}  // namespace packproof::cli
