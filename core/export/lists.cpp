#include "core/export/lists.hpp"

#include <vector>

#include "core/bins/bars.hpp"
#include "core/text/csv.hpp"
#include "core/text/json_writer.hpp"
#include "core/text/text.hpp"

namespace packproof {
namespace {

/// A number if a double holds it exactly enough to print it again, and else a string.
JsonWriter& exactly(JsonWriter& json, Measure length) {
  constexpr std::size_t kLongestNumber = 14;
  const std::string text = length.to_exact_string();
  const bool number = text.size() <= kLongestNumber && text.find('/') == std::string::npos;
  return number ? json.measure(length) : json.text(text);
}

void write_item(JsonWriter& json, const Job& job, const Item& item) {
  json.begin_object();
  if (!item.label.empty()) json.key("label").text(item.label);
  if (job.linear()) {
    exactly(json.key("size"), linear_size(job.problem, item));
  } else {
    exactly(exactly(json.key("width"), item.width).key("height"), item.height);
  }
  if (job.solid()) exactly(json.key("depth"), item.depth);
  if (item.quantity != 1) json.key("quantity").whole(item.quantity);
  if (item.may_rotate) json.key("rotate").boolean(true);
  json.end_object();
}

void write_settings(JsonWriter& json, const Settings& settings) {
  json.key("settings")
      .begin_object()
      .key("method")
      .text(settings.method)
      .key("parameters")
      .begin_object();
  for (const auto& [name, value] : settings.parameters) json.key(name).text(value);
  json.end_object();
  if (settings.seconds) json.key("time").text(rounded(*settings.seconds, 6));
  json.key("work").whole(settings.work).key("seed").whole(settings.seed);
  json.key("threads").whole(settings.workers).end_object();
}

}  // namespace

std::string write_placements_csv(const Job& job, const Plan& plan) {
  const auto heading = [&](const std::string& name) {
    return job.unit == Unit::kNone ? name : name + " (" + std::string(name_of(job.unit)) + ')';
  };
  std::string csv = "\uFEFF";
  if (job.linear()) {
    csv += csv_line({job.problem == Problem::kBins ? "bin" : "machine", "item", "label",
                     heading("start"), heading("size")});
    std::size_t number = 0;
    for (const BarContents& bar : bars_of(job, plan)) {
      ++number;
      for (const Cut& cut : bar)
        csv += csv_line({std::to_string(number), std::to_string(cut.item + 1),
                         job.items[cut.item].label, cut.start.to_exact_string(),
                         cut.size.to_exact_string()});
    }
    return csv;
  }
  std::vector<std::string> cells = {"item",           "label",           heading("x"), heading("y"),
                                    heading("width"), heading("height"), "rotated"};
  if (job.solid()) cells.insert(cells.end() - 1, {heading("z"), heading("depth")});
  csv += csv_line(cells);
  for (const Placement& piece : plan.placements) {
    cells = {std::to_string(piece.item + 1), job.items[piece.item].label,
             piece.x.to_exact_string(),      piece.y.to_exact_string(),
             piece.width.to_exact_string(),  piece.height.to_exact_string(),
             piece.rotated ? "yes" : "no"};
    if (job.solid())
      cells.insert(cells.end() - 1, {piece.z.to_exact_string(), piece.depth.to_exact_string()});
    csv += csv_line(cells);
  }
  return csv;
}

std::string write_project(const Job& job, const Settings& settings, const Plan* plan) {
  JsonWriter json;
  json.begin_object().key("format").text("packproof-project").key("version").whole(1);
  json.key("problem").text(name_of(job.problem));
  if (job.unit != Unit::kNone) json.key("unit").text(name_of(job.unit));
  exactly(json.key("width"), job.width);
  if (job.solid()) exactly(json.key("depth"), job.depth);
  exactly(exactly(json.key("kerf"), job.kerf).key("margin"), job.margin);
  write_settings(json, settings);
  json.key("items").begin_array();
  for (const Item& item : job.items) write_item(json, job, item);
  json.end_array();
  if (plan == nullptr) return json.end_object().str() + '\n';
  json.key("layout").begin_array();
  for (const Placement& piece : plan->placements) {
    exactly(exactly(json.begin_array().whole(piece.item), piece.x), piece.y).boolean(piece.rotated);
    if (job.solid()) exactly(json, piece.z);
    json.end_array();
  }
  return json.end_array().end_object().str() + '\n';
}

std::string write_plain_file(const Job& job) {
  const auto across = [&](Measure width, Measure depth) {
    return width.to_string() + (job.solid() ? ' ' + depth.to_string() : "");
  };
  std::string text = std::to_string(piece_count(job)) + '\n' + across(job.width, job.depth) + '\n';
  for (const Item& item : job.items) {
    const std::string row = job.linear()
                                ? size_text(job, item)
                                : across(item.width, item.depth) + ' ' + item.height.to_string();
    for (std::int64_t copy = 0; copy < item.quantity; ++copy) text += row + '\n';
  }
  return text;
}

}  // namespace packproof
