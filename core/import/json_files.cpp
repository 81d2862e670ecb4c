#include "core/import/json_files.hpp"

#include <algorithm>
#include <nlohmann/json.hpp>
#include <set>
#include <string>
#include <utility>

#include "core/import/listing.hpp"
#include "core/io/fields.hpp"
#include "core/text/text.hpp"

namespace packproof {
namespace {

using Json = nlohmann::json;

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

const Json& member(const Json& object, const char* key) {
  if (!object.contains(key)) throw InputError(in_quotes(key) + " is missing");
  return object[key];
}

const Json& list(const Json& object, const char* key) {
  const Json& value = member(object, key);
  if (!value.is_array() || value.empty())
    throw InputError(in_quotes(key) + " must be a list that is not empty");
  return value;
}

/// A string as it is, and anything else as JSON.
std::string text_of(const Json& value) {
  return value.is_string() ? value.get<std::string>() : value.dump();
}

/// A number, or a string with a fraction that no decimal is.
Measure measure_of(const Json& value, std::string_view what) {
  return value.is_number() ? Measure::parse_printed(value.dump())
                           : parse_distance(text_of(value), what);
}

Amount size_at(const Json& object, const char* key) {
  const Amount amount{measure_of(member(object, key), in_quotes(key))};
  require_positive(amount, in_quotes(key));
  return amount;
}

std::int64_t quantity_at(const Json& object, const char* key) {
  return object.contains(key) ? AmountReader(DecimalMark::kPoint).quantity(text_of(object[key]))
                              : 1;
}

template <typename Read>
void read_items(const Json& items, Listing& listing, Read read) {
  for (const Json& item : items) {
    try {
      listing.add(read(item));
    } catch (const InputError& error) {
      throw InputError("item " + std::to_string(listing.entries.size() + 1) + ": " + error.what());
    }
  }
}

Listing read_or_datasets(const Json& file) {
  Listing listing{Problem::kStrip, size_at(list(file, "Objects")[0], "Length")};
  read_items(list(file, "Items"), listing, [](const Json& item) {
    return Entry{size_at(item, "Length"), size_at(item, "Height"), {}, quantity_at(item, "Demand")};
  });
  return listing;
}

/// There the strip grows along x, so the extent in y is our width.
Entry rectangle_of(const Json& shape) {
  if (text_of(member(shape, "type")) == "rectangle")
    return {size_at(member(shape, "data"), "height"), size_at(shape["data"], "width")};
  std::vector<std::pair<Measure, Measure>> corners;
  std::set<Measure> xs;
  std::set<Measure> ys;
  for (const Json& point : list(shape, "data")) {
    if (!point.is_array() || point.size() != 2)
      throw InputError("a corner must be a pair of numbers");
    corners.emplace_back(*xs.insert(measure_of(point[0], "x")).first,
                         *ys.insert(measure_of(point[1], "y")).first);
  }
  const bool square_edges =
      std::adjacent_find(corners.begin(), corners.end(), [](auto& a, auto& b) {
        return a.first != b.first && a.second != b.second;
      }) == corners.end();
  if (xs.size() != 2 || ys.size() != 2 || !square_edges ||
      std::set(corners.begin(), corners.end()).size() != 4)
    throw InputError("its shape is not a rectangle, and Packproof packs only rectangles");
  return {{*ys.rbegin() - *ys.begin()}, {*xs.rbegin() - *xs.begin()}};
}

Listing read_jagua(const Json& file) {
  Listing listing{Problem::kStrip, size_at(file, "strip_height")};
  read_items(list(file, "items"), listing, [](const Json& item) {
    Entry entry = rectangle_of(member(item, "shape"));
    entry.quantity = quantity_at(item, "demand");
    std::set<bool> ways;
    const std::set<Json> sideways = {90, 270, -90};
    for (const Json& angle : item.value("allowed_orientations", Json()))
      ways.insert(sideways.contains(angle));
    entry.rotate = ways.size() != 1;
    if (ways == std::set{true}) std::swap(entry.width, entry.height);
    return entry;
  });
  return listing;
}

Plan plan_of(const Json& layout, const Job& job) {
  Plan plan;
  for (const Json& placed : layout) {
    if (!placed.is_array() || placed.size() < 4)
      throw InputError("each piece of \"layout\" is [item, x, y, rotated]");
    const auto item =
        parse_whole(text_of(placed[0]), "an item of the layout", 0, job.items.size() - 1);
    Placement piece = piece_of(job, static_cast<std::uint32_t>(item), placed[3] == true);
    piece.x = measure_of(placed[1], "x");
    piece.y = measure_of(placed[2], "y");
    if (job.solid() && placed.size() > 4) piece.z = measure_of(placed[4], "z");
    plan.height = std::max(plan.height, piece.y + piece.height + job.margin_on(Axis::kAlong));
    plan.placements.push_back(piece);
  }
  return plan;
}

Settings settings_of(const Json& given) {
  Settings settings;
  for (const auto& entry : given.items()) {
    if (entry.key() != "parameters") parse_setting(settings, entry.key(), text_of(entry.value()));
  }
  if (!given.contains("parameters")) return settings;
  for (const auto& entry : given["parameters"].items())
    settings.parameters[entry.key()] = text_of(entry.value());
  return settings;
}

Document read_project(const Json& file, const ReadOptions& options) {
  if (member(file, "version") != 1)
    throw InputError("the project has format version " + in_quotes(text_of(file["version"])) +
                     ", which this release cannot read; try the newest release");
  Listing listing{parse_problem(text_of(member(file, "problem"))), size_at(file, "width")};
  if (listing.problem == Problem::kBoxes) listing.depth = size_at(file, "depth");
  listing.kerf.value = measure_of(file.value("kerf", Json(0)), "the kerf");
  listing.margin.value = measure_of(file.value("margin", Json(0)), "the margin");
  read_items(list(file, "items"), listing, [&](const Json& item) {
    Entry entry{size_at(item, is_linear(listing.problem) ? "size" : "width")};
    if (!is_linear(listing.problem)) entry.height = size_at(item, "height");
    if (listing.problem == Problem::kBoxes) entry.depth = size_at(item, "depth");
    entry.quantity = quantity_at(item, "quantity");
    entry.rotate = item.value("rotate", Json()) == true;
    entry.label = text_of(item.value("label", Json("")));
    return entry;
  });
  ReadOptions own;
  if (file.contains("unit")) own.unit = parse_unit(text_of(file["unit"]));
  Document document = resolve(std::move(listing), own);
  document.settings = settings_of(file.value("settings", Json::object()));
  if (file.contains("layout")) document.plan = plan_of(list(file, "layout"), document.job);
  apply(options, document.job);
  return document;
}

}  // namespace

Document read_json_file(std::string_view text, const ReadOptions& options) {
  const Json file = parse(text);
  if (file.contains("format") && file["format"] == "packproof-project")
    return read_project(file, options);
  if (file.contains("format") && file["format"] == "packproof-backup")
    throw InputError(
        "this is a backup of the app's projects; import the file there, and export a project from "
        "it");
  if (file.contains("Objects")) return resolve(read_or_datasets(file), options);
  if (file.contains("strip_height")) return resolve(read_jagua(file), options);
  if (file.contains("lower_bound"))
    throw InputError(
        "this is a result, which does not hold its list; save a project instead, with --output "
        "NAME.json");
  throw InputError("this JSON is not a Packproof project, nor an OR-Datasets or jagua-rs instance");
}

}  // namespace packproof
