#include "ui/panels/layout_panel.hpp"

#include <algorithm>
#include <cmath>
#include <string>
#include <utility>

#include "core/model/input_error.hpp"
#include "ui/look/landmarks.hpp"
#include "ui/look/widgets.hpp"
#include "ui/panels/bound_list.hpp"
#include "ui/picture/strip_frame.hpp"

namespace packproof::ui {
namespace {

constexpr double kZoomStep = 1.5;

void draw_centred_note(const ImRect& area, std::string_view text, bool on_card) {
  const float wrap = area.GetWidth() - px(64);
  const ImVec2 size = text_size(text, fonts().strong, wrap);
  const ImVec2 at = area.GetCenter() - size / 2;
  if (on_card) {
    ImGui::GetWindowDrawList()->AddRectFilled(at - px(16, 12), at + size + px(16, 12),
                                              colours().text, px(8));
  }
  draw_text(at, text, on_card ? colours().panel : colours().muted, fonts().strong, wrap);
}

std::string_view empty_note(const Workspace& workspace) {
  if (workspace.search().running()) return "Packing…";
  if (workspace.draft().rows.empty()) return "Add items, paste a list, or drop a file here.";
  return workspace.mistake() ? "Correct the list, then press Solve."
                             : "Press Solve to pack the items.";
}

/// Two lines in the footer: which item a piece is, and where it lies.
void draw_details(const Solution& solution, std::size_t index, const ImRect& area) {
  const Placement& piece = solution.result()->plan().placements[index];
  const Item& item = solution.job().items[piece.item];
  const std::size_t row = solution.row_of(piece.item);
  const std::string name =
      "Item " + std::to_string(row + 1) + (item.label.empty() ? "" : " · " + printable(item.label));
  const std::string place = item.width.to_string() + " × " + item.height.to_string() +
                            (piece.rotated ? ", rotated," : "") + " at x " + piece.x.to_string() +
                            ", y " + piece.y.to_string();
  ImDrawList* list = ImGui::GetWindowDrawList();
  list->PushClipRect(area.Min, area.Max, true);
  list->AddRectFilled(area.Min + px(0, 2), area.Min + px(6, 32), row_colour(row), px(3));
  draw_text(area.Min + px(14, 0), name, colours().text, fonts().body);
  draw_text(area.Min + px(14, 18), place, colours().muted, fonts().small);
  list->PopClipRect();
  landmark("piece-details", area.Min, area.Max);
}

}  // namespace

void LayoutPanel::draw(const Workspace& workspace, ViewState& view) {
  const ImRect area(ImGui::GetWindowPos(), ImGui::GetWindowPos() + ImGui::GetWindowSize());
  const Solution* solution = workspace.shown();
  if (solution == nullptr || !solution->result()) {
    draw_centred_note(area, empty_note(workspace), false);
    return;
  }
  const Result& result = *solution->result();
  if (std::exchange(result_, solution->result()) != solution->result()) picked_.reset();
  if (std::exchange(openings_, workspace.openings()) != workspace.openings()) camera_.fit();
  pieces_.show(*solution, workspace.outdated(),
               view.explain_bound ? &explained_bound(*solution, view) : nullptr);

  const Point extent{solution->job().width.to_double(), result.height().to_double()};
  const ImRect viewport(area.Min + ImVec2(ruler_width(extent.y) + px(6), px(36)),
                        area.Max - px(24, 80));
  camera_.frame(viewport, extent, pieces_.shortest_side());
  ImRect clip = camera_.viewport();
  clip.Expand(1);
  steer(clip);
  view.selected_row.reset();
  if (picked_ && !workspace.outdated()) {
    view.selected_row = solution->row_of(result.plan().placements[*picked_].item);
    if (ImGui::IsItemDeactivated()) view.scroll_to_row = view.selected_row;
  }

  const ImRect strip(camera_.to_screen({0, extent.y}), camera_.to_screen({extent.x, 0}));
  landmark("strip", strip.Min, strip.Max);
  draw_waste(strip, clip);
  ImGui::PushClipRect(clip.Min, clip.Max, true);
  pieces_.draw(*solution, camera_, clip);
  if (hovered_) outline(*hovered_, colours().muted);
  if (picked_) outline(*picked_, colours().text);
  ImGui::PopClipRect();
  draw_rulers(camera_, strip, clip, extent);
  draw_levels(camera_, strip, clip, result);
  if (workspace.outdated() && !workspace.search().running()) {
    draw_centred_note(
        clip, workspace.mistake() ? empty_note(workspace) : "The list has changed. Press Solve.",
        true);
  }

  const ImRect footer({area.Min.x + px(16), area.Max.y - px(46)}, area.Max - px(132, 8));
  if (const auto piece = hovered_ ? hovered_ : picked_) {
    draw_details(*solution, *piece, footer);
  } else {
    draw_text(footer.Min + px(0, 2), "Hatched areas are waste.\nPick an item for its details.",
              colours().muted, fonts().small);
  }
  draw_zoom_buttons(area.Max - px(16, 12));
}

void LayoutPanel::steer(const ImRect& clip) {
  const ImGuiIO& io = ImGui::GetIO();
  ImGui::SetCursorScreenPos(clip.Min);
  ImGui::InvisibleButton("layout", clip.GetSize());
  const bool over = ImGui::IsItemHovered() && ImGui::IsMousePosValid();
  const bool dragged = io.MouseDragMaxDistanceSqr[0] > px(4) * px(4);
  if (over && io.MouseWheel != 0) camera_.zoom(std::pow(1.25, io.MouseWheel), io.MousePos);
  if (ImGui::IsItemActive() && dragged) camera_.pan(io.MouseDelta);
  if (ImGui::IsItemActive() && dragged && camera_.zoomed())
    ImGui::SetMouseCursor(ImGuiMouseCursor_ResizeAll);
  hovered_ = over && !(ImGui::IsItemActive() && dragged)
                 ? pieces_.piece_at(camera_.to_strip(io.MousePos))
                 : std::nullopt;
  if (ImGui::IsItemDeactivated() && !dragged)
    picked_ = hovered_ == picked_ ? std::nullopt : hovered_;
}

void LayoutPanel::draw_zoom_buttons(ImVec2 bottom_right) {
  const float side = ImGui::GetFrameHeight();
  const ImVec2 min = bottom_right - ImVec2(3 * side, side);
  ImDrawList* list = ImGui::GetWindowDrawList();
  list->AddRectFilled(min, bottom_right, colours().panel, px(6));
  list->AddRect(min, bottom_right, colours().line, px(6));
  ImGui::SetCursorScreenPos(min);
  const ImVec2 middle = camera_.viewport().GetCenter();
  if (icon_button("zoom-out", Icon::kMinus, "Zoom out")) camera_.zoom(1 / kZoomStep, middle);
  ImGui::SameLine(0, 0);
  if (icon_button("zoom-in", Icon::kPlus, "Zoom in")) camera_.zoom(kZoomStep, middle);
  ImGui::SameLine(0, 0);
  if (icon_button("zoom-fit", Icon::kFit, "Show the whole strip")) camera_.fit();
}

void LayoutPanel::outline(std::size_t piece, ImU32 colour) const {
  ImRect box = pieces_.screen_box(piece, camera_);
  box.Expand(-px(0.5F));
  ImGui::GetWindowDrawList()->AddRect(box.Min, box.Max, colour, 0, 0, px(2));
}

}  // namespace packproof::ui
