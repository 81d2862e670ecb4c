#pragma once

#include <string>

#include "core/model/drawing.hpp"
#include "core/model/plan.hpp"
#include "core/model/stated_fields.hpp"
#include "core/text/json_writer.hpp"

namespace packproof {

// The ResultFormat and the PlanListings of bins and machines.

void write_bars(JsonWriter& json, const Job& job, const Plan& plan);

/// A piece without a start follows the one before it as closely as the job allows.
[[nodiscard]] Placement read_bar_piece(const Job& job, const StatedFields& fields,
                                       const Placement* before);

[[nodiscard]] std::string span_in_words(const Job& job, const Placement& piece);
void bars_for_spreadsheet(const Job& job, const Plan& plan, const RowSink& add);
void bars_for_terminal(const Job& job, const Plan& plan, const RowSink& add);

/// A bar for each group of identical ones, from the top down.
[[nodiscard]] Drawing draw_bars(const Job& job, const Plan& plan);

}  // namespace packproof
