#pragma once

#include <array>
#include <string>
#include <string_view>

#include "core/model/plan.hpp"

namespace packproof {

/// A sheet of sticky labels in three columns. Sizes are in millimetres.
struct LabelSheet {
  std::string_view name;
  std::string_view about;
  std::string_view paper;
  int rows = 0;
  double width = 0;
  double height = 0;
  double left = 0;
  double top = 0;
  double gap = 0;  ///< Between two columns.
};

constexpr std::array<LabelSheet, 3> kLabelSheets{{
    {"L7160", "A4, 21 of 63.5 × 38.1 mm", "A4", 7, 63.5, 38.1, 7.21, 15.15, 2.54},
    {"3474", "A4, 24 of 70 × 37 mm", "A4", 8, 70, 37, 0, 0.5, 0},
    {"5160", "Letter, 30 of 2 5/8 × 1 in", "letter", 10, 66.675, 25.4, 4.7625, 12.7, 3.175},
}};

/// Throws an InputError that lists them.
[[nodiscard]] const LabelSheet& label_sheet_named(std::string_view name);

/// HTML with a label for each piece, sheet by sheet in the order that the saw frees them. Throws an
/// InputError for more than 30,000.
[[nodiscard]] std::string write_labels(const Job& job, const Plan& plan, const LabelSheet& sheet);

}  // namespace packproof
