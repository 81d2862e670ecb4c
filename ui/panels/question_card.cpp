#include "ui/panels/question_card.hpp"

#include <imgui_internal.h>

#include <imgui_internal.h>

#include <algorithm>
#include <optional>
#include <string>

#include "core/model/input_error.hpp"
#include "core/text/text.hpp"
#include "ui/look/scrolling.hpp"
#include "ui/look/widgets.hpp"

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

}  // namespace

void draw_question(Workspace& workspace) {
  if (!workspace.question() && !ImGui::IsPopupOpen("question")) return;
  if (!ImGui::IsPopupOpen("question")) ImGui::OpenPopup("question");
  const ImVec2 screen = ImGui::GetIO().DisplaySize;
  const float width = std::min(px(520), screen.x - px(24));
  ImGui::SetNextWindowPos(screen / 2, ImGuiCond_Always, {0.5F, 0.5F});
  ImGui::SetNextWindowSizeConstraints({width, 0}, {width, screen.y - px(48)});
  ImGui::PushStyleVar(ImGuiStyleVar_WindowPadding, px(20, 16));
  ImGui::PushStyleVar(ImGuiStyleVar_WindowRounding, px(10));
  ImGui::PushStyleColor(ImGuiCol_ModalWindowDimBg, IM_COL32(0, 0, 0, 110));
  // The page draws too few frames for the shade to fade in.
  ImGui::GetCurrentContext()->DimBgRatio = 1;
  const bool open = ImGui::BeginPopupModal(
      "question", nullptr,
      ImGuiWindowFlags_NoTitleBar | ImGuiWindowFlags_NoMove | ImGuiWindowFlags_AlwaysAutoResize);
  ImGui::PopStyleColor();
  ImGui::PopStyleVar(2);
  if (!open) return;
  if (const std::optional<Question>& question = workspace.question()) {
    ImGui::AlignTextToFramePadding();
    label("How should this be read?", 0, fonts().strong);
    align_right(button_width("Cancel"));
    const bool cancelled =
        button("cancel", "Cancel", Emphasis::kQuiet) || ImGui::IsKeyPressed(ImGuiKey_Escape, false);
    paragraph(question->text);
    if (!question->excerpt.empty()) callout(question->excerpt, colours().muted, colours().field);
    const auto chosen = draw_answers(*question);
    scroll_by_touch();
    if (chosen || cancelled) workspace.answer(chosen);
  }
  if (!workspace.question()) ImGui::CloseCurrentPopup();
  ImGui::EndPopup();
}

}  // namespace packproof::ui
