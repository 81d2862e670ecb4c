#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "core/model/measure.hpp"

namespace packproof {

struct Item;
struct Job;

constexpr std::size_t kMaxStockSizes = 100;
constexpr int kMaxStages = 99;

/// Sheets or bars of one size that may be cut up. A bar has no height.
struct Stock {
  Measure width;
  Measure height = 0;
  std::optional<std::int64_t> count = std::nullopt;  ///< Unlimited if not given.
  std::optional<Measure> price = std::nullopt;       ///< As given; see prices_of.
  std::string material = {};
  /// Its grain runs along its height, also if that is the shorter side, as an offcut's may.
  bool fixed = false;

  friend bool operator==(const Stock&, const Stock&) = default;
};

/// The price of each row of the stock. One that is not given is 1 if all rows have the same size,
/// and else the area, or a bar's length.
[[nodiscard]] std::vector<Measure> prices_of(const Job& job);

/// No plan costs more: a sheet of the dearest stock for each piece.
[[nodiscard]] Measure most_cost(const Job& job);

/// "1220 × 2440", or a bar's length.
[[nodiscard]] std::string size_text(const Stock& stock);

/// Names a row for a message: `stock 2 "oak" (600 × 1200)`. People count from 1.
[[nodiscard]] std::string describe_stock(const Job& job, std::size_t index);

/// Why no row that is in stock holds the item, to follow its name; or "". `named` is whether the
/// list names any material.
[[nodiscard]] std::string stock_misfit(const Job& job, const Item& item, bool named = false);

}  // namespace packproof
