#pragma once

#include <algorithm>
#include <bit>
#include <cstddef>
#include <cstdint>
#include <vector>

#include "core/engine/engine.hpp"
#include "core/engine/lanes.hpp"
#include "core/strip/heuristics/fit_query.hpp"
#include "core/strip/heuristics/gap.hpp"
#include "core/strip/heuristics/shapes.hpp"
#include "core/strip/search/beam_ranking.hpp"
#include "core/strip/search/piece_set.hpp"

namespace packproof {

/// The shapes of a query with their values, laid out for a vector scan.
///
/// Values are rounded to whole *points*, at a scale where the most that a child can gain fits 16
/// bits. The scan has sizes in 16 bits too, however large they are. Those may make a shape seem to
/// fit or match when it does not, but never the reverse.
template <typename T>
struct BeamShapes {
  using Short = std::int16_t;

  static constexpr double kLargestGain = 32000;
  static constexpr Length kWidestScanned = Lanes<Short>::kLargest - 1;

  std::vector<Shape> list;
  PieceSetFormat format;

  // In the order of `list`, filled up to whole words of a piece set with shapes that fit nowhere.
  std::vector<T> widths;
  std::vector<T> heights;
  std::vector<Short> scan_widths;
  std::vector<Short> scan_heights;
  std::vector<Short> values;
  int width_shift = 0;

  std::vector<std::uint32_t> by_height;
  std::vector<T> sorted_heights;

  double points_per_area = 1;
  Short segment_cost = 0;
  double unfit_area = 0;  ///< Of the pieces that fit the rectangle in no way.

  [[nodiscard]] Short scan_width(T width) const {
    return static_cast<Short>(std::min<Length>(width >> width_shift, kWidestScanned));
  }
  [[nodiscard]] static Short scan_height(T height) { return static_cast<Short>(height); }

  /// Lists the unplaced shapes that may fit the gap and gain more than `needed`, eight at a time.
  /// Returns how many there are.
  std::uint32_t scan(const PieceSetFormat::Word* unplaced, const Gap<T>& gap, Short needed,
                     std::uint32_t* found, Work& spent) const {
    using S = Lanes<Short>;
    constexpr std::uint32_t kWordBits = PieceSetFormat::kWordBits;
    const Short widest = scan_width(gap.width);
    const auto gap_width = S::splat(widest);
    const auto left_rise = S::splat(scan_height(gap.left_rise));
    const auto right_rise = S::splat(scan_height(gap.right_rise));
    const auto bonus = S::splat(segment_cost);
    const auto least = S::splat(needed);
    const Short* lane_widths = scan_widths.data();
    const Short* lane_heights = scan_heights.data();
    const Short* lane_values = values.data();
    const auto promising = [&](std::size_t at) {
      const auto width = S::load(lane_widths + at);
      const auto height = S::load(lane_heights + at);
      // A true comparison is −1.
      const auto matches = (width == gap_width) + (height == left_rise) + (height == right_rise);
      return (S::load(lane_values + at) - matches * bonus > least) & (width <= gap_width);
    };

    std::uint32_t count = 0;
    const auto end = static_cast<std::uint32_t>(format.bit_words() * kWordBits);
    std::uint32_t at = 0;
    for (; at < end && lane_widths[at] <= widest; at += kWordBits, ++unplaced) {
      if (*unplaced == 0) continue;
      auto bits = S::bits(promising(at), promising(at + 8)) |
                  S::bits(promising(at + 16), promising(at + 24)) << 16U;
      for (bits &= *unplaced; bits != 0; bits &= bits - 1)
        found[count++] = at + std::countr_zero(bits);
    }
    spent += 2 + at / kWordBits / 2 + count / 2;
    return count;
  }

  void load(const FitQuery& query, const BeamRanking& ranking) {
    list = shapes_of(query.types, query.width, query.height);
    format.reset(list, query.types);
    by_height = order_by_height(list);
    sorted_heights.clear();
    for (const std::uint32_t shape : by_height) {
      sorted_heights.push_back(static_cast<T>(list[shape].height));
    }

    double largest = 0;
    for (const Shape& shape : list) largest = std::max(largest, ranking.values[shape.type]);
    points_per_area = kLargestGain / std::max(1e-9, largest + 3 * ranking.segment_cost);
    segment_cost = static_cast<Short>(ranking.segment_cost * points_per_area);

    const std::size_t lanes = format.bit_words() * PieceSetFormat::kWordBits;
    widths.assign(lanes, Lanes<T>::kLargest);
    heights.assign(lanes, 0);
    scan_widths.assign(lanes, Lanes<Short>::kLargest);
    scan_heights.assign(lanes, 0);
    values.assign(lanes, 0);
    width_shift = 0;
    while (!list.empty() && list.back().width >> width_shift > kWidestScanned) ++width_shift;
    Area unfit = query.piece_area();
    for (std::size_t index = 0; index < list.size(); ++index) {
      const Shape& shape = list[index];
      widths[index] = static_cast<T>(shape.width);
      heights[index] = static_cast<T>(shape.height);
      scan_widths[index] = scan_width(widths[index]);
      scan_heights[index] = scan_height(heights[index]);
      values[index] = static_cast<Short>(ranking.values[shape.type] * points_per_area);
      if (shape.twin > index)
        unfit -= query.types[shape.type].area() * query.types[shape.type].count;
    }
    unfit_area = static_cast<double>(unfit);
  }
};

}  // namespace packproof
