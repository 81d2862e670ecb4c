#include "ui/panels/generator_form.hpp"

#include "core/model/input_error.hpp"
#include "core/text/text.hpp"
#include "ui/look/landmarks.hpp"
#include "ui/look/widgets.hpp"

namespace packproof::ui {

void GeneratorForm::draw(Workspace& workspace) {
  ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing, px(8, 8));
  const float width = ImGui::GetContentRegionAvail().x;
  label("Generate an instance", 0, fonts().strong);
  if (begin_choice("generator", kind_, width)) {
    for (const GeneratorKind& kind : generator_kinds()) {
      const std::string name = "generator-" + std::string(kind.name);
      if (menu_entry(name.c_str(), kind.name, kind.help, kind.name == kind_)) kind_ = kind.name;
    }
    end_menu();
  }
  const GeneratorKind& kind = find_generator(kind_);
  paragraph(kind.help, colours().muted, fonts().small);

  const float count = kind.cuts ? 4 : 2;
  const auto field = [&](const char* caption, const char* name, std::string& text) {
    if (&text != &items_) ImGui::SameLine();
    begin_captioned(caption);
    text_field(name, text, "", (width - (count - 1) * px(8)) / count, false);
    ImGui::EndGroup();
  };
  field("Items", "generator-items", items_);
  if (kind.cuts) {
    field("Width", "generator-width", width_);
    field("Height", "generator-height", height_);
  }
  field("Seed", "generator-seed", seed_);
  if (!mistake_.empty()) {
    callout(mistake_, colours().error, colours().error_soft);
    landmark("generator-mistake");
  }
  if (button("generate", "Generate", Emphasis::kPrimary, width)) generate_into(workspace);
  ImGui::PopStyleVar();
}

void GeneratorForm::generate_into(Workspace& workspace) {
  try {
    Recipe recipe{kind_};
    parse_ingredient(recipe, "items", items_);
    parse_ingredient(recipe, "seed", seed_);
    if (find_generator(kind_).cuts) {
      parse_ingredient(recipe, "width", width_);
      parse_ingredient(recipe, "height", height_);
    }
    workspace.open_generated(generate(recipe).job);
    mistake_.clear();
    ImGui::CloseCurrentPopup();
  } catch (const InputError& error) {
    mistake_ = sentence(error.what());
  }
}

}  // namespace packproof::ui
