#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <vector>

namespace packproof::ui {

struct ScoreTable {
  struct Cell {
    std::string text;
    std::optional<double> value = std::nullopt;  ///< What it is sorted by, if not its text.
  };
  struct Order {
    std::size_t column = 0;
    bool descending = false;
  };

  std::vector<std::string> headings;
  std::vector<std::vector<Cell>> rows = {};

  void sort(Order order);
  [[nodiscard]] std::string csv() const;
};

}  // namespace packproof::ui
