#include "ui/panels/matrix_panel.hpp"

#include <imgui_internal.h>

#include <algorithm>
#include <cmath>
#include <string>

#include "core/model/matrices.hpp"
#include "ui/look/landmarks.hpp"
#include "ui/look/widgets.hpp"

namespace packproof::ui {
namespace {

void draw_row(const PackingMatrix& matrix, std::size_t row, ImVec2 at, float cell, ImU32 fill) {
  ImDrawList* list = ImGui::GetWindowDrawList();
  const auto left_of = [&](std::size_t band) { return at.x + static_cast<float>(band) * cell; };
  const float bottom = at.y + cell - (cell >= px(5) ? 1.F : 0.F);
  list->AddRectFilled(at, {left_of(matrix.bands.size()), bottom}, colours().panel);
  list->AddRectFilled({left_of(matrix.rows[row].first), at.y},
                      {left_of(matrix.rows[row].second), bottom}, fill);
  const ImFont* font = fonts().small;
  for (std::size_t band = 0; band < matrix.bands.size() && cell >= px(12); ++band) {
    const bool one = matrix.crosses(row, band);
    const char* digit = one ? "1" : "0";
    draw_text(ImVec2(left_of(band), at.y) + (ImVec2(cell, cell) - text_size(digit, font)) / 2,
              digit, one ? kInk : colours().hatch, font);
  }
}

void draw_matrix(const Solution& solution, const PackingMatrix& matrix,
                 std::optional<std::size_t> marked) {
  const float gutter = px(26);
  const auto columns = static_cast<float>(matrix.bands.size());
  const float cell =
      std::clamp(std::floor((ImGui::GetContentRegionAvail().x - gutter) / columns), 1.F, px(20));
  const ImVec2 corner = ImGui::GetCursorScreenPos() + ImVec2(gutter, 0);
  ImGui::Dummy({gutter + cell * columns, cell * static_cast<float>(matrix.rows.size())});
  landmark(("matrix-" + std::string(matrix.axis)).c_str());
  if (!ImGui::IsItemVisible()) return;
  for (std::size_t row = 0; row < matrix.rows.size(); ++row) {
    const std::size_t item = solution.row_of(solution.result()->plan().placements[row].item);
    const ImVec2 at = corner + ImVec2(0, static_cast<float>(row) * cell);
    draw_row(matrix, row, at, cell, row_colour(item));
    if (cell >= px(12)) {
      const std::string number = std::to_string(item + 1);
      const ImVec2 size = text_size(number, fonts().small);
      draw_text(at + ImVec2(-size.x - px(6), (cell - size.y) / 2), number, colours().muted,
                fonts().small);
    }
    if (marked == row) {
      ImGui::GetWindowDrawList()->AddRect(at, at + ImVec2(cell * columns, cell), colours().text, 0,
                                          0, px(1.5F));
    }
  }
}

}  // namespace

void draw_matrix_panel(const Solution& solution, std::optional<std::size_t> marked) {
  label("Packing matrices", 0, fonts().strong);
  vertical_space(-4);
  paragraph(
      std::string("Cut each axis at every edge of an item. A 1 says that the item of its row "
                  "crosses the band of its column. No two items share a column in ") +
          (solution.problem().has_size_on(Axis::kDeep) ? "all three matrices." : "both matrices."),
      colours().muted, fonts().small);
  for (const PackingMatrix& matrix : packing_matrices(solution.job(), solution.result()->plan())) {
    vertical_space(4);
    const char* across = matrix.axis == "x" ? "From left to right" : "From front to back";
    label(matrix.axis == "y" ? "From the bottom up" : across);
    vertical_space(-4);
    draw_matrix(solution, matrix, marked);
    std::string bands;
    for (const Measure band : matrix.bands)
      bands += (bands.empty() ? "" : ", ") + band.to_exact_string();
    paragraph("Bands (the packing vector): " + bands, colours().muted, fonts().small);
  }
}

}  // namespace packproof::ui
