#include "core/export/printout.hpp"

#include <vector>

#include "core/export/svg.hpp"
#include "core/io/result_text.hpp"
#include "core/text/text.hpp"
#include "core/text/writing.hpp"

namespace packproof {
namespace {

// The app prints the printout from a shadow tree, where `:host` stands for the body.
constexpr std::string_view kHead = R"(<!doctype html>
<html lang="en">
<meta charset="utf-8">
<title>Cutting plan</title>
<style>
@page { margin: 14mm; }
body, :host { font: 10.5pt/1.4 Inter, Helvetica, Arial, sans-serif; color: #1b2230; max-width: 182mm; margin: auto; print-color-adjust: exact; -webkit-print-color-adjust: exact; }
h1 { font-size: 16pt; margin: 4mm 0 1mm; }
h2 { font-size: 12pt; margin: 5mm 0 1mm; break-after: avoid; }
p { margin: 0 0 1mm; }
svg { display: block; width: 100%; height: auto; max-height: 225mm; }
table { width: 100%; border-collapse: collapse; }
th, td { text-align: left; padding: 1mm 3mm 1mm 0; border-bottom: 0.2mm solid #c5ccd8; overflow-wrap: anywhere; }
th, td:first-child { overflow-wrap: normal; }
tr { break-inside: avoid; }
</style>
<h1>Cutting plan</h1>
)";

std::string row_of(const std::vector<std::string>& cells, const std::string& tag = "td") {
  std::string html = "<tr>";
  for (const std::string& cell : cells)
    html.append("<" + tag + '>').append(escape_markup(cell)).append("</" + tag + '>');
  return html + "</tr>\n";
}

std::string table_head(const std::string& title, const std::vector<std::string>& headings) {
  return "<h2>" + title + "</h2>\n<table><thead>" + row_of(headings, "th") + "</thead>\n";
}

std::string dimensions(const Job& job) {
  std::string text = job.problem->listings.container(job);
  if (job.kerf > 0) text += ", kerf " + length_text(job.kerf, job.unit);
  if (job.margin > 0) text += ", margin " + length_text(job.margin, job.unit);
  return text + ". " + counted(piece_count(job), "piece") + '.';
}

std::string parts_list(const Job& job) {
  std::string html =
      table_head("Parts", {"Item", "Label", heading_in("Size", job.unit), "Quantity", "Done"});
  for (std::size_t index = 0; index < job.items.size(); ++index) {
    const Item& item = job.items[index];
    html += row_of({std::to_string(index + 1), isolated(item.label), size_text(job, item),
                    grouped(item.quantity), "☐"});
  }
  return html + "</table>\n";
}

/// Nothing for a table that has only its headings.
std::string listed_as(const char* title, PlanListings::Table table, const Job& job,
                      const Plan& plan) {
  std::string html;
  std::size_t rows = 0;
  if (table != nullptr) {
    table(job, plan, [&](const std::vector<std::string>& cells) {
      html += rows++ == 0 ? table_head(title, cells) : row_of(cells);
    });
  }
  return rows > 1 ? html + "</table>\n" : "";
}

std::string stock_used(const Job& job, const Plan& plan) {
  if (job.stock.empty()) return {};
  const std::vector<Measure> prices = prices_of(job);
  std::vector<std::int64_t> used(prices.size());
  for (const Sheet& sheet : plan.sheets) used[sheet.stock] += sheet.count;
  std::string html =
      table_head("Stock", {"Stock", "Material", heading_in("Size", job.unit), "Used", "Cost"});
  for (std::size_t index = 0; index < used.size(); ++index) {
    const Stock& stock = job.stock[index];
    if (used[index] == 0) continue;
    html += row_of({std::to_string(index + 1), isolated(stock.material), size_text(stock),
                    grouped(used[index]),
                    stock.price ? (prices[index] * used[index]).to_exact_string() : ""});
  }
  return html + "</table>\n";
}

std::string paragraph_of(const std::string& text) {
  return text.empty() ? "" : "<p>" + escape_markup(text) + "</p>\n";
}

}  // namespace

std::string write_printout(const Job& job, const Result& result) {
  const PlanListings& listings = job.problem->listings;
  const Plan& plan = result.plan();
  return std::string(kHead) + paragraph_of(dimensions(job)) +
         paragraph_of(result_sentence(result)) + paragraph_of(unplaced_text(job, result)) +
         stock_used(job, plan) + write_svg(job, result) + parts_list(job) +
         listed_as(listings.printed_title, listings.printed, job, plan) +
         listed_as("Cuts", listings.cuts, job, plan) + "</html>\n";
}

}  // namespace packproof
