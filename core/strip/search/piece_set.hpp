#pragma once

#include <bit>
#include <cstddef>
#include <cstdint>
#include <vector>

#include "core/strip/heuristics/shapes.hpp"

namespace packproof {

/// The encoding of "which pieces are still to place", for searches that keep many such sets.
///
/// A set is `size()` words: a bit for each shape in width order, then a counter for each type
/// with several pieces. So identical pieces are one choice, and a set of 100 distinct pieces is
/// copied as 16 bytes.
class PieceSetFormat {
 public:
  using Word = std::uint32_t;
  static constexpr std::size_t kWordBits = 32;

  void reset(const std::vector<Shape>& shapes, const std::vector<ItemType>& types) {
    bit_words_ = (shapes.size() + kWordBits - 1) / kWordBits;
    full_.assign(bit_words_, 0);
    entries_.resize(shapes.size());
    for (std::uint32_t index = 0; index < shapes.size(); ++index) {
      const Shape& shape = shapes[index];
      full_[index / kWordBits] |= bit(index);
      Entry& entry = entries_[index] = {shape.twin == kNoShape ? index : shape.twin, 0};
      if (entry.twin < index) {
        entry.counter = entries_[entry.twin].counter;
      } else if (types[shape.type].count > 1) {
        entry.counter = static_cast<std::uint32_t>(full_.size());
        full_.push_back(types[shape.type].count);
      }
    }
    full_.resize((full_.size() + 4) / 4 * 4);
  }

  /// A multiple of four, so that sets are copied in whole vectors.
  [[nodiscard]] std::size_t size() const { return full_.size(); }
  [[nodiscard]] std::size_t bit_words() const { return bit_words_; }
  [[nodiscard]] const Word* full() const { return full_.data(); }

  [[nodiscard]] static bool has(const Word* set, std::uint32_t shape) {
    return (set[shape / kWordBits] & bit(shape)) != 0;
  }

  /// kNoShape if the set is empty.
  [[nodiscard]] std::uint32_t narrowest(const Word* set) const {
    for (std::size_t word = 0; word < bit_words_; ++word) {
      if (set[word] != 0) {
        return static_cast<std::uint32_t>(word * kWordBits) + std::countr_zero(set[word]);
      }
    }
    return kNoShape;
  }

  /// Takes one piece.
  void take(Word* set, std::uint32_t shape) const {
    const Entry entry = entries_[shape];
    if (entry.counter != 0 && --set[entry.counter] != 0) return;
    set[shape / kWordBits] &= ~bit(shape);
    set[entry.twin / kWordBits] &= ~bit(entry.twin);
  }

  /// Rules a shape out. Returns how many pieces then have no way left to be placed.
  Word forbid(Word* set, std::uint32_t shape) const {
    const Entry entry = entries_[shape];
    set[shape / kWordBits] &= ~bit(shape);
    if (has(set, entry.twin)) return 0;
    return count(set, shape);
  }

  /// Requires a shape that is, or was until forbidden, in the set.
  [[nodiscard]] Word count(const Word* set, std::uint32_t shape) const {
    return entries_[shape].counter != 0 ? set[entries_[shape].counter] : 1;
  }

 private:
  struct Entry {
    std::uint32_t twin = 0;     ///< The shape itself if it has none.
    std::uint32_t counter = 0;  ///< The word that counts its pieces; 0 for a single piece.
  };

  [[nodiscard]] static Word bit(std::uint32_t shape) { return Word{1} << (shape % kWordBits); }

  std::size_t bit_words_ = 0;
  std::vector<Word> full_;
  std::vector<Entry> entries_;
};

}  // namespace packproof
