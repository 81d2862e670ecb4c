#include <iostream>

#include "cli/command.hpp"
#include "cli/table.hpp"
#include "core/solve/method_settings.hpp"
#include "core/text/json_writer.hpp"
#include "core/text/text.hpp"

namespace packproof::cli {
namespace {

std::string methods_json() {
  JsonWriter json;
  json.begin_array();
  for (const Method& method : methods()) {
    json.begin_object().key("name").text(method.name).key("problem").text(name_of(method.problem));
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
  return json.end_array().str();
}

int list_methods(const Arguments& arguments) {
  if (arguments.has("json")) {
    std::cout << methods_json() << '\n';
    return kExitResult;
  }
  Table rows;
  for (const Method& method : methods()) {
    if (&method == &methods(method.problem).front()) {
      if (!rows.empty()) rows.push_back({"", ""});
      rows.push_back({"", "--problem " + std::string(name_of(method.problem))});
    }
    std::string help(method.help);
    if (method.most_pieces < kMaxPieces)
      help += " Up to " + counted(method.most_pieces, "piece") + '.';
    if (!method.rotation && !is_linear(method.problem)) help += " No rotation.";
    rows.push_back({std::string(method.name), help});
    for (const Parameter& parameter : method.parameters) {
      rows.push_back({"", "  " + std::string(parameter.name) + '=' + standard_text(parameter) +
                              " (" + range_text(parameter) + "): " + std::string(parameter.help)});
    }
  }
  print_table(std::cout, rows);
  return kExitResult;
}

}  // namespace

Command methods_command() {
  return {"methods", {}, "List the methods and their parameters", {kJsonOption}, list_methods};
}

}  // namespace packproof::cli
