#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <vector>

#include "core/lp/worth_steps.hpp"
#include "core/model/certificate.hpp"

namespace packproof {

/// Pieces that a slice may hold. One that may turn has a second size.
struct Ware {
  Length size = 0;
  Length turned_size = 0;  ///< 0 if it has one orientation.
  std::int64_t count = 1;
};

/// Some pieces of one ware in a slice.
struct Portion {
  std::uint32_t ware = 0;
  bool turned = false;
  std::int64_t count = 1;

  friend bool operator==(const Portion&, const Portion&) = default;
};

/// What a slice holds, by ware.
using Pattern = std::vector<Portion>;

/// Which way sizes go to a coarser unit.
enum class Rounding : std::uint8_t {
  kDown,  ///< More fits into a slice, so its values bound those of real slices from above.
  kUp,    ///< Every pattern is a real slice, but those that fit exactly are lost.
};

/// The dearest slices of every length up to a capacity, by dynamic programming.
///
/// If a cell for each length would pass `most_cells`, it keeps only the lengths that pieces add up
/// to, which is as exact. If those too are many, it rounds sizes to a coarser unit.
class Knapsack {
 public:
  Knapsack(std::vector<Ware> wares, Length capacity, std::int64_t most_cells,
           Rounding rounding = Rounding::kDown);

  [[nodiscard]] Length unit() const { return unit_; }

  /// What a call of `solve` costs, in cells of the table.
  [[nodiscard]] std::size_t cells() const;

  /// Whole prices in proportion to these, as large as 32-bit sums allow. A size that rounds to
  /// nothing gets no price.
  [[nodiscard]] std::vector<Price> round_prices(const std::vector<double>& upright,
                                                const std::vector<double>& turned) const;

  /// Requires prices from round_prices.
  void solve(const std::vector<Price>& prices);

  /// Requires length ≤ capacity.
  [[nodiscard]] std::int32_t best(Length length) const;
  [[nodiscard]] Pattern pattern(Length length) const;

  /// Other dear slices of the full length, the dearest first: each is the best that ends in one
  /// particular ware.
  [[nodiscard]] std::vector<Pattern> runners_up(std::size_t most) const;

 private:
  /// Pieces that go in together or not at all; if `either`, one piece either way round.
  struct Lot {
    Portion portion;
    bool either = false;
    std::int32_t ending_here = 0;
  };

  /// For a chunk of cells, a bit each: whether the lot goes in, and whether it then turns.
  struct Choices {
    std::uint16_t taken = 0;
    std::uint16_t turned = 0;
  };

  /// Chunks are counted down from the full length, so the last may reach below length 0.
  static constexpr std::size_t kChunk = 16;

  [[nodiscard]] std::size_t chunks() const { return room_ / kChunk + 1; }

  /// Where length 0 is in the table. The cells before it stand for slices that cannot be.
  [[nodiscard]] std::size_t origin() const { return room_ + kChunk; }

  [[nodiscard]] std::size_t steps(Length size) const {
    return static_cast<std::size_t>(size / unit_);
  }
  [[nodiscard]] Length length_of(const Portion& portion) const;
  [[nodiscard]] std::size_t steps_of(const Portion& portion) const;
  [[nodiscard]] std::optional<Portion> choice(std::size_t lot, Length room) const;
  [[nodiscard]] Pattern trace_back(std::size_t lots, Length room, Pattern pattern) const;
  [[nodiscard]] bool has_few_sums(std::int64_t most_cells);
  void solve_sparse(const std::vector<Price>& prices);
  void add_lots(std::uint32_t ware);
  template <bool kEither>
  void relax(const Portion& portion, Price price, Choices* choices);

  std::vector<Ware> wares_;
  std::vector<Lot> lots_;
  Length capacity_;
  Length unit_ = 1;
  std::size_t room_ = 0;
  std::vector<std::int32_t> best_;
  std::vector<Choices> choices_;
  /// In place of the table: the worths before each lot, and after the last.
  std::vector<WorthSteps> sparse_;
  std::vector<Price> prices_;
};

}  // namespace packproof
