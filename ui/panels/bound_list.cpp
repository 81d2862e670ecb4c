#include "ui/panels/bound_list.hpp"

#include <algorithm>
#include <string>

#include "core/story/bound_story.hpp"
#include "core/text/measures.hpp"
#include "ui/look/widgets.hpp"
#include "ui/state/list/certificate_text.hpp"

namespace packproof::ui {
namespace {

std::string explanation(const Solution& solution, const Bound& bound) {
  const Result& result = *solution.result();
  const std::string height = solution.value_of(bound);
  std::string text = std::string(bound.reason);
  if (!bound.witness.empty()) text += " The layout highlights the items that count.";
  if (solution.job().kerf > 0 || solution.job().margin > 0)
    text += " Kerf and margin are counted in.";
  if (solution.runs_out(bound)) {
    text += " That is more than there is.";
  } else {
    const Measure value = solution.scaling().job_value(bound.height);
    const ValueKind& kind = result.kind();
    const bool counts_stock = !solution.job().stock.empty() && *kind.counted != 0;
    text += ' ' + std::string(result.problem().words.bound_follows) + ' ' +
            (counts_stock ? value_text(kind, value) : height) + '.';
  }
  if (const std::string figures = certificate_text(solution, bound); !figures.empty())
    text += "\n\n" + figures;
  if (result.complete() && !result.optimal() && bound.height == solution.bound().height) {
    text += "\n\nThe best possible lies between " + height + " and " +
            result.value().to_exact_string() + ". This layout may already be the best.";
  }
  return text;
}

void draw_entry(const Solution& solution, const Bound& bound, ViewState& view) {
  const bool applies = bound.height > 0;
  const bool best = &bound == &solution.bound();
  const std::string name = "bound-" + std::string(bound.name);
  ImGui::BeginDisabled(!applies);
  if (list_row(name.c_str(), std::string(bound.title) + (best ? " · strongest" : ""),
               applies ? solution.value_of(bound) : "–",
               &bound == &explained_bound(solution, view))) {
    view.picked_bound = best ? "" : bound.name;
  }
  ImGui::EndDisabled();
}

}  // namespace

const Bound& explained_bound(const Solution& solution, const ViewState& view) {
  const auto picked = std::find_if(
      solution.bounds().begin(), solution.bounds().end(),
      [&](const Bound& bound) { return bound.name == view.picked_bound && bound.height > 0; });
  return picked != solution.bounds().end() ? *picked : solution.bound();
}

void draw_bound_list(const Solution& solution, ViewState& view) {
  if (!disclosure("why", solution.bound_question(), view.explain_bound)) return;
  vertical_space(-4);
  const auto explain = [&] {
    callout(explanation(solution, explained_bound(solution, view)), colours().text,
            colours().field);
    if (solution.scaling().instance().piece_count() <= kMostPiecesInBoundStory &&
        !solution.runs_out(solution.bound()) && button("show-bound", "Show me", Emphasis::kLink))
      view.wants_walkthrough = {"bounds", std::string(explained_bound(solution, view).name)};
  };
  if (view.picked_bound.empty()) explain();
  label("Each of these is a lower bound:", colours().muted, fonts().small);
  vertical_space(-4);
  ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing, px(0, 1));
  for (const Bound& bound : solution.bounds()) {
    draw_entry(solution, bound, view);
    if (bound.name == view.picked_bound && bound.height > 0) explain();
  }
  ImGui::PopStyleVar();
  vertical_space(8);
}

}  // namespace packproof::ui
