#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <vector>

#include "core/engine/lanes.hpp"
#include "core/heuristics/shapes.hpp"
#include "core/search/beam_ranking.hpp"
#include "core/search/sheet.hpp"
#include "core/search/stock.hpp"

namespace packproof {

/// The shapes of a sheet with their values, laid out for a vector scan.
///
/// Values are rounded to whole *points*, at a scale where the most that a child can gain fits 16
/// bits. The scale is the same for every lane type, so all of them search alike.
template <typename T>
struct BeamShapes {
  static constexpr double kLargestGain = 32000;

  std::vector<Shape> list;
  StockFormat format;

  // In the order of `list`, filled up to whole stock words with shapes that fit nowhere.
  std::vector<T> widths;
  std::vector<T> heights;
  std::vector<T> values;

  std::vector<std::uint32_t> by_height;
  std::vector<T> sorted_heights;

  double points_per_area = 1;
  T segment_cost = 0;
  double unfit_area = 0;  ///< Of the pieces that fit the sheet in no way.

  void load(const Sheet& sheet, const BeamRanking& ranking) {
    list = shapes_of(sheet.types, sheet.width, sheet.height);
    format.reset(list, sheet.types);
    by_height = order_by_height(list);
    sorted_heights.clear();
    for (const std::uint32_t shape : by_height) {
      sorted_heights.push_back(static_cast<T>(list[shape].height));
    }

    double largest = 0;
    for (const Shape& shape : list) largest = std::max(largest, ranking.values[shape.type]);
    points_per_area = kLargestGain / std::max(1e-9, largest + 3 * ranking.segment_cost);
    segment_cost = static_cast<T>(ranking.segment_cost * points_per_area);

    const std::size_t lanes = format.bit_words() * StockFormat::kWordBits;
    widths.assign(lanes, Lanes<T>::kLargest);
    heights.assign(lanes, 0);
    values.assign(lanes, 0);
    Area unfit = sheet.piece_area();
    for (std::size_t index = 0; index < list.size(); ++index) {
      const Shape& shape = list[index];
      widths[index] = static_cast<T>(shape.width);
      heights[index] = static_cast<T>(shape.height);
      values[index] = static_cast<T>(ranking.values[shape.type] * points_per_area);
      if (shape.twin > index)
        unfit -= sheet.types[shape.type].area() * sheet.types[shape.type].count;
    }
    unfit_area = static_cast<double>(unfit);
  }
};

}  // namespace packproof
