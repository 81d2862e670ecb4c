#pragma once

#include <cstdint>
#include <vector>

#include "ui/panels/header_bar.hpp"
#include "ui/panels/items_panel.hpp"
#include "ui/panels/layout_panel.hpp"
#include "ui/panels/view_state.hpp"
#include "ui/state/workspace.hpp"

namespace packproof::ui {

/// The Solve screen. Its three panels stand side by side where there is room, and become tabs
/// where there is not.
class SolveScreen {
 public:
  explicit SolveScreen(Workspace& workspace) : workspace_(&workspace) {}

  void add_example(Example example) { examples_.push_back(std::move(example)); }
  void forget_textures() { layout_.forget_texture(); }

  /// Submits one frame to ImGui.
  void draw();

  /// Seconds until the screen changes by itself; negative for never.
  [[nodiscard]] double next_change() const;

 private:
  enum class Tab : std::uint8_t { kItems, kLayout, kResult };

  void handle_shortcuts();
  void draw_wide(ImRect area);
  void draw_medium(ImRect area);
  void draw_narrow(ImRect area);
  void draw_tabs(const ImRect& area, bool with_layout);
  void draw_panel(Tab tab, const ImRect& area);
  void draw_summarised_layout(ImRect area);
  void draw_bar(const ImRect& area);

  Workspace* workspace_;
  std::vector<Example> examples_;
  ViewState view_;
  GeneratorForm generator_;
  ItemsPanel items_;
  LayoutPanel layout_;
  Tab tab_ = Tab::kLayout;
  unsigned openings_ = 0;
  unsigned active_field_ = 0;
};

}  // namespace packproof::ui
