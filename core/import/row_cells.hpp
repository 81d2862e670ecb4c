#pragma once

#include <cstddef>
#include <string>
#include <vector>

#include "core/import/columns.hpp"
#include "core/import/listing.hpp"
#include "core/import/source.hpp"

namespace packproof {

/// Reads the cells of a row that is a part or stock.
class RowCells {
 public:
  /// All three must outlive this. `header` may be null.
  RowCells(Source& source, const Columns& columns, const GridRow* header);

  // Each throws an InputError that gives the row's label and the cause.
  [[nodiscard]] Entry entry(const GridRow& row, Listing& listing);
  [[nodiscard]] StockEntry stock(const GridRow& row, Listing& listing);

  /// The cells of the material and then of the thickness; equal thicknesses are spelled alike.
  [[nodiscard]] std::vector<std::string> material(const GridRow& row) const;

 private:
  void read_cell(const GridRow& row, std::size_t place, Entry& entry);
  void read_turning(const GridRow& row, Entry& entry) const;
  void read_edges(const GridRow& row, Entry& entry, Listing& listing);
  void refuse_overflow(const GridRow& row, Listing& listing);

  Source* source_;
  const Columns* columns_;
  const GridRow* header_;
  Places materials_;  ///< The surest heading first.
  bool told_of_stray_ = false;
  bool told_of_edges_ = false;
};

}  // namespace packproof
