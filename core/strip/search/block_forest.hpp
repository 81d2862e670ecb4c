#pragma once

#include <cstdint>
#include <limits>
#include <vector>

#include "core/engine/engine.hpp"
#include "core/engine/random.hpp"
#include "core/model/instance.hpp"

namespace packproof {

/// The pieces, joined along equal sides into *blocks*: rectangles without any waste.
///
/// A block is a binary tree of joins, and no larger than the strip. Simulated annealing shortens
/// the blocks' total outline, which favours long joins: those are the least likely to match by
/// chance. Pieces keep the way round that their type has.
class BlockForest {
 public:
  struct Block {
    Length width = 0;
    Length height = 0;
    std::uint32_t node = 0;
  };

  /// Each piece starts as a block of its own.
  BlockForest(const StripInstance& instance, Length height);

  /// Digs a part out of its block, joins it to another block with an equal side, and joins the
  /// fragments again greedily. Undone unless the outline grows by at most `tolerance`, in mean
  /// sides of a piece. O(pieces).
  Work try_move(Random& random, double tolerance);

  [[nodiscard]] const std::vector<Block>& blocks() const { return blocks_; }

  /// Adds the pieces of a block whose lower left corner is at (x, y).
  void unfold(std::uint32_t node, Length x, Length y, Layout& layout) const;

 private:
  static constexpr std::uint32_t kNone = std::numeric_limits<std::uint32_t>::max();

  struct Node {
    Length width = 0;  ///< 0 while the node is not in use.
    Length height = 0;
    std::uint32_t first = kNone;  ///< For a piece, `second` is its type.
    std::uint32_t second = kNone;
    std::uint32_t parent = kNone;
  };

  [[nodiscard]] Block block_of(std::uint32_t node) const;
  [[nodiscard]] double outline_of(const std::vector<Block>& blocks) const;
  [[nodiscard]] bool stack(const Block& a, const Block& b) const;
  [[nodiscard]] bool abut(const Block& a, const Block& b) const;
  [[nodiscard]] std::uint32_t draw_partner(const Block& block, Random& random);
  Block take(std::uint32_t node);
  void dig_out(std::uint32_t node);
  void join(const Block& a, const Block& b);
  Work join_greedily(Random& random);
  void release(const std::vector<std::uint32_t>& nodes);

  Length width_;
  Length height_;
  double mean_side_ = 0;
  std::vector<Node> nodes_;
  std::vector<std::uint32_t> unused_;
  std::vector<Block> blocks_;

  // The move being tried.
  std::vector<Block> trial_;
  std::size_t settled_ = 0;  ///< So many blocks at the front of the trial have no partner left.
  std::vector<std::uint32_t> made_;
  std::vector<std::uint32_t> broken_;
  std::vector<std::uint32_t> partners_;
};

}  // namespace packproof
