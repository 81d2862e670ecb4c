#include "core/strip/listings.hpp"

#include <array>
#include <span>
#include <vector>

#include "core/text/measures.hpp"

namespace packproof {
namespace {

struct Coordinate {
  const char* key;
  Measure Placement::*value;
};

std::span<const Coordinate> coordinates_of(const Job& job) {
  static constexpr std::array<Coordinate, 6> kAll{{{"x", &Placement::x},
                                                   {"y", &Placement::y},
                                                   {"width", &Placement::width},
                                                   {"height", &Placement::height},
                                                   {"z", &Placement::z},
                                                   {"depth", &Placement::depth}}};
  return {kAll.data(), job.problem->has_size_on(Axis::kDeep) ? 6U : 4U};
}

/// The label comes second, or where it could be long, last.
void list_corners(const Job& job, const Plan& plan, Unit unit, bool label_last,
                  const RowSink& add) {
  std::vector<std::string> cells = {"item"};
  const auto finish = [&](const char* rotated, const std::string& label) {
    cells.emplace_back(rotated);
    cells.insert(label_last ? cells.end() : cells.begin() + 1, label);
    add(cells);
  };
  for (const Coordinate& coordinate : coordinates_of(job))
    cells.push_back(heading_in(coordinate.key, unit));
  finish("rotated", "label");
  for (const Placement& piece : plan.placements) {
    cells = {std::to_string(piece.item + 1)};
    for (const Coordinate& coordinate : coordinates_of(job))
      cells.push_back((piece.*coordinate.value).to_exact_string());
    finish(piece.rotated ? "yes" : "no", job.items[piece.item].label);
  }
}

}  // namespace

void write_corner(JsonWriter& json, const Job& job, const Placement& piece) {
  json.begin_object().key("item").whole(piece.item).key("label").text(job.items[piece.item].label);
  for (const auto& [key, value] : coordinates_of(job)) json.key(key).measure(piece.*value);
  json.key("rotated").boolean(piece.rotated).end_object();
}

void write_corners(JsonWriter& json, const Job& job, const Plan& plan) {
  json.begin_array();
  for (const Placement& piece : plan.placements) write_corner(json, job, piece);
  json.end_array();
}

Placement read_corner(const Job& job, const StatedFields& fields, const Placement* /*before*/) {
  Placement piece{.rotated = fields.equals("rotated", "true")};
  for (const auto& [key, value] : coordinates_of(job)) piece.*value = fields.measure(key);
  return piece;
}

std::string corner_in_words(const Job& job, const Placement& piece) {
  return std::string(piece.rotated ? "rotated, " : "") + "at x " + piece.x.to_exact_string() +
         ", y " + piece.y.to_exact_string() +
         (job.problem->has_size_on(Axis::kDeep) ? ", z " + piece.z.to_exact_string() : "");
}

void corners_for_spreadsheet(const Job& job, const Plan& plan, const RowSink& add) {
  list_corners(job, plan, job.unit, false, add);
}

void corners_for_terminal(const Job& job, const Plan& plan, const RowSink& add) {
  list_corners(job, plan, Unit::kNone, true, add);
}

Drawing draw_strip(const Job& job, const Plan& plan) {
  Drawing drawing{job.width, plan.value};
  drawing.frames.push_back(
      {{0, 0, job.width, plan.value},
       job.width.to_exact_string() + " × " + length_text(plan.value, job.unit)});
  for (const Placement& piece : plan.placements)
    drawing.pieces.push_back(
        {{piece.x, piece.y, piece.width, piece.height}, piece.item, 0, piece.rotated});
  drawing.text_height = job.width.to_double() / 45;
  return drawing;
}

}  // namespace packproof
