#include "ui/panels/form_fields.hpp"

#include <array>
#include <initializer_list>
#include <utility>

#include "core/engine/method_settings.hpp"
#include "ui/look/widgets.hpp"
#include "ui/state/list/cutting_text.hpp"

namespace packproof::ui {
namespace {

struct Field {
  const char* caption;
  const char* name;
  std::string Form::*field;
  const char* hint;
};

void draw_side_by_side(Workspace& workspace, std::initializer_list<Field> fields) {
  const auto count = static_cast<float>(fields.size());
  const float width = (ImGui::GetContentRegionAvail().x - (count - 1) * px(8)) / count;
  for (const Field& field : fields) {
    if (&field != fields.begin()) ImGui::SameLine();
    begin_captioned(field.caption);
    form_field(workspace, field.name, field.field, field.hint, width);
    ImGui::EndGroup();
  }
}

void draw_unit_choice(Workspace& workspace) {
  Form form = workspace.draft().form;
  const auto title = [](Unit unit) {
    return unit == Unit::kNone ? "as the sizes say" : name_of(unit);
  };
  if (!begin_choice("unit", title(form.unit), ImGui::GetContentRegionAvail().x)) return;
  for (std::size_t index = 0; index < kUnitNames.size(); ++index) {
    const auto unit = static_cast<Unit>(index);
    if (menu_entry(("unit-" + std::string(name_of(unit))).c_str(), title(unit), {},
                   unit == form.unit)) {
      form.unit = unit;
      workspace.edit({form});
    }
  }
  end_menu();
}

void draw_method_choice(Workspace& workspace) {
  Form form = workspace.draft().form;
  if (!begin_choice("method", form.method, ImGui::GetContentRegionAvail().x)) return;
  for (const Method& method : form.row().methods()) {
    const bool chosen = method.name == form.method;
    const std::string name = "method-" + std::string(method.name);
    if (menu_entry(name.c_str(), method.name, method.help, chosen)) {
      form.method = method.name;
      form.parameters.clear();
      workspace.edit({form});
    }
  }
  end_menu();
}

void draw_cuts_choice(Workspace& workspace, float width) {
  struct Entry {
    const char* name;
    bool guillotine;
    int stages;
    const char* detail;
  };
  constexpr std::array kEntries = {
      Entry{"cuts-free", false, 0, "For a router, a laser or a knife."},
      Entry{"cuts-guillotine", true, 0, "For a panel saw or glass: guillotine cuts."},
      Entry{"cuts-2", true, 2, "Strips, then parts from each strip, then a trim."},
      Entry{"cuts-3", true, 3, "Strips, blocks from each strip, then parts and a trim."},
      Entry{"cuts-4", true, 4, "One more turn of the panels."}};
  Form form = workspace.draft().form;
  begin_captioned("Cuts");
  if (begin_choice("cuts", cuts_title(form.guillotine, form.stages), width, px(300))) {
    for (const Entry& entry : kEntries) {
      const bool chosen = entry.guillotine == form.guillotine && entry.stages == form.stages;
      if (!menu_entry(entry.name, cuts_title(entry.guillotine, entry.stages), entry.detail,
                      chosen) ||
          chosen)
        continue;
      form.guillotine = entry.guillotine;
      form.stages = entry.stages;
      if (&form.row() != &workspace.draft().form.row()) form.forget_method();
      workspace.edit({form});
    }
    end_menu();
  }
  ImGui::EndGroup();
}

void draw_parameter(Workspace& workspace, const Parameter& parameter) {
  const std::string name = "parameter-" + std::string(parameter.name);
  const float width = ImGui::GetContentRegionAvail().x;
  Form form = workspace.draft().form;
  std::string& value = form.parameters[std::string(parameter.name)];
  const std::string standard = standard_text(parameter);
  if (parameter.choices.empty()) {
    if (text_field(name.c_str(), value, standard.c_str(), width, false))
      workspace.edit({form}, ImGui::GetItemID());
    return;
  }
  const std::string shown = value.empty() ? standard : value;
  if (!begin_choice(name.c_str(), shown, width)) return;
  for (const std::string_view choice : parameter.choices) {
    if (menu_entry((name + '-' + std::string(choice)).c_str(), choice, {}, choice == shown)) {
      value = choice;
      workspace.edit({form});
    }
  }
  end_menu();
}

}  // namespace

void form_field(Workspace& workspace, const char* name, std::string Form::*field, const char* hint,
                float width) {
  Form form = workspace.draft().form;
  const bool wrong = workspace.mistake() && workspace.mistake()->field == field;
  if (text_field(name, form.*field, hint, width, wrong)) {
    workspace.edit({std::move(form)}, ImGui::GetItemID());
  }
}

void draw_saw_fields(Workspace& workspace) {
  const float width = px(64);
  if (workspace.draft().form.row().cutting.sawn) {
    draw_cuts_choice(workspace, ImGui::GetContentRegionAvail().x - 2 * (width + px(8)));
    ImGui::SameLine();
  }
  draw_side_by_side(workspace,
                    {{"Kerf", "kerf", &Form::kerf, "0"}, {"Trim", "margin", &Form::margin, "0"}});
}

void draw_band_fields(Workspace& workspace) {
  Form form = workspace.draft().form;
  paragraph(form.has_lengths()
                ? "Edges: L for each banded one along the length, W along the width, as in LLW."
                : "Edges: H for each banded one along the height, W along the width, as in HHW.",
            colours().muted, fonts().small);
  ImGui::AlignTextToFramePadding();
  label("Take off for each band");
  align_right(px(84));
  form_field(workspace, "band-thickness", &Form::band_thickness, "0", px(84));
  if (form.problem->cutting.from_stock &&
      checkbox("lengthwise", form.lengthwise ? Tick::kOn : Tick::kOff,
               "Lengths follow a sheet's long side")) {
    form.lengthwise = !form.lengthwise;
    workspace.edit({std::move(form)});
  }
}

void draw_advanced_fields(Workspace& workspace) {
  const Problem& row = workspace.draft().form.row();
  if (!row.cutting.from_stock) {
    draw_side_by_side(workspace, {{row.words.kerf, "kerf", &Form::kerf, "0"},
                                  {row.words.margin, "margin", &Form::margin, "0"}});
    if (row_with(row.chosen(), &CuttingRules::sawn) != nullptr)
      draw_cuts_choice(workspace, ImGui::GetContentRegionAvail().x);
  }
  begin_captioned("Unit of bare numbers, and of the result");
  draw_unit_choice(workspace);
  ImGui::EndGroup();
  begin_captioned("Method");
  draw_method_choice(workspace);
  ImGui::EndGroup();
  for (const Method& method : workspace.draft().form.row().methods()) {
    if (method.name != workspace.draft().form.method) continue;
    for (const Parameter& parameter : method.parameters) {
      begin_captioned(std::string(parameter.name) + ": " + std::string(parameter.help));
      draw_parameter(workspace, parameter);
      ImGui::EndGroup();
    }
  }
  draw_side_by_side(workspace, {{"Seed", "seed", &Form::seed, "1"},
                                {"Workers", "workers", &Form::workers, "automatic"},
                                {"Work limit", "work", &Form::work, "none"}});
}

}  // namespace packproof::ui
