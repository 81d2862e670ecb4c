#pragma once

#include <cstddef>
#include <string>

#include "core/model/plan.hpp"
#include "core/text/json_writer.hpp"

namespace packproof {

// A checked plan with sheets or cuts, in JSON, words and tables.

void write_sheets(JsonWriter& json, const Job& job, const Plan& plan);

// Each is a ResultFormat::write_more.
void write_sheet_count(JsonWriter& json, const Job& job, const Plan& plan);
void write_bar_stock(JsonWriter& json, const Job& job, const Plan& plan);
void write_strip_cuts(JsonWriter& json, const Job& job, const Plan& plan);

/// "Stock 1220 × 2440 mm, 600 × 1200 mm oak"
[[nodiscard]] std::string stock_text(const Job& job);

/// "Sheet 2", "Sheet 2 × 5" for five alike, or "Strip 2".
[[nodiscard]] std::string sheet_title(const Job& job, const Plan& plan, std::size_t sheet);

/// "oak, 1220 × 2440"
[[nodiscard]] std::string sheet_kind(const Job& job, const Plan& plan, const Sheet& sheet);

[[nodiscard]] std::string sheet_place_in_words(const Job& job, const Placement& piece);

void sheets_for_spreadsheet(const Job& job, const Plan& plan, const RowSink& add);
void sheets_for_terminal(const Job& job, const Plan& plan, const RowSink& add);
void rolls_for_spreadsheet(const Job& job, const Plan& plan, const RowSink& add);
void rolls_for_terminal(const Job& job, const Plan& plan, const RowSink& add);
void list_cuts(const Job& job, const Plan& plan, const RowSink& add);

}  // namespace packproof
