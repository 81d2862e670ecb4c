#include "core/bins/listings.hpp"

#include <utility>
#include <vector>

#include "core/bins/bars.hpp"
#include "core/bins/checker.hpp"
#include "core/text/measures.hpp"
#include "core/text/text.hpp"
#include "core/text/writing.hpp"

namespace packproof {
namespace {

/// "2200 rail, 900"
std::string contents_text(const Job& job, const BarGroup& group) {
  std::string text;
  for (const BarPiece& piece : group.pieces) {
    const std::string& label = job.items[piece.item].label;
    text += (text.empty() ? "" : ", ") + piece.size.to_exact_string();
    if (!label.empty()) text += ' ' + label;
  }
  return text;
}

/// Visits every bar, also each of those from stock that are cut alike, with its row of the stock.
template <typename Visit>
void for_each_bar(const Job& job, const Plan& plan, Visit visit) {
  std::size_t number = 0;
  for (const BarContents& bar : bars_of(job, plan)) {
    const Sheet sheet = job.stock.empty() ? Sheet() : plan.sheets[number++];
    for (std::int64_t copy = 0; copy < sheet.count; ++copy) visit(bar, sheet.stock);
  }
}

/// Bars from stock differ, and the second column then says which one a row is about.
RowSink with_stock(const Job& job, const RowSink& add, std::string which) {
  return [&job, &add, which = std::move(which)](std::vector<std::string> cells) {
    if (!job.stock.empty()) cells.insert(cells.begin() + 1, which);
    add(cells);
  };
}

}  // namespace

void write_bars(JsonWriter& json, const Job& job, const Plan& plan) {
  json.begin_array();
  for_each_bar(job, plan, [&](const BarContents& bar, std::uint32_t /*stock*/) {
    json.begin_array();
    for (const BarPiece& piece : bar) {
      json.begin_object()
          .key("item")
          .whole(piece.item)
          .key("label")
          .text(job.items[piece.item].label);
      json.key("size").measure(piece.size).key(bar_words(job).start_key).measure(piece.start);
      json.end_object();
    }
    json.end_array();
  });
  json.end_array();
}

Placement read_bar_piece(const Job& job, const StatedFields& fields, const Placement* before) {
  Placement piece{.x = job.margin, .width = fields.measure("size")};
  if (fields.has(bar_words(job).start_key)) {
    piece.x = fields.measure(bar_words(job).start_key);
  } else if (before != nullptr) {
    piece.x = before->x + before->width + job.kerf;
  }
  return piece;
}

std::string span_in_words(const Job& job, const Placement& piece) {
  return bar_text(job, piece) + ", from " + piece.x.to_exact_string() + " to " +
         (piece.x + piece.width).to_exact_string();
}

void bars_for_spreadsheet(const Job& job, const Plan& plan, const RowSink& add) {
  with_stock(job, add, "stock")({bar_words(job).one, "item", "label", heading_in("start", job.unit),
                                 heading_in("size", job.unit)});
  std::size_t number = 0;
  for_each_bar(job, plan, [&](const BarContents& bar, std::uint32_t stock) {
    ++number;
    const RowSink add_piece = with_stock(job, add, std::to_string(stock + 1));
    for (const BarPiece& piece : bar)
      add_piece({std::to_string(number), std::to_string(piece.item + 1),
                 job.items[piece.item].label, piece.start.to_exact_string(),
                 piece.size.to_exact_string()});
  });
  for (const auto& [item, quantity] : plan.unplaced) {
    for (std::int64_t copy = 0; copy < quantity; ++copy)
      add({"unplaced", "", std::to_string(item + 1), job.items[item].label, "",
           job.items[item].width.to_exact_string()});
  }
}

void bars_for_terminal(const Job& job, const Plan& plan, const RowSink& add) {
  with_stock(job, add, "stock")({std::string(job.problem->name), bar_words(job).spare, "sizes"});
  for (const BarGroup& group : grouped_bars(job, plan))
    with_stock(job, add, stock_name(group))(
        {std::to_string(group.count), group.left.to_exact_string(), contents_text(job, group)});
}

Drawing draw_bars(const Job& job, const Plan& plan) {
  const std::vector<BarGroup> groups = grouped_bars(job, plan);
  const Measure length = bar_length(job, plan);
  const Measure thickness = share_of(length, 25);
  Drawing drawing{length, thickness * (2 * static_cast<std::int64_t>(groups.size()) - 1)};
  Measure y = drawing.height - thickness;
  for (const BarGroup& group : groups) {
    const std::string name = job.stock.empty() ? "" : isolated(stock_name(group)) + ' ';
    drawing.frames.push_back({{0, y, group.length, thickness},
                              name + "× " + grouped(group.count) + ", " +
                                  length_text(group.left, job.unit) + ' ' + bar_words(job).spare,
                              group.count});
    for (const BarPiece& piece : group.pieces)
      drawing.pieces.push_back(
          {{piece.start, y, piece.size, thickness}, piece.item, drawing.frames.size() - 1});
    y = y - thickness * 2;
  }
  drawing.text_height = length.to_double() / 60;
  return drawing;
}

}  // namespace packproof
