#include "ui/screens/walkthrough_screen.hpp"

#include <string>

#include "core/engine/method_settings.hpp"
#include "ui/look/regions.hpp"
#include "ui/look/widgets.hpp"
#include "ui/panels/story_panel.hpp"

namespace packproof::ui {
namespace {

void draw_method_choice(Navigator& navigator, const Problem& problem) {
  const std::string chosen = navigator.walkthrough().subject;
  if (begin_choice("walkthrough-method", chosen, ImGui::GetContentRegionAvail().x)) {
    for (const Method& method : problem.methods()) {
      const std::string name(method.name);
      if (menu_entry(("walkthrough-method-" + name).c_str(), name, method.help, name == chosen))
        navigator.open_walkthrough({"method", name});
    }
    end_menu();
  }
  const Method& method = find_method(chosen, problem);
  draw_pseudocode(navigator.player);
  paragraph(method.help);
  paragraph("Source: " + std::string(method.source), colours().muted, fonts().small);
}

void draw_bound_choice(Navigator& navigator, const Solution& solution) {
  ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing, px(0, 1));
  for (const Bound& bound : solution.bounds()) {
    const std::string name(bound.name);
    if (bound.height > 0 && list_row(("walkthrough-bound-" + name).c_str(), bound.title,
                                     solution.scaling().job_value(bound.height).to_exact_string(),
                                     name == navigator.walkthrough().subject))
      navigator.open_walkthrough({"bounds", name});
  }
  ImGui::PopStyleVar();
}

void draw_words(Navigator& navigator, const Solution& solution) {
  const auto offer = [&](const std::string& kind, const char* title) {
    if (chip(("walkthrough-" + kind + "-tab").c_str(), title, navigator.walkthrough().kind == kind))
      navigator.open_walkthrough({kind});
  };
  offer("method", "Method");
  flow(0);
  offer("bounds", "Bounds");
  if (solution.problem().has_reductions) {
    flow(0);
    offer("reductions", "Reductions");
  }
  vertical_space(4);
  if (navigator.walkthrough().kind == "method") {
    draw_method_choice(navigator, solution.problem());
  } else if (navigator.walkthrough().kind == "bounds") {
    draw_bound_choice(navigator, solution);
  } else {
    draw_pseudocode(navigator.player);
  }
}

}  // namespace

void draw_walkthrough_screen(Navigator& navigator, const ImRect& area) {
  SplitScreen split(area);
  split.words.Add(split.footer);
  begin_panel("walkthrough", split.words.Min, split.words.GetSize(), colours().panel,
              split.narrow ? px(16, 10) : px(20, 16), true);
  draw_words(navigator, *navigator.workspace.shown());
  end_panel();
  draw_story(navigator.player, split.picture);
  if (draw_split_title(split, "Back to Solve", "Your list, step by step"))
    navigator.go(Place::kSolve);
}

}  // namespace packproof::ui
