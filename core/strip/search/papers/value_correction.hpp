#pragma once

#include <cstdint>
#include <vector>

#include "core/engine/engine.hpp"
#include "core/engine/random.hpp"
#include "core/strip/search/papers/next_fit_bands.hpp"

namespace packproof {

/// Sequential value correction: makes one list after another, each from the last one's faults.
///
/// It fills each band with the most valuable set of pieces that fits, by a knapsack search. Then
/// each piece's price moves towards a random power of its sizes, raised by the waste in the bands
/// that it crossed and by how late it was placed, so that awkward pieces go earlier next time.
class ValueCorrection {
 public:
  /// Fills bands of the sliced cutting, or of the layout itself. The instance must outlive this.
  ValueCorrection(const StripInstance& instance, bool sliced);

  Work make_list(PieceList& list, Random& random);

  /// In the order of pieces_of.
  [[nodiscard]] const std::vector<double>& prices() const { return prices_; }

 private:
  [[nodiscard]] const ItemType& type(std::uint32_t piece) const {
    return instance_->types[types_[piece]];
  }
  void search(std::size_t from, Length room, double value);
  void correct(const std::vector<Length>& starts, Random& random);

  const StripInstance* instance_;
  NextFitBands bands_;
  std::vector<std::uint32_t> types_;
  std::vector<double> prices_;

  std::vector<std::uint32_t> waiting_;  ///< By price for each unit of width, dearest first.
  std::vector<std::uint32_t> taken_;
  std::vector<std::uint32_t> best_;
  double best_value_ = 0;
  std::int64_t nodes_left_ = 0;
};

}  // namespace packproof
