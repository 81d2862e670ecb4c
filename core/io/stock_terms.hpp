#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "core/io/amount.hpp"
#include "core/model/stock.hpp"

namespace packproof {

/// A row of the stock as it was written. A bar's height is 0.
struct StockEntry {
  Amount width = {};
  Amount height = {};
  std::optional<std::int64_t> count = std::nullopt;
  std::optional<Measure> price = std::nullopt;
  std::string material = {};
  bool fixed = false;

  [[nodiscard]] Stock in(Unit unit) const {
    return {width.in(unit), height.in(unit), count, price, material, fixed};
  }
};

// Each throws an InputError.

[[nodiscard]] std::int64_t parse_stock_count(std::string_view text);
[[nodiscard]] Measure parse_price(std::string_view text);
[[nodiscard]] int parse_stages(std::string_view text);

/// Adds a term, `WIDTHxHEIGHT[*COUNT][@PRICE][:MATERIAL]`, with one size for bars.
void add_stock_term(std::string_view term, std::vector<StockEntry>& stock);

/// Adds the terms of a list with commas between.
void add_stock_terms(std::string_view list, std::vector<StockEntry>& stock);

}  // namespace packproof
