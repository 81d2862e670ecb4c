#include "ui/panels/import_table.hpp"

#include <algorithm>
#include <cmath>
#include <string>
#include <utility>

#include "core/text/text.hpp"
#include "ui/look/widgets.hpp"

namespace packproof::ui {
namespace {

using Fate = RowReport::Fate;

class ImportTable {
 public:
  ImportTable(const Question& question, std::size_t& first_column)
      : question_(&question), left_(ImGui::GetCursorScreenPos().x) {
    const float width = ImGui::GetContentRegionAvail().x;
    line_width_ =
        text_size(std::to_string(question.table.rows.size()) + '0', fonts().small).x + px(8);
    fate_width_ = std::clamp(width / 7, px(72), px(190));
    const float room = width - line_width_ - fate_width_;
    shown_ = std::clamp<std::size_t>(
        static_cast<std::size_t>(std::max(1.F, room / px(width < px(600) ? 88 : 102))), 1,
        question.column_count());
    column_width_ = std::floor(std::min(room / static_cast<float>(shown_),
                                        px(question.table.columns.empty() ? 600 : 200)));
    first_ = first_column = std::min(first_column, question.column_count() - shown_);
    if (shown_ < question.column_count()) draw_pager(first_column);
  }

  std::optional<Incoming> draw() {
    if (!question_->table.columns.empty()) draw_roles();
    ImGuiListClipper clipper;
    clipper.Begin(static_cast<int>(question_->table.rows.size()),
                  ImGui::GetFrameHeightWithSpacing());
    while (clipper.Step()) {
      for (int index = clipper.DisplayStart; index < clipper.DisplayEnd; ++index)
        draw_row(question_->table.rows[static_cast<std::size_t>(index)]);
    }
    return std::move(next_);
  }

 private:
  [[nodiscard]] float x_of(std::size_t column) const {
    return left_ + line_width_ + static_cast<float>(column - first_) * column_width_;
  }

  void draw_pager(std::size_t& first_column) const {
    const std::size_t count = question_->column_count();
    ImGui::AlignTextToFramePadding();
    label("Columns " + std::to_string(first_ + 1) + " to " + std::to_string(first_ + shown_) +
              " of " + std::to_string(count),
          colours().muted);
    align_right(2 * ImGui::GetFrameHeight() + px(4));
    ImGui::BeginDisabled(first_ == 0);
    if (icon_button("earlier-columns", Icon::kLeft, "Earlier columns"))
      first_column -= std::min(first_, shown_);
    ImGui::EndDisabled();
    ImGui::SameLine(0, px(4));
    ImGui::BeginDisabled(first_ + shown_ == count);
    if (icon_button("later-columns", Icon::kRight, "Later columns")) first_column += shown_;
    ImGui::EndDisabled();
  }

  void draw_roles() {
    const float top = ImGui::GetCursorScreenPos().y;
    for (std::size_t column = first_; column < first_ + shown_; ++column) {
      const std::string name = "role-" + std::to_string(column + 1);
      const std::string title = question_->role_title(column);
      ImGui::SetCursorScreenPos({x_of(column), top});
      if (!begin_choice(name.c_str(), title, column_width_ - px(4), px(260))) continue;
      for (const RoleChoice& choice : role_choices(*question_->incoming.options.problem)) {
        if (menu_entry(("role-" + std::string(name_of(choice.role))).c_str(), choice.title,
                       choice.about, title == choice.title))
          next_ = question_->with_role(column, choice.role);
      }
      end_menu();
    }
    const float y = top + ImGui::GetFrameHeight() + px(2);
    for (std::size_t column = first_; column < first_ + shown_; ++column)
      write({x_of(column) + px(8), y}, question_->heading(column), column_width_ - px(14),
            colours().text, fonts().strong);
    ImGui::SetCursorScreenPos({left_, y});
    ImGui::Dummy({1, ImGui::GetFrameHeight()});
  }

  static void write(ImVec2 at, std::string_view text, float width, ImU32 colour,
                    const ImFont* font) {
    draw_text({at.x, at.y + std::floor((ImGui::GetFrameHeight() - font->FontSize) / 2)},
              shortened(text, font, width), colour, font);
  }

  void draw_cell(const RowReport& row, std::size_t column, float top, bool editable) {
    std::string text = column < row.cells.size() ? row.cells[column] : "";
    if (editable) {
      ImGui::SetCursorScreenPos({x_of(column), top});
      const std::string name =
          "line-" + std::to_string(row.line) + "-cell-" + std::to_string(column + 1);
      if (text_field(name.c_str(), text, "", column_width_ - px(4), false))
        next_ = question_->with_cell(row.line, column, std::move(text));
      return;
    }
    const bool used =
        question_->table.columns.empty() || question_->table.columns[column].role < Role::kSerial;
    write({x_of(column) + px(8), top}, printable(text), column_width_ - px(14),
          used && row.fate != Fate::kSkipped ? colours().text : colours().muted, fonts().body);
  }

  void draw_row(const RowReport& row) {
    const Amendments& amended = question_->incoming.options.amendments;
    const auto own = amended.cells.lower_bound({row.line, 0});
    const bool bad = row.fate == Fate::kBad;
    const bool left_out = amended.left_out.contains(row.line);
    const float top = ImGui::GetCursorScreenPos().y;
    const float end = x_of(first_ + shown_);
    const ImVec2 corner(end + fate_width_, top + ImGui::GetFrameHeight());
    ImDrawList* list = ImGui::GetWindowDrawList();
    if (bad || row.fate == Fate::kSkipped)
      list->AddRectFilled({left_, top}, corner, bad ? colours().error_soft : colours().field);
    list->AddRectFilled({left_, top - px(1)}, {corner.x, top}, colours().line);
    write({left_ + px(4), top}, std::to_string(row.line), line_width_,
          bad ? colours().error : colours().muted, fonts().small);
    for (std::size_t column = first_; column < first_ + shown_; ++column)
      draw_cell(row, column, top,
                bad || (!left_out && own != amended.cells.end() && own->first.first == row.line));
    ImGui::SetCursorScreenPos({end, top});
    if (!bad && !left_out) {
      write({end + px(6), top}, fate_text(row), fate_width_ - px(8), colours().muted,
            fonts().small);
      ImGui::Dummy({1, ImGui::GetFrameHeight()});
    } else if (button(("line-" + std::to_string(row.line) + "-toggle").c_str(),
                      bad ? "Leave out" : "Put back", Emphasis::kLink,
                      std::min(fate_width_, px(84)))) {
      next_ = question_->with_line_toggled(row.line);
    }
  }

  const Question* question_;
  float left_;
  float line_width_ = 0;
  float fate_width_ = 0;
  float column_width_ = 0;
  std::size_t first_ = 0;
  std::size_t shown_ = 1;
  std::optional<Incoming> next_;
};

}  // namespace

std::optional<Incoming> draw_import_table(const Question& question, std::size_t& first_column) {
  ImportTable table(question, first_column);
  ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing, px(8, 1));
  std::optional<Incoming> next = table.draw();
  ImGui::PopStyleVar();
  return next;
}

}  // namespace packproof::ui
