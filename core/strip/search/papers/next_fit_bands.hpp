#pragma once

#include <cstddef>
#include <cstdint>
#include <vector>

#include "core/engine/trace.hpp"
#include "core/model/instance.hpp"

namespace packproof {

/// The newest band of a layout, which Mesyagutov calls a block: from the height where a piece last
/// ended up to where the next one ends. Next-fit only ever puts pieces here, so what is free in it
/// is free above it too.
///
/// If `sliced`, the pieces may shift sideways from band to band, so all free width is in one
/// piece. That is the one-dimensional, rectangle-oriented cutting that bounds the layout.
class NextFitBands {
 public:
  NextFitBands(Length width, bool sliced) : width_(width), sliced_(sliced) {}

  void clear();
  [[nodiscard]] Length level() const { return level_; }
  [[nodiscard]] Length height() const { return height_; }

  /// The width of the narrowest free stretch that takes this width, or 0.
  [[nodiscard]] Length room_for(Length width) const { return find_room(width).width; }

  /// Moves up to where the next piece ends. Requires a piece in the band.
  void next_band();

  /// Next-fit: moves up until the piece fits, and puts it beside the neighbour that ends later.
  /// Returns its x.
  Length put(Length width, Length height);

 private:
  struct Member {
    Length x = 0;
    Length width = 0;
    Length top = 0;
  };
  struct Room {
    std::size_t before = 0;  ///< The member to its right.
    Length x = 0;
    Length width = 0;
  };

  [[nodiscard]] Room find_room(Length width) const;

  Length width_;
  bool sliced_;
  Length level_ = 0;
  Length height_ = 0;
  Length used_ = 0;
  std::vector<Member> members_;  ///< Left to right.
};

/// The types of the pieces, in the order of packing.
using PieceList = std::vector<std::uint32_t>;

/// Where next-fit starts each piece of a list in the sliced cutting, and how long that is: Λ.
///
/// No layout that starts the pieces in this order starts any of them lower, so Λ bounds the layout
/// of this list, and of every list that differs by passive swaps: those that keep these starts.
Length cut_by_next_fit(const StripInstance& instance, const PieceList& list,
                       std::vector<Length>& starts);

/// The next-fit layout of a list. Returns its height.
Length pack_by_next_fit(const StripInstance& instance, const PieceList& list, Layout& layout,
                        trace::Sink sink);

}  // namespace packproof
