#include "ui/panels/form_fields.hpp"

#include <initializer_list>
#include <utility>

#include "core/io/text.hpp"
#include "core/solve/methods.hpp"
#include "ui/look/widgets.hpp"

namespace packproof::ui {
namespace {

struct Field {
  const char* caption;
  const char* name;
  std::string Form::*field;
  const char* hint;
};

void caption(std::string_view text) {
  paragraph(text, colours().muted, fonts().small);
  vertical_space(-4);
}

void draw_side_by_side(Workspace& workspace, std::initializer_list<Field> fields) {
  const auto count = static_cast<float>(fields.size());
  const float width = (ImGui::GetContentRegionAvail().x - (count - 1) * px(8)) / count;
  for (const Field& field : fields) {
    if (&field != fields.begin()) ImGui::SameLine();
    ImGui::BeginGroup();
    label(field.caption, colours().muted, fonts().small);
    vertical_space(-4);
    form_field(workspace, field.name, field.field, field.hint, width);
    ImGui::EndGroup();
  }
}

void draw_method_choice(Workspace& workspace) {
  caption("Method");
  Form form = workspace.draft().form;
  if (!begin_choice("method", form.method, ImGui::GetContentRegionAvail().x)) return;
  for (const Method& method : methods()) {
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
  const std::string name(parameter.name);
  caption(name + ": " + std::string(parameter.help));
  Form form = workspace.draft().form;
  if (text_field(("parameter-" + name).c_str(), form.parameters[name],
                 rounded(parameter.standard, 6).c_str(), ImGui::GetContentRegionAvail().x, false)) {
    workspace.edit({std::move(form)}, ImGui::GetItemID());
  }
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
  draw_side_by_side(workspace, {{"Kerf, between items", "kerf", &Form::kerf, "0"},
                                {"Margin, at each edge", "margin", &Form::margin, "0"}});
  draw_method_choice(workspace);
  for (const Method& method : methods()) {
    if (method.name != workspace.draft().form.method) continue;
    for (const Parameter& parameter : method.parameters) draw_parameter(workspace, parameter);
  }
  draw_side_by_side(workspace, {{"Seed", "seed", &Form::seed, "1"},
                                {"Workers", "workers", &Form::workers, "all cores"},
                                {"Work limit", "work", &Form::work, "none"}});
}

}  // namespace packproof::ui
