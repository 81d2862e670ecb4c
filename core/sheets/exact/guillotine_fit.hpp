#pragma once

#include <cstddef>
#include <cstdint>
#include <vector>

#include "core/engine/engine.hpp"
#include "core/engine/verdict.hpp"
#include "core/model/instance.hpp"

namespace packproof {

/// Decides whether guillotine cuts can make all pieces from one rectangle.
///
/// For each subset of the pieces it keeps the smallest blocks that hold them, of which none is both
/// as narrow and as low as another. A block is one piece, or two blocks side by side or one above
/// the other (Wang 1983). One that wastes more than the rectangle can spare is dropped. Equal
/// pieces are not told apart. O(3ⁿ) pairs of subsets; its time does not depend on the sizes.
class GuillotineFit {
 public:
  /// Whether the subsets are few enough for a table.
  [[nodiscard]] static bool can_decide(const std::vector<ItemType>& types, int stages);

  /// Requires that, and a piece. 0 stages are any number.
  GuillotineFit(std::vector<ItemType> types, Length width, Length height, int stages);

  /// Runs until `spent` reaches `budget`. Call it no more once it has decided, or given up.
  Verdict run(Work budget, Work& spent);

  /// The blocks have passed about 32 MB.
  [[nodiscard]] bool gave_up() const;

  /// After kFound: a layout of the least height.
  [[nodiscard]] Layout layout() const;

 private:
  enum class Join : std::uint8_t { kPiece, kTurnedPiece, kBeside, kAbove };

  struct Block {
    Length width = 0;
    Length height = 0;
    std::uint32_t first = 0;  ///< A piece's type, or else a block.
    std::uint32_t second = 0;
    Join join = Join::kPiece;
  };

  /// A run of `blocks_`, from the narrowest to the lowest.
  struct Front {
    std::uint32_t begin = 0;
    std::uint32_t end = 0;
  };

  [[nodiscard]] Front& front(std::size_t layer, std::size_t subset) {
    return fronts_[layer * subsets_ + subset];
  }

  void next_subset();
  void fill_layer(std::size_t layer, Work& spent);
  void join_all(std::size_t layer, Work& spent);
  void join_beside(Front a, Front b);
  void join_above(Front a, Front b);
  void propose(const Block& block);
  void keep_smallest(Work& spent);
  void lay_out(const Block& block, Length x, Length y, Layout& layout) const;

  std::vector<ItemType> types_;
  Length width_;
  Length height_;
  Area spare_;
  /// With any number of stages one. Else two for each: its first cuts part blocks that lie side by
  /// side, or above one another.
  std::size_t layers_;
  std::vector<std::size_t> strides_;  ///< A subset's number has a digit for each type.
  std::size_t subsets_ = 1;
  std::vector<Front> fronts_;
  std::vector<Block> blocks_;

  // The subset being worked on.
  std::size_t subset_ = 0;
  std::vector<std::int32_t> digits_;
  Area area_ = 0;
  std::vector<std::int32_t> part_;
  std::vector<std::uint32_t> present_;
  std::vector<Block> proposed_;
};

}  // namespace packproof
