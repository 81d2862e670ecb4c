#include "ui/screens/import_screen.hpp"

#include <algorithm>
#include <cmath>
#include <optional>
#include <string>
#include <utility>

#include "core/text/text.hpp"
#include "ui/look/landmarks.hpp"
#include "ui/look/regions.hpp"
#include "ui/look/widgets.hpp"
#include "ui/panels/import_table.hpp"

namespace packproof::ui {
namespace {

std::optional<std::size_t> draw_answers(const Question& question) {
  std::optional<std::size_t> chosen;
  ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing, px(0, 6));
  for (std::size_t index = 0; index < question.answers.size(); ++index) {
    const Question::Answer& answer = question.answers[index];
    std::string title = sentence(printable(answer.choice.title));
    title.pop_back();
    if (menu_entry(("answer-" + std::to_string(index + 1)).c_str(), title, answer.preview))
      chosen = index;
    ImGui::GetWindowDrawList()->AddRect(ImGui::GetItemRectMin(), ImGui::GetItemRectMax(),
                                        colours().line, px(6));
  }
  ImGui::PopStyleVar();
  return chosen;
}

void draw_doubt(const Question& question) {
  const std::string& name = question.incoming.name;
  label(shortened("How should " + (name.empty() ? "this" : printable(name)) + " be read?",
                  fonts().title, ImGui::GetContentRegionAvail().x),
        0, fonts().title);
  if (question.text.empty()) {
    callout("Nothing is in doubt. Change a column's role if it is wrong.", colours().good,
            colours().good_soft);
  } else if (question.answers.empty()) {
    callout(question.text, colours().error, colours().error_soft);
  } else {
    paragraph(question.text);
  }
  landmark("doubt");
  if (!question.excerpt.empty()) callout(question.excerpt, colours().muted, colours().field);
}

}  // namespace

void ImportScreen::draw(Workspace& workspace, ImRect area) {
  const Question& question = *workspace.question();
  const ImRect bar = cut_ruled(area, Side::kBottom, 88);
  const bool busy =
      ImGui::GetIO().WantTextInput || ImGui::IsPopupOpen(nullptr, ImGuiPopupFlags_AnyPopup);
  const ImVec2 padding(std::max(px(12), std::floor((area.GetWidth() - px(1360)) / 2)), px(12));
  begin_panel("import-table", area.Min, area.GetSize(), colours().panel, padding, true);
  draw_doubt(question);
  const std::optional<std::size_t> chosen = draw_answers(question);
  std::optional<Incoming> next;
  if (!question.table.rows.empty()) next = draw_import_table(question, first_column_);
  end_panel();

  begin_panel("import-bar", bar.Min, bar.GetSize(), colours().panel, {padding.x, px(10)});
  label(shortened(question.totals, fonts().strong, ImGui::GetContentRegionAvail().x), 0,
        fonts().strong);
  const bool cancelled =
      button("cancel", "Cancel") || (!busy && ImGui::IsKeyPressed(ImGuiKey_Escape, false));
  if (const std::size_t bad = question.table.count(RowReport::Fate::kBad);
      bad > 1 && bad < question.table.rows.size()) {
    ImGui::SameLine();
    if (button("leave-out-bad", "Leave out " + counted(bad, "row"), Emphasis::kLink))
      next = question.without_bad_rows();
  }
  align_right(px(110));
  ImGui::BeginDisabled(!question.can_accept);
  const bool accepted = button("accept", "Import", Emphasis::kPrimary, px(110));
  ImGui::EndDisabled();
  end_panel();

  if (chosen || cancelled) {
    workspace.answer(chosen);
  } else if (next) {
    workspace.read_again(std::move(*next));
  } else if (accepted) {
    workspace.accept();
  }
  if (!workspace.question()) first_column_ = 0;
}

}  // namespace packproof::ui
