#include "ui/look/shaped_field.hpp"

#include <imgui_internal.h>
#include <imgui_stdlib.h>

#include <algorithm>
#include <cmath>
#include <string_view>
#include <vector>

#include "core/model/input_error.hpp"
#include "core/text/writing.hpp"
#include "ui/look/line_atlas.hpp"
#include "ui/look/shaped_text.hpp"
#include "ui/look/theme.hpp"

namespace packproof::ui {
namespace {

using Selection = ImStb::STB_TexteditState;

/// A place between two clusters.
struct Stop {
  int character = 0;  ///< How many lie before it, which is how ImGui counts.
  float x = 0;
};

/// Where the clusters of the field being edited lie.
class Ruler {
 public:
  void measure(const std::string& text, const TextLine& line) {
    if (text == text_ && generation_ == line_atlas().generation()) return;
    text_ = text;
    generation_ = line_atlas().generation();
    stops_ = {Stop{}};
    std::vector<std::string> clusters;
    std::size_t start = 0;
    for (const std::size_t end : cluster_ends(text)) {
      clusters.push_back(printable(std::string_view(text).substr(start, end - start)));
      stops_.push_back(
          {stops_.back().character + ImTextCountCharsFromUtf8(&text[start], text.data() + end)});
      start = end;
    }
    extents_ = line_atlas().extents(line, clusters);
    for (std::size_t index = 0; index < extents_.size(); ++index) {
      const auto [left, right] = extents_[index];
      // A space or a comma runs the way of the letters before it.
      const bool leftward = has_right_to_left(clusters[index]) ||
                            (index > 0 && std::abs(extents_[index - 1].left - right) < 1 &&
                             (clusters[index][0] < '0' || clusters[index][0] > '9'));
      if (index == 0) stops_[0].x = leftward ? right : left;
      stops_[index + 1].x = leftward ? left : right;
    }
  }

  /// The first stop at or behind a character, or that many stops further.
  [[nodiscard]] Stop stop_from(int character, int steps = 0) const {
    const auto before = std::count_if(stops_.begin(), stops_.end(),
                                      [&](Stop stop) { return stop.character < character; });
    return stops_[std::clamp<std::ptrdiff_t>(before + steps, 0, std::ssize(stops_) - 1)];
  }

  [[nodiscard]] Stop stop_near(float x) const {
    return *std::min_element(stops_.begin(), stops_.end(),
                             [&](Stop a, Stop b) { return std::abs(a.x - x) < std::abs(b.x - x); });
  }

  /// In text of both directions, what is selected need not lie together.
  [[nodiscard]] std::vector<Extent> selected(const Selection& selection) const {
    const auto [from, to] = std::minmax(selection.select_start, selection.select_end);
    std::vector<Extent> extents;
    for (std::size_t index = 0; index < extents_.size(); ++index) {
      if (from <= stops_[index].character && stops_[index].character < to)
        extents.push_back(extents_[index]);
    }
    return extents;
  }

 private:
  std::string text_;
  unsigned generation_ = 0;
  std::vector<Stop> stops_;
  std::vector<Extent> extents_;
};

Ruler ruler;

void move_caret(Selection& selection, int anchor, int caret) {
  selection.select_start = anchor;
  selection.cursor = selection.select_end = caret;
}

/// Does again what ImGui has just done by the places of its own glyphs. `left` is the text's edge.
void correct_caret(ImGuiInputTextState& state, const Selection& before, float left,
                   bool right_to_left) {
  const ImGuiIO& io = ImGui::GetIO();
  const bool selected = before.select_start != before.select_end;
  const int anchor = selected ? before.select_start : before.cursor;
  const int arrow = static_cast<int>(ImGui::IsKeyPressed(ImGuiKey_RightArrow)) -
                    static_cast<int>(ImGui::IsKeyPressed(ImGuiKey_LeftArrow));
  if (io.MouseDown[0] && !state.SelectedAllMouseLock) {
    if (io.MouseClickedLastCount[0] > 1) return state.SelectAll();
    const int caret = ruler.stop_near(io.MousePos.x - left).character;
    move_caret(state.Stb, io.MouseClicked[0] && !io.KeyShift ? caret : anchor, caret);
  } else if (arrow != 0 && !io.KeyCtrl) {
    const int step = right_to_left ? -arrow : arrow;
    int caret = ruler.stop_from(before.cursor, step).character;
    if (selected && !io.KeyShift)
      caret = step > 0 ? std::max(anchor, before.select_end) : std::min(anchor, before.select_end);
    move_caret(state.Stb, io.KeyShift ? anchor : caret, caret);
  }
}

/// Makes the glyphs, the selection and the caret that ImGui has drawn invisible.
void hide_all_but_frame(ImDrawList& list, int first_vertex) {
  const ImU32 frame = ImGui::GetColorU32(ImGuiCol_FrameBg);
  for (int index = first_vertex; index < list.VtxBuffer.Size; ++index) {
    ImU32& colour = list.VtxBuffer[index].col;
    if (((colour ^ frame) & ~IM_COL32_A_MASK) != 0) colour = 0;
  }
}

}  // namespace

bool input_text(const char* id, const char* hint, std::string& text, ImGuiInputTextFlags flags) {
  ImDrawList& list = *ImGui::GetWindowDrawList();
  const int first_vertex = list.VtxBuffer.Size;
  const ImGuiID key = ImGui::GetID(id);
  const bool was_active = ImGui::GetActiveID() == key;
  const Selection before = ImGui::GetCurrentContext()->InputTextState.Stb;
  const bool changed = ImGui::InputTextWithHint(id, hint, &text, flags);
  if (!ImGui::IsItemVisible() || !needs_shaping(text, ImGui::GetFont())) return changed;
  hide_all_but_frame(list, first_vertex);

  const std::string shown = printable(text);
  const TextLine line{shown, ImGui::GetFont(), starts_right_to_left(text)};
  const ImRect frame(ImGui::GetItemRectMin(), ImGui::GetItemRectMax());
  const ImRect room(frame.Min + ImGui::GetStyle().FramePadding,
                    frame.Max - ImGui::GetStyle().FramePadding);
  const float spare = room.GetWidth() - std::ceil(line_atlas().width(line));
  float shift = line.right_to_left ? spare : 0;
  const ImU32 ink = ImGui::GetColorU32(ImGuiCol_Text);
  list.PushClipRect(frame.Min, frame.Max, true);
  ImGuiInputTextState* state = ImGui::GetInputTextState(key);
  if (state != nullptr && ImGui::IsItemActive()) {
    ruler.measure(text, line);
    float& scrolled = *ImGui::GetStateStorage()->GetFloatRef(key);
    if (was_active && spare < 0) shift = std::clamp(scrolled, spare, 0.F);
    if (was_active && !changed)
      correct_caret(*state, before, room.Min.x + shift, line.right_to_left);
    const float caret = std::round(ruler.stop_from(state->Stb.cursor).x);
    scrolled = shift = std::clamp(shift, -caret, std::max(0.F, room.GetWidth()) - caret);
    const auto fill = [&](float left, float right, ImU32 colour) {
      list.AddRectFilled({room.Min.x + shift + std::round(left), room.Min.y},
                         {room.Min.x + shift + std::round(right), room.Max.y}, colour);
    };
    for (const auto [left, right] : ruler.selected(state->Stb))
      fill(left, right, ImGui::GetColorU32(ImGuiCol_TextSelectedBg));
    fill(caret, caret + px(1), ink);
  }
  line_atlas().draw(line, ImFloor(room.Min + ImVec2(shift, 0)), ink,
                    {list.GetClipRectMin(), list.GetClipRectMax()});
  list.PopClipRect();
  return changed;
}

}  // namespace packproof::ui
