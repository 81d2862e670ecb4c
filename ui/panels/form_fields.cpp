#include "ui/panels/form_fields.hpp"

#include <initializer_list>
#include <utility>

#include "core/engine/method_settings.hpp"
#include "ui/look/widgets.hpp"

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
  for (const Method& method : form.problem->methods()) {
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

void draw_advanced_fields(Workspace& workspace) {
  const ProblemWords& words = workspace.draft().form.problem->words;
  draw_side_by_side(workspace, {{words.kerf, "kerf", &Form::kerf, "0"},
                                {words.margin, "margin", &Form::margin, "0"}});
  begin_captioned("Unit of bare numbers, and of the result");
  draw_unit_choice(workspace);
  ImGui::EndGroup();
  begin_captioned("Method");
  draw_method_choice(workspace);
  ImGui::EndGroup();
  for (const Method& method : workspace.draft().form.problem->methods()) {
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
