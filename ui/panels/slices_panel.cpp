#include "ui/panels/slices_panel.hpp"

#include <imgui_internal.h>

#include <algorithm>
#include <cstddef>
#include <string>
#include <vector>

#include "core/io/result_text.hpp"
#include "core/text/text.hpp"
#include "ui/look/landmarks.hpp"
#include "ui/look/widgets.hpp"
#include "ui/picture/strip_frame.hpp"

namespace packproof::ui {
namespace {

/// Consecutive slices of one piece that lie at the same x.
struct Slab {
  std::size_t piece = 0;
  Measure x;
  Measure bottom;
  Measure top;
};

/// In each row the pieces stand from the left, those that end last first.
std::vector<Slab> slabs_of(const Job& job, const std::vector<Placement>& pieces) {
  const auto end_of = [&](const Placement& piece) { return piece.y + piece.height + job.kerf; };
  std::vector<Measure> cuts;
  for (const Placement& piece : pieces) cuts.insert(cuts.end(), {piece.y, end_of(piece)});
  std::sort(cuts.begin(), cuts.end());
  cuts.erase(std::unique(cuts.begin(), cuts.end()), cuts.end());
  std::vector<Measure> used(cuts.size(), job.margin);
  std::vector<Slab> slabs;
  for (std::size_t index = 0; index < pieces.size(); ++index) {
    const Placement& piece = pieces[index];
    auto row = static_cast<std::size_t>(std::lower_bound(cuts.begin(), cuts.end(), piece.y) -
                                        cuts.begin());
    for (; cuts[row] < end_of(piece); ++row) {
      if (cuts[row] == piece.y || slabs.back().x != used[row])
        slabs.push_back({index, used[row], cuts[row], cuts[row]});
      slabs.back().top =
          std::max(slabs.back().bottom, std::min(cuts[row + 1], piece.y + piece.height));
      used[row] = used[row] + piece.width + job.kerf;
    }
  }
  return slabs;
}

}  // namespace

void draw_slices_panel(const Solution& solution) {
  paragraph(slicing_sentence(solution.scaling(), solution.findings()), 0, fonts().strong);
  vertical_space(-4);
  paragraph(
      "Items keep their rows, but their slices may slide sideways; a letter is one piece. No real "
      "layout is lower than "
      "the best of these.",
      colours().muted, fonts().small);
  Plan plan = solution.scaling().to_plan(solution.findings().slicing.pieces);
  std::stable_sort(
      plan.placements.begin(), plan.placements.end(),
      [](const Placement& a, const Placement& b) { return a.y + a.height > b.y + b.height; });
  const Point extent{solution.job().width.to_double(), plan.value.to_double()};
  const ImVec2 corner = ImGui::GetCursorScreenPos();
  Camera camera;
  camera.frame({corner + ImVec2(ruler_width(extent.y) - px(6), px(8)),
                corner + ImGui::GetContentRegionAvail() - px(8, 28)},
               extent, extent.x);
  const ImRect strip(camera.to_screen({0, extent.y}), camera.to_screen({extent.x, 0}));
  landmark("slices", strip.Min, strip.Max);
  ImRect clip = camera.viewport();
  clip.Expand(1);
  draw_waste(strip, clip);
  ImDrawList* list = ImGui::GetWindowDrawList();
  for (const Slab& slab : slabs_of(solution.job(), plan.placements)) {
    const Placement& piece = plan.placements[slab.piece];
    const ImVec2 min = camera.to_screen({slab.x.to_double(), slab.top.to_double()});
    const ImVec2 max =
        camera.to_screen({(slab.x + piece.width).to_double(), slab.bottom.to_double()});
    const ImU32 fill = row_colour(solution.row_of(piece.item));
    list->AddRectFilled(min, max, blend(fill, kInk, 0.42F));
    // Only a piece's own ends are ruled, so that its slabs read as one shape.
    list->AddRectFilled(min + ImVec2(1, slab.top == piece.y + piece.height ? 1 : 0),
                        max - ImVec2(1, slab.bottom == piece.y ? 1 : 0), fill);
    const std::string letter = letters_for(slab.piece);
    const ImVec2 size = text_size(letter, fonts().small);
    if (size.x + 2 < max.x - min.x && size.y < max.y - min.y)
      draw_text((min + max - size) / 2, letter, kInk, fonts().small);
  }
  draw_rulers(camera, strip, clip, extent);
}

}  // namespace packproof::ui
