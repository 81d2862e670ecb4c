#pragma once

#include <cstddef>
#include <cstdint>
#include <vector>

#include "core/engine/engine.hpp"
#include "core/lp/fill_tables.hpp"
#include "core/model/certificate.hpp"
#include "core/strip/exact/band_stack.hpp"

namespace packproof {

/// Prices for each type, along both axes of a search. Any will do; those of the LPs prune most.
/// Either may be empty.
struct Pricing {
  std::vector<Price> slices;
  std::vector<Price> lanes;
};

/// Whether the pieces that a BandStack has left can still fit above it.
///
/// The free room can be read as slices across, or as lanes that run up to the horizon. A knapsack
/// over the pieces left says how much of each can be filled, and how much it can be worth at the
/// given prices. Either must add up to what the pieces have. With the LPs' prices this is
/// Mesyagutov's pair of node bounds, at a thousandth of the cost of solving them again.
class RemainderBound {
 public:
  RemainderBound(const BandStack& stack, const Pricing& pricing);

  /// Call these as the stack starts a pose, and takes it back.
  void take(const Pose& pose) { count(pose, -1); }
  void give_back(const Pose& pose) { count(pose, 1); }

  /// Call this when the stack opens a band. If there is hope, call `leave_band` when it closes.
  bool enter_band(Work& spent);
  void leave_band() { --depth_; }

  /// Whether there is hope if the open band gets only poses from this one on.
  [[nodiscard]] bool hopeful(std::size_t first_pose) const;

  /// The open band cannot end before this, with only those poses.
  [[nodiscard]] Length earliest_end(std::size_t first_pose) const;

 private:
  /// One axis' prices by pose, and what the pieces left are worth at them.
  struct Market {
    std::vector<std::int32_t> prices;
    std::vector<Area> worth;  ///< Of one piece of each kind.
    Area left = 0;
  };

  struct Tables {
    std::vector<std::uint32_t>
        rows;                    ///< For each pose, the row with those from it on that may start.
    std::vector<Length> lowest;  ///< The least height in each such row.
    SumTable slice_sums;
    SumTable lane_sums;
    PriceTable slice_prices;
    PriceTable lane_prices;
  };

  [[nodiscard]] Market market(const std::vector<Price>& prices, bool lanes) const;
  void count(const Pose& pose, int change);
  void list_poses(Tables& tables);
  template <typename Table>
  Work fill(Table& table, const Market& market, bool lanes) const;
  template <typename Table>
  [[nodiscard]] Area slice_room(const Table& table, std::size_t row, Length end) const;
  template <typename Table>
  [[nodiscard]] Area lane_room(const Table& table, Length filled, Length end) const;

  const BandStack* stack_;
  Market slices_;
  Market lanes_;
  std::vector<Tables> tables_;
  std::size_t depth_ = 0;
  std::vector<std::uint32_t> listed_;
};

}  // namespace packproof
