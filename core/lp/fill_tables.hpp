#pragma once

#include <algorithm>
#include <bit>
#include <cstddef>
#include <cstdint>
#include <vector>

#include "core/model/integers.hpp"

namespace packproof {

// Knapsack tables that keep every row: row r knows the first r sizes that were added. A search
// rebuilds them at each band, so both are flat arrays that it can reuse.

/// How full a length can be made: subset sums as bits. Past its longest it answers "quite full".
class SumTable {
 public:
  void reset(Length limit, std::size_t rows, Length longest = 4'095) {
    words_ = limit <= longest ? static_cast<std::size_t>(limit) / 64 + 1 : 0;
    limit_ = limit;
    rows_ = 0;
    if (bits_.size() < (rows + 1) * words_) bits_.resize((rows + 1) * words_);
    std::fill_n(bits_.begin(), words_, 0);
    if (words_ > 0) bits_[0] = 1;
  }

  void add(Length size, std::int32_t copies, std::int32_t /*price*/) {
    ++rows_;
    if (words_ == 0) return;
    std::uint64_t* row = &bits_[rows_ * words_];
    std::copy_n(row - words_, words_, row);
    for (std::int32_t lot = 1; copies > 0; copies -= lot, lot *= 2) {
      lot = std::min(lot, copies);
      if (size * lot > limit_) break;
      shift_in(row, static_cast<std::size_t>(size * lot));
    }
  }

  [[nodiscard]] std::size_t rows() const { return rows_; }
  [[nodiscard]] std::size_t ticks() const { return rows_ * (4 + words_) / 6; }

  [[nodiscard]] Length best(std::size_t row, Length length) const {
    if (words_ == 0) return length;
    const std::uint64_t* bits = &bits_[row * words_];
    auto word = static_cast<std::size_t>(length) / 64;
    std::uint64_t below = bits[word] & (~std::uint64_t{0} >> (63 - length % 64));
    while (below == 0) below = bits[--word];
    return static_cast<Length>(64 * word) + 63 - std::countl_zero(below);
  }

 private:
  void shift_in(std::uint64_t* row, std::size_t shift) const {
    const std::size_t whole = shift / 64;
    const std::size_t part = shift % 64;
    for (std::size_t word = words_ - 1; word > whole; --word)
      row[word] |= (row[word - whole] << part) | ((row[word - whole - 1] >> 1U) >> (63 - part));
    row[whole] |= row[0] << part;
  }

  std::vector<std::uint64_t> bits_;
  std::size_t words_ = 0;
  std::size_t rows_ = 0;
  Length limit_ = 0;
};

/// The most that a length can be worth. To stay small it rounds sizes down to multiples of a power
/// of two, which only raises its answers. The prices of all pieces must add up within 31 bits.
class PriceTable {
 public:
  void reset(Length limit, std::size_t rows, Length most_cells = 32'768) {
    shift_ = 0;
    while ((limit >> shift_) > most_cells / static_cast<Length>(rows + 1)) ++shift_;
    columns_ = static_cast<std::size_t>(limit >> shift_) + 1;
    rows_ = 0;
    if (cells_.size() < (rows + 2) * columns_) cells_.resize((rows + 2) * columns_);
    std::fill_n(cells_.begin(), columns_, 0);
  }

  void add(Length size, std::int32_t copies, std::int32_t price) {
    std::int32_t* row = &cells_[++rows_ * columns_];
    const auto steps = static_cast<std::size_t>(size >> shift_);
    relax(row - columns_, row, steps, price);
    for (std::int32_t lot = 1; copies > 1; copies -= lot, lot *= 2) {
      lot = std::min(lot, copies - 1);
      std::copy_n(row, columns_, row + columns_);
      relax(row + columns_, row, steps * static_cast<std::size_t>(lot), price * lot);
    }
  }

  [[nodiscard]] std::size_t rows() const { return rows_; }
  [[nodiscard]] std::size_t ticks() const { return rows_ * (40 + columns_) / 50; }

  [[nodiscard]] Length best(std::size_t row, Length length) const {
    return cells_[row * columns_ + static_cast<std::size_t>(length >> shift_)];
  }

 private:
  void relax(const std::int32_t* __restrict from, std::int32_t* __restrict to, std::size_t steps,
             std::int32_t gain) const {
    const std::size_t columns = columns_;
    std::copy_n(from, std::min(steps, columns), to);
    for (std::size_t at = steps; at < columns; ++at)
      to[at] = std::max(from[at], from[at - steps] + gain);
  }

  std::vector<std::int32_t> cells_;
  std::size_t columns_ = 0;
  std::size_t rows_ = 0;
  unsigned shift_ = 0;
};

}  // namespace packproof
