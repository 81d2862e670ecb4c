#pragma once

#include <string>

#include "core/model/drawing.hpp"
#include "core/model/plan.hpp"
#include "core/model/stated_fields.hpp"
#include "core/text/json_writer.hpp"

namespace packproof {

// The ResultFormat and the PlanListings of pieces that are given by their corners. They add z and
// the depth for a problem that has them.

void write_corner(JsonWriter& json, const Job& job, const Placement& piece);
void write_corners(JsonWriter& json, const Job& job, const Plan& plan);
[[nodiscard]] Placement read_corner(const Job& job, const StatedFields& fields,
                                    const Placement* before);

[[nodiscard]] std::string corner_in_words(const Job& job, const Placement& piece);
void corners_for_spreadsheet(const Job& job, const Plan& plan, const RowSink& add);
void corners_for_terminal(const Job& job, const Plan& plan, const RowSink& add);

/// The strip itself.
[[nodiscard]] Drawing draw_strip(const Job& job, const Plan& plan);

}  // namespace packproof
