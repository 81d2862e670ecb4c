#include "core/strip/heuristics/shape_index.hpp"

#include <algorithm>
#include <utility>

namespace packproof {
namespace {

/// The first position in [begin, end) whose value is at least `value`. Unlike std::lower_bound it
/// has no branch to mispredict.
std::size_t first_at_least(const std::vector<Length>& sorted, std::size_t begin, std::size_t end,
                           Length value) {
  std::size_t count = end - begin;
  if (count == 0) return begin;
  while (count > 1) {
    const std::size_t half = count / 2;
    begin += sorted[begin + half - 1] < value ? half : 0;
    count -= half;
  }
  return begin + (sorted[begin] < value ? 1 : 0);
}

}  // namespace

ShapeIndex::ShapeIndex(std::vector<Shape> shapes)
    : shapes_(std::move(shapes)),
      height_order_(order_by_height(shapes_)),
      height_position_(shapes_.size()) {
  for (std::uint32_t position = 0; position < shapes_.size(); ++position) {
    const std::uint32_t shape = height_order_[position];
    height_position_[shape] = position;
    widths_.push_back(shapes_[position].width);
    heights_.push_back(shapes_[shape].height);
    widths_by_height_.push_back(shapes_[shape].width);
  }
}

void ShapeIndex::reset(const std::vector<std::uint32_t>& priorities) {
  const auto key = [&](std::uint32_t shape) {
    return std::uint64_t{priorities[shape]} << 32U | (shape + 1);
  };
  std::vector<std::uint64_t> keys(shapes_.size());
  for (std::uint32_t shape = 0; shape < keys.size(); ++shape) keys[shape] = key(shape);
  by_width_.reset(keys);
  std::transform(height_order_.begin(), height_order_.end(), keys.begin(), key);
  by_height_.reset(keys);
  narrowest_ = 0;
  tallest_ = shapes_.size() - 1;
}

void ShapeIndex::remove(std::uint32_t shape) {
  by_width_.remove(shape);
  by_height_.remove(height_position_[shape]);
}

std::uint32_t ShapeIndex::best_of_width(Length least, Length most) const {
  const std::size_t size = shapes_.size();
  const std::size_t begin = least <= 1 ? 0 : first_at_least(widths_, 0, size, least);
  return by_width_.winner(begin, first_at_least(widths_, 0, size, most + 1));
}

std::uint32_t ShapeIndex::best_of_height(Length height, Length least, Length most) const {
  const std::size_t size = shapes_.size();
  const std::size_t begin = first_at_least(heights_, 0, size, height);
  if (begin == size || heights_[begin] != height) return kNoShape;
  const std::size_t end = first_at_least(heights_, begin, size, height + 1);
  return by_height_.winner(first_at_least(widths_by_height_, begin, end, least),
                           first_at_least(widths_by_height_, begin, end, most + 1));
}

const Shape& ShapeIndex::narrowest() {
  while (!by_width_.contains(narrowest_)) ++narrowest_;
  return shapes_[narrowest_];
}

std::uint32_t ShapeIndex::tallest() {
  while (!by_height_.contains(tallest_)) --tallest_;
  return height_order_[tallest_];
}

void ShapeIndex::Tournament::reset(const std::vector<std::uint64_t>& keys) {
  size_ = keys.size();
  nodes_.assign(size_, 0);
  nodes_.insert(nodes_.end(), keys.begin(), keys.end());
  for (std::size_t node = size_ - 1; node > 0; --node) {
    nodes_[node] = std::max(nodes_[2 * node], nodes_[2 * node + 1]);
  }
}

void ShapeIndex::Tournament::remove(std::size_t position) {
  std::size_t node = size_ + position;
  nodes_[node] = 0;
  for (node /= 2; node > 0; node /= 2) {
    nodes_[node] = std::max(nodes_[2 * node], nodes_[2 * node + 1]);
  }
}

std::uint32_t ShapeIndex::Tournament::winner(std::size_t begin, std::size_t end) const {
  // Taking both ends at every level is harmless for a maximum, and saves two branches.
  std::uint64_t best = 0;
  for (begin += size_, end += size_; begin < end; begin = (begin + 1) / 2, end /= 2) {
    best = std::max(best, std::max(nodes_[begin], nodes_[end - 1]));
  }
  return static_cast<std::uint32_t>(best) - 1;
}

}  // namespace packproof
