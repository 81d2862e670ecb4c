#include "ui/panels/header_bar.hpp"

#include <cmath>

#include "ui/look/widgets.hpp"
#include "ui/state/exports.hpp"

namespace packproof::ui {
namespace {

/// Shows as much of the name and the tagline as fits before `end`.
void draw_brand(float end) {
  constexpr std::string_view kName = "Packproof";
  constexpr std::string_view kTagline =
      "Pack rectangles, boxes or bars, and see how close to optimal it is.";
  const float middle = ImGui::GetWindowPos().y + ImGui::GetWindowHeight() / 2;
  float x = ImGui::GetCursorScreenPos().x;
  draw_logo({x, middle - px(12)}, px(24));
  x += px(32);
  const bool roomy = x + text_size(kName, fonts().title).x + px(16) <= end;
  const ImFont* font = roomy ? fonts().title : fonts().strong;
  if (x + text_size(kName, font).x > end) return;
  draw_text({x, middle - font->FontSize / 2}, kName, colours().text, font);
  x += text_size(kName, font).x + px(16);
  if (x + text_size(kTagline, fonts().body).x + px(16) <= end) {
    draw_text({x, middle - fonts().body->FontSize / 2 + px(1)}, kTagline, colours().muted,
              fonts().body);
  }
}

/// Returns whether the user asked for the generator.
bool draw_example_list(Workspace& workspace, const std::vector<Example>& examples) {
  for (std::size_t index = 0; index < examples.size(); ++index) {
    const Example& example = examples[index];
    if (menu_entry(("example-" + std::to_string(index + 1)).c_str(), example.title,
                   example.about)) {
      workspace.open_example(example.link);
    }
  }
  ImGui::Separator();
  return menu_entry("open-generator", "Generate…",
                    "A cut rectangle with a known optimum, or a class of the literature.");
}

void draw_examples(Workspace& workspace, const std::vector<Example>& examples,
                   GeneratorForm& generator, float width) {
  bool wants_generator = false;
  if (begin_menu("examples-menu", button("examples", "Examples", Emphasis::kQuiet, width),
                 px(320))) {
    wants_generator = draw_example_list(workspace, examples);
    end_menu();
  }
  ImGui::PushStyleVar(ImGuiStyleVar_WindowPadding, px(14, 14));
  const bool open = begin_menu("generator-menu", wants_generator, px(340));
  if (open) {
    ImGui::PushStyleVar(ImGuiStyleVar_WindowPadding, px(8, 8));
    generator.draw(workspace);
    ImGui::PopStyleVar();
    end_menu();
  }
  ImGui::PopStyleVar();
}

void draw_import(Host& host, float width) {
  if (!begin_menu("import-menu", button("import", "Import", Emphasis::kQuiet, width), px(320)))
    return;
  if (menu_entry("open-file", "Open a file…",
                 "A spreadsheet (.xlsx or CSV), a project, a benchmark file or a typed list. You "
                 "can also drop it on this page.")) {
    host.pick_file();
  }
  if (menu_entry("paste-list", "Paste from the clipboard",
                 "Cells from a spreadsheet, a link, or lines such as 3 × 60x40 shelf.")) {
    host.read_clipboard();
  }
  end_menu();
}

void draw_export(Workspace& workspace, float width) {
  if (!begin_menu("export-menu", button("export", "Export", Emphasis::kQuiet, width), px(320)))
    return;
  for (const Export& entry : kExports) {
    ImGui::BeginDisabled(!workspace.can_export(entry.name));
    if (menu_entry(("export-" + std::string(entry.name)).c_str(), entry.title, entry.about))
      workspace.export_as(entry.name);
    ImGui::EndDisabled();
  }
  end_menu();
}

}  // namespace

void draw_header_bar(Workspace& workspace, const std::vector<Example>& examples,
                     GeneratorForm& generator) {
  const bool narrow = ImGui::GetWindowWidth() < px(520);
  const float gap = px(narrow ? 0 : 6);
  const float trim = px(narrow ? 10 : 0);
  const float examples_width = button_width("Examples") - trim;
  const float import_width = button_width("Import") - trim;
  const float export_width = button_width("Export") - trim;
  const float total = examples_width + import_width + export_width + ImGui::GetFrameHeight() +
                      button_width("Share") + 4 * gap + px(4);
  const float start = ImGui::GetContentRegionMax().x - total;
  draw_brand(ImGui::GetWindowPos().x + start);

  ImGui::SetCursorPos(
      {start, std::floor((ImGui::GetWindowHeight() - ImGui::GetFrameHeight()) / 2)});
  draw_examples(workspace, examples, generator, examples_width);
  ImGui::SameLine(0, gap);
  draw_import(workspace.host(), import_width);
  ImGui::SameLine(0, gap);
  draw_export(workspace, export_width);
  ImGui::SameLine(0, gap);
  if (icon_button("theme", Icon::kTheme, theme().dark ? "Light theme" : "Dark theme")) {
    workspace.host().choose_theme(!theme().dark);
  }
  ImGui::SameLine(0, gap + px(4));
  if (button("share", "Share")) workspace.share();
}

}  // namespace packproof::ui
