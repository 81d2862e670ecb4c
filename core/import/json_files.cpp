#include "core/import/json_files.hpp"

#include <string>

#include "core/import/project_file.hpp"
#include "core/import/strip_json.hpp"
#include "core/text/text.hpp"

namespace packproof {
namespace {

Json parse(std::string_view text) {
  constexpr int kMostDepth = 64;
  constexpr std::size_t kMostValues = 16'000'000;
  int depth = 0;
  std::size_t values = 0;
  bool quoted = false;
  for (std::size_t at = 0; at < text.size(); ++at) {
    const char letter = text[at];
    at += quoted && letter == '\\' ? 1 : 0;
    quoted = quoted != (letter == '"');
    if (quoted) continue;
    depth += int{letter == '[' || letter == '{'} - int{letter == ']' || letter == '}'};
    if (depth > kMostDepth) throw InputError("the JSON is nested more than 64 deep");
    if (letter == ',' && ++values > kMostValues)
      throw InputError("the JSON has more than 16,000,000 values");
  }
  try {
    return Json::parse(text);
  } catch (const Json::exception& error) {
    std::string_view message = error.what();
    take_until(message, ' ');
    throw InputError("not valid JSON, or cut short: " +
                     printable(message.substr(0, message.find_first_of(";'"))));
  }
}

}  // namespace

Document read_json_file(std::string_view text, const ReadOptions& options) {
  const Json file = parse(text);
  if (file.contains("format") && file["format"] == "packproof-project")
    return read_project(file, options);
  if (file.contains("format") && file["format"] == "packproof-api")
    return read_api_instance(file, options);
  if (file.contains("format") && file["format"] == "packproof-backup")
    throw InputError(
        "this is a backup of the app's projects; import the file there, and export a project from "
        "it");
  if (file.contains("Objects"))
    return resolve(
        read_or_datasets(file, options.problem->cutting.from_stock && options.stock.empty()),
        options);
  if (file.contains("strip_height")) return resolve(read_jagua(file), options);
  if (file.contains("lower_bound"))
    throw InputError(
        "this is a result, which does not hold its list; save a project instead, with --output "
        "NAME.json");
  throw InputError("this JSON is not a Packproof project, nor an OR-Datasets or jagua-rs instance");
}

}  // namespace packproof
