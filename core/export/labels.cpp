#include "core/export/labels.hpp"

#include <cstddef>
#include <cstdint>
#include <vector>

#include "core/export/board_figure.hpp"
#include "core/export/markup.hpp"
#include "core/io/edges.hpp"
#include "core/model/cut_sizes.hpp"
#include "core/model/input_error.hpp"
#include "core/text/text.hpp"
#include "core/text/writing.hpp"

namespace packproof {
namespace {

constexpr std::int64_t kMostLabels = 30'000;
constexpr std::size_t kColumns = 3;

std::string style_of(const LabelSheet& sheet) {
  const auto mm = [](double length) { return number(length) + "mm"; };
  return "\n@page { size: " + std::string(sheet.paper) +
         "; margin: 0; }\nsection { display: grid; grid: auto-flow " + mm(sheet.height) +
         " / repeat(3, " + mm(sheet.width) + "); column-gap: " + mm(sheet.gap) +
         "; padding: " + mm(sheet.top) + " 0 0 " + mm(sheet.left) + R"(; }
section + section { break-before: page; }
div { display: flex; flex-direction: column; justify-content: center; padding: 0 5mm; overflow: hidden; }
b, p, small { margin: 0; white-space: nowrap; overflow: hidden; text-overflow: ellipsis; }
p { font-size: 13pt; }
small { font-size: 8.5pt; }
)";
}

std::vector<std::size_t> in_sawing_order(const Job& job, const Board& board) {
  std::vector<std::size_t> order;
  for (const CutStep& step : cut_steps(board, job.kerf))
    order.insert(order.end(), step.freed.begin(), step.freed.end());
  if (order.size() == board.pieces.size()) return order;
  order.clear();
  for (std::size_t piece = 0; piece < board.pieces.size(); ++piece) order.push_back(piece);
  return order;
}

std::string label_of(const Job& job, const Item& listed, const Board& board,
                     const DrawnPiece& piece) {
  const std::string edges = edges_text(listed.edges, job.lengthwise ? 'L' : 'H');
  const std::string size = placed_size(job, piece) + ' ' +
                           std::string(job.unit == Unit::kNone ? "" : name_of(job.unit)) + ' ' +
                           turn_mark(job, piece);
  return "<div>" + element("b", numbered(job, piece.item)) + element("p", trim(size)) +
         element("small", isolated(listed.material) +
                              (edges.empty() || listed.material.empty() ? "" : " · ") +
                              (edges.empty() ? "" : "edges " + edges)) +
         element("small", board.frame.caption) + "</div>";
}

}  // namespace

const LabelSheet& label_sheet_named(std::string_view name) {
  for (const LabelSheet& sheet : kLabelSheets) {
    if (lower_case(sheet.name) == lower_case(name)) return sheet;
  }
  throw InputError("there is no label sheet " + in_quotes(name) +
                   "; the sheets are L7160, 3474 and 5160");
}

std::string write_labels(const Job& job, const Plan& plan, const LabelSheet& sheet) {
  if (piece_count(job) - unplaced_count(plan) > kMostLabels)
    throw InputError("the plan passes the limit of 30,000 labels");
  const Job listed = as_listed(job);
  const std::size_t on_page = kColumns * static_cast<std::size_t>(sheet.rows);
  std::string body = "<section>";
  std::size_t count = 0;
  for (const Board& board : boards_of(job, plan)) {
    const std::vector<std::size_t> order = in_sawing_order(job, board);
    for (std::int64_t copy = 0; copy < board.frame.count; ++copy) {
      for (const std::size_t index : order) {
        if (count > 0 && count % on_page == 0) body += "</section>\n<section>";
        ++count;
        body += label_of(job, listed.items[board.pieces[index].item], board, board.pieces[index]);
      }
    }
  }
  return html_page("Labels", style_of(sheet), body + "</section>\n");
}

}  // namespace packproof
