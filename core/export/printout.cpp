#include "core/export/printout.hpp"

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <vector>

#include "core/export/board_figure.hpp"
#include "core/export/board_pages.hpp"
#include "core/export/markup.hpp"
#include "core/io/edges.hpp"
#include "core/io/material_results.hpp"
#include "core/io/result_text.hpp"
#include "core/model/cut_sizes.hpp"
#include "core/model/materials.hpp"
#include "core/text/text.hpp"
#include "core/text/writing.hpp"

namespace packproof {
namespace {

constexpr const char* kStyle = R"(
@page { margin: 14mm; }
body, :host { max-width: 182mm; }
h1 { font-size: 16pt; margin: 0 0 2mm; }
h2 { font-size: 12pt; margin: 0 0 2mm; break-after: avoid; }
h3 { font-size: 11pt; margin: 5mm 0 1mm; break-after: avoid; }
p { margin: 0 0 1.5mm; }
svg { display: block; margin-bottom: 2mm; }
table { width: 100%; border-collapse: collapse; }
th, td { text-align: left; padding: 0.8mm 2mm 0.8mm 0; border-bottom: 0.2mm solid #c5ccd8; overflow-wrap: anywhere; }
th { overflow-wrap: normal; vertical-align: bottom; }
tr, .block { break-inside: avoid; }
section { display: flow-root; font-size: 8.5pt; padding-top: 5mm; }
section td { padding-block: 0.25mm; }
section td + td, section th { white-space: nowrap; }
.page { break-before: page; padding-top: 0; }
.page:not(.beside) .tables { columns: 2; column-gap: 6mm; }
.tables > div { margin-bottom: 3mm; }
.beside svg { float: left; margin-right: 3mm; }
.beside .tables { display: flow-root; }
)";

std::string dimensions(const Job& job) {
  std::string text = job.problem->listings.container(job);
  if (job.kerf > 0) text += ", kerf " + length_text(job.kerf, job.unit);
  if (job.margin > 0) text += ", margin " + length_text(job.margin, job.unit);
  return text + ". " + counted(piece_count(job), "piece") + '.';
}

/// An offcut is taken from the rack, and so costs 0.
std::string what_to_buy(const Job& job, const Plan& plan) {
  if (job.stock.empty()) return {};
  const std::vector<Measure> prices = prices_of(job);
  const Materials materials = materials_of(job);
  std::vector<std::int64_t> used(materials.names.size() * prices.size());
  for (const Sheet& sheet : plan.sheets)
    used[materials.find(sheet.material) * prices.size() + sheet.stock] += sheet.count;
  TableRows rows = {{"Material", heading_in("Size", job.unit), "Quantity", "Price", "Cost"}};
  for (std::size_t index = 0; index < used.size(); ++index) {
    if (used[index] == 0) continue;
    const Stock& stock = job.stock[index % prices.size()];
    rows.push_back(
        {isolated(stock.material.empty() ? materials.names[index / prices.size()] : stock.material),
         size_text(stock), grouped(used[index]), stock.price ? stock.price->to_exact_string() : "",
         stock.price ? (*stock.price * used[index]).to_exact_string() : ""});
  }
  const bool priced =
      std::all_of(rows.begin(), rows.end(), [](const auto& row) { return !row.back().empty(); });
  if (rows.size() > 2)
    rows.push_back(
        {"", "Total", grouped(sheet_count(plan)), "", priced ? plan.value.to_exact_string() : ""});
  return html_table("What to buy", rows);
}

std::string material_lines(const Job& job, const Plan& plan) {
  const Materials materials = materials_of(job);
  if (!materials.several()) {
    const Materials named = named_materials(job);
    return named.several() && job.problem->listings.paper.is_cut
               ? element("p", "The materials " + material_list(named) +
                                  " are packed together, as if they were one.")
               : "";
  }
  std::string html;
  for (const std::string& name : materials.names)
    html += element("p", isolated(material_title(name)) + ": " +
                             material_value_text(job, plan_for_material(job, plan, name)) + '.');
  return html;
}

std::string banding(const Job& job) {
  TableRows rows = {{"Band", heading_in("Length", job.unit)}};
  for (const auto& [band, length] : band_lengths(job))
    rows.push_back({band.empty() ? "Edge band" : isolated(band), length.to_exact_string()});
  return html_table("Edge banding", rows);
}

std::string item_list(const Job& job) {
  const Job listed = as_listed(job);
  const bool banded = job.band_thickness > 0;
  TableRows rows = {{"No.", "Label", "Material", heading_in(banded ? "Cut size" : "Size", job.unit),
                     "Finished", "Edges", "Quantity", "Done"}};
  for (std::uint32_t index = 0; index < job.items.size(); ++index) {
    Item item = listed.items[index];
    const std::string edges = edges_text(item.edges, job.lengthwise ? 'L' : 'H');
    if (job.lengthwise && grain_axis(job) == Axis::kAcross) turn(item);
    rows.push_back({numbered(job, index, false), isolated(item.label), isolated(item.material),
                    size_text(job, job.items[index]),
                    banded && !edges.empty() ? size_text(job, item) : "", edges,
                    grouped(item.quantity), "☐"});
  }
  return html_table(job.problem->listings.paper.items, rows);
}

/// Only of the marks that the pages have.
std::string key_to_figures(const Job& job, const std::vector<Board>& boards) {
  bool turned = false;
  bool grained = false;
  bool sawn = false;
  for (const Board& board : boards) {
    sawn = sawn || (!board.sawing.cuts.empty() && !job.problem->has_one_size());
    for (const DrawnPiece& piece : board.pieces) {
      turned = turned || piece.rotated;
      grained = grained || (!piece.rotated && !turn_mark(job, piece).empty());
    }
  }
  std::string text = turned ? "↻ marks a piece that is turned. " : "";
  if (grained) text += "A straight arrow shows the grain of a part that may not turn. ";
  if (sawn)
    text +=
        "Cuts are numbered in white on black. The fence is set to the width of what comes off, "
        "without the kerf. ";
  if (job.problem->sizes.size() > 2)
    text +=
        "Each level is seen from above. Dashes show the boxes that it stands on, and grey boxes "
        "reach up from below.";
  return element("p", trim(text));
}

}  // namespace

std::string write_printout(const Job& job, const Result& result) {
  const Plan& plan = result.plan();
  const std::string title = job.problem->listings.paper.title;
  const std::vector<Board> boards = boards_of(job, plan);
  std::string body = element("h1", title) + element("p", dimensions(job)) +
                     element("p", result_sentence(result)) + material_lines(job, plan) +
                     element("p", unplaced_text(job, result));
  if (defeats_saw(job, boards))
    body += element("p", std::string(kDefeatsSaw) +
                             " For one, choose edge-to-edge (guillotine) cuts and solve again.");
  body += key_to_figures(job, boards) + what_to_buy(job, plan) + banding(job) + item_list(job);
  for (const Board& board : boards) body += board_pages(job, board);
  return html_page(title, kStyle, body);
}

}  // namespace packproof
