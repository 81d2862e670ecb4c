#include "ui/panels/stock_table.hpp"

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "ui/look/widgets.hpp"
#include "ui/state/list/item_columns.hpp"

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

}  // namespace

void draw_stock_table(Workspace& workspace) {
  Form form = workspace.draft().form;
  std::optional<unsigned> change;
  ImGui::AlignTextToFramePadding();
  label("Stock", 0, fonts().strong);
  ImGui::SameLine();
  label("An offcut has the price 0.", colours().muted);
  constexpr std::string_view kAdd = "+ Add";
  align_right(button_width(kAdd));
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
