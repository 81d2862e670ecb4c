#include "ui/panels/stock_table.hpp"

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "core/text/text.hpp"
#include "ui/look/widgets.hpp"
#include "ui/state/list/item_columns.hpp"
#include "ui/state/saw/rack.hpp"

namespace packproof::ui {
namespace {

bool begin_stock_table(const std::vector<StockColumn>& columns) {
  if (!ImGui::BeginTable("stock", static_cast<int>(columns.size()) + 2)) return false;
  ImGui::TableSetupColumn("", ImGuiTableColumnFlags_WidthFixed, px(14));
  for (const StockColumn& column : columns) {
    const bool stretches = column.cell == &StockRow::material;
    ImGui::TableSetupColumn(
        "", stretches ? ImGuiTableColumnFlags_WidthStretch : ImGuiTableColumnFlags_WidthFixed,
        stretches ? 0 : px(column.cell == &StockRow::count ? 44 : 52));
  }
  ImGui::TableSetupColumn("", ImGuiTableColumnFlags_WidthFixed, px(22));
  ImGui::TableNextColumn();
  for (const StockColumn& column : columns) {
    ImGui::TableNextColumn();
    ImGui::SetCursorPosX(ImGui::GetCursorPosX() + px(6));
    label(column.heading, colours().muted, fonts().small);
  }
  return true;
}

/// Changes the form, and returns which field was typed in, or 0 for another change.
std::optional<unsigned> draw_stock_row(const std::optional<Mistake>& mistake,
                                       const std::vector<StockColumn>& columns, std::size_t index,
                                       Form& form) {
  const std::string number = std::to_string(index + 1);
  const std::string prefix = "stock-" + number + '-';
  std::optional<unsigned> change;
  ImGui::TableNextRow();
  ImGui::TableNextColumn();
  draw_text(ImGui::GetCursorScreenPos() +
                ImVec2(px(2), (ImGui::GetFrameHeight() - fonts().small->FontSize) / 2),
            number, colours().muted, fonts().small);
  for (const StockColumn& column : columns) {
    ImGui::TableNextColumn();
    const bool wrong = mistake && mistake->stock_row == index && mistake->stock_cell == column.cell;
    if (text_field((prefix + column.name).c_str(), form.stock()[index].*column.cell, column.hint,
                   ImGui::GetContentRegionAvail().x, wrong))
      change = ImGui::GetItemID();
  }
  ImGui::TableNextColumn();
  if (icon_button((prefix + "remove").c_str(), Icon::kClose, ("Remove stock " + number).c_str(),
                  px(22))) {
    form.stock().erase(form.stock().begin() + static_cast<std::ptrdiff_t>(index));
    change = 0;
  }
  return change;
}

/// Returns whether the form has taken the user's stock.
bool draw_rack_menu(Workspace& workspace, Form& form) {
  if (!begin_menu("rack-menu", button("rack", "My stock", Emphasis::kLink), px(300))) return false;
  const std::size_t sizes = rack_for(workspace.host(), form).size();
  ImGui::BeginDisabled(sizes == 0);
  const bool takes = menu_entry(
      "use-rack", "Use my stock here",
      sizes == 0 ? "None is saved yet." : counted(sizes, "size") + ", in place of this table.");
  ImGui::EndDisabled();
  if (menu_entry("save-rack", "Save this as my stock",
                 sizes == 0 ? "For all projects in this browser."
                            : "It replaces the one that is saved.")) {
    const bool kept = store_rack(workspace.host(), form);
    workspace.notify(
        kept ? "Your stock is saved." : "This browser does not let the page keep your stock.",
        !kept);
  }
  end_menu();
  return takes && take_rack(workspace.host(), form);
}

}  // namespace

void draw_stock_table(Workspace& workspace) {
  Form form = workspace.draft().form;
  std::optional<unsigned> change;
  ImGui::AlignTextToFramePadding();
  label("Stock", 0, fonts().strong);
  ImGui::SameLine();
  label("Offcuts cost 0.", colours().muted);
  constexpr std::string_view kAdd = "+ Add";
  align_right(button_width("My stock") + button_width(kAdd));
  if (draw_rack_menu(workspace, form)) {
    leave_text_field();
    change = 0;
  }
  ImGui::SameLine(0, 0);
  ImGui::BeginDisabled(form.stock().size() >= kMaxStockSizes);
  const bool adds = button("add-stock", kAdd, Emphasis::kLink);
  ImGui::EndDisabled();
  vertical_space(-6);

  const std::vector<StockColumn> columns = stock_columns(*form.problem);
  ImGui::PushStyleVar(ImGuiStyleVar_FramePadding, px(6, 6));
  if (begin_stock_table(columns)) {
    for (std::size_t index = 0; index < form.stock().size(); ++index) {
      if (const auto own = draw_stock_row(workspace.mistake(), columns, index, form)) change = own;
    }
    ImGui::EndTable();
  }
  ImGui::PopStyleVar();
  if (adds) form.stock().emplace_back();
  if (!adds && !change) return;
  if (&form.row() != &workspace.draft().form.row()) form.forget_method();
  workspace.edit({std::move(form)}, change.value_or(0));
}

}  // namespace packproof::ui
