#pragma once

#include <string>
#include <vector>

#include "core/text/text.hpp"
#include "ui/state/list/draft.hpp"

namespace packproof::ui {

/// A column of text in the table of items.
struct ItemColumn {
  std::string heading;
  std::string name;  ///< Ends the landmarks of its cells.
  std::string Row::*cell;
};

/// The label, each size of the problem, and the quantity.
[[nodiscard]] inline std::vector<ItemColumn> item_columns(const Form& form) {
  std::vector<ItemColumn> columns = {{"Label", "label", &Row::label}};
  for (const ItemSize& size : form.problem->sizes)
    columns.push_back(
        {capitalised(std::string(size.key)), std::string(size_key(size.axis)), cell_on(size.axis)});
  if (form.has_lengths()) columns = {columns[0], {"Length", "height", &Row::height}, columns[1]};
  columns.push_back({"Quantity", "quantity", &Row::quantity});
  return columns;
}

/// The material and the banded edges, as far as the problem has a use for them.
[[nodiscard]] inline std::vector<ItemColumn> material_columns(const Problem& problem) {
  std::vector<ItemColumn> columns;
  if (problem.listings.paper.is_cut) columns.push_back({"Material", "material", &Row::material});
  if (problem.turns_with == Axis::kAlong) columns.push_back({"Edges", "edges", &Row::edges});
  return columns;
}

/// The same in the table of stock.
struct StockColumn {
  const char* heading;
  const char* name;
  std::string StockRow::*cell;
  const char* hint = "";
};

[[nodiscard]] inline std::vector<StockColumn> stock_columns(const Problem& problem) {
  std::vector<StockColumn> columns = {{"Length", "width", &StockRow::width}};
  if (!problem.has_one_size())
    columns = {{"Width", "width", &StockRow::width}, {"Height", "height", &StockRow::height}};
  columns.push_back({"Count", "count", &StockRow::count, "any"});
  columns.push_back({"Price", "price", &StockRow::price});
  columns.push_back({"Material", "material", &StockRow::material});
  return columns;
}

}  // namespace packproof::ui
