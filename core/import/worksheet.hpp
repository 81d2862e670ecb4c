#pragma once

#include <bitset>
#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

#include "core/import/grid.hpp"

namespace packproof {

/// The most rows that a spreadsheet has: LibreOffice's very large worksheets.
constexpr std::size_t kLastLine = std::size_t{1} << 24U;

/// A row's line is its number in the worksheet.
struct Worksheet {
  std::string name;
  Grid rows = {};
  std::bitset<kMostColumns> hidden_columns = {};
};

struct Cell {
  std::string text = {};
  CellFacts facts = {};
};

// These hold words, so that no reader can take them for a size.
[[nodiscard]] Cell date_cell();
[[nodiscard]] Cell unsaved_cell();

/// Merged cells, by the first of them. Lines count from 1, and columns from 0.
struct CellRange {
  std::size_t line = 0;
  std::size_t column = 0;
  std::size_t lines = 1;
  std::size_t columns = 1;
};

/// Throws the InputError for a workbook that breaks its format.
[[noreturn]] void refuse_damaged(const std::string& cause);

/// Takes the cells of a workbook from the reader of its format, worksheet by worksheet and row by
/// row.
///
/// A small file can repeat a row or a shared string without end, so all worksheets together are
/// held to the limits of one table. Throws InputError past them.
class WorkbookBuilder {
 public:
  void begin_worksheet(std::string_view name);

  /// Sets `count` cells of the coming row. Those past kMostColumns are dropped.
  void put(std::size_t column, Cell cell, std::size_t count = 1);

  /// Ends that row, which stands on `count` lines. Requires a line after those of the last row.
  void end_row(std::size_t line, bool hidden, std::size_t count = 1);

  void hide_columns(std::size_t first, std::size_t count);
  void merge(const CellRange& range);

  /// Gives the value of merged cells to each of their rows that holds anything else.
  void end_worksheet();

  /// The worksheets that hold a number, or something in its place. Throws InputError if none does.
  [[nodiscard]] std::vector<Worksheet> finish();

 private:
  void spend(std::size_t cells, std::size_t bytes, std::size_t times = 1);
  void spread(const CellRange& range);

  std::vector<Worksheet> worksheets_;
  GridRow row_;
  std::vector<CellRange> merges_;
  std::size_t rows_ = 0;
  std::size_t cells_ = 0;
  std::size_t bytes_ = 0;
};

/// The rows as lines with tabs, for the readers of counted files and typed lines. A number with
/// decimals has an exponent there, so that its point cannot be taken for a mark of thousands.
[[nodiscard]] std::string text_of(const Grid& rows);

}  // namespace packproof
