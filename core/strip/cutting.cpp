#include "core/strip/cutting.hpp"

#include <algorithm>
#include <array>
#include <queue>
#include <string>
#include <utility>

#include "core/model/input_error.hpp"
#include "core/text/text.hpp"

namespace packproof {
namespace {

std::vector<Box> halves(const Box& whole, Random& random) {
  Box first = whole;
  Box second = whole;
  if (whole.width > whole.height || (whole.width == whole.height && random.chance(0.5))) {
    first.width = random.between(1, whole.width - 1);
    second.x += first.width;
    second.width -= first.width;
  } else {
    first.height = random.between(1, whole.height - 1);
    second.y += first.height;
    second.height -= first.height;
  }
  return {first, second};
}

/// Two different places strictly within a side, in order.
std::array<Length, 2> two_places(Length side, Random& random) {
  const Length first = random.between(1, side - 1);
  const Length second = random.between(1, side - 2);
  return second < first ? std::array{second, first} : std::array{first, second + 1};
}

std::vector<Box> pinwheel(const Box& whole, Random& random) {
  const auto [left, right] = two_places(whole.width, random);
  const auto [low, high] = two_places(whole.height, random);
  std::vector<Box> parts = {{0, 0, right, low},
                            {right, 0, whole.width - right, high},
                            {left, high, whole.width - left, whole.height - high},
                            {0, low, left, whole.height - low},
                            {left, low, right - left, high - low}};
  for (Box& part : parts) {
    part.x += whole.x;
    part.y += whole.y;
  }
  return parts;
}

}  // namespace

std::vector<Box> cut_rectangle(Length width, Length height, std::int64_t pieces, bool pinwheels,
                               Random& random) {
  if (Area{width} * height < pieces) {
    throw InputError("a rectangle of " + std::to_string(width) + " × " + std::to_string(height) +
                     " cannot be cut into " + counted(pieces, "item") + "; make it larger");
  }
  if (pinwheels && (pieces < 5 || std::min(width, height) < 3)) {
    throw InputError("a pinwheel needs at least 5 items, and a rectangle of at least 3 × 3");
  }
  // Each piece waits for a random time at the rate of its weight, so the next one due is a draw by
  // weight. Area times long side over short side is the long side squared.
  std::vector<Box> cuts = {{0, 0, width, height}};
  std::priority_queue<std::pair<double, std::size_t>> due;
  due.push({0, 0});
  while (static_cast<std::int64_t>(cuts.size()) < pieces) {
    const auto [minus_time, index] = due.top();
    due.pop();
    const Box whole = cuts[index];
    const bool five = pinwheels && static_cast<std::int64_t>(cuts.size()) + 4 <= pieces &&
                      std::min(whole.width, whole.height) >= 3 &&
                      (cuts.size() == 1 || random.chance(0.5));
    const std::vector<Box> parts = five ? pinwheel(whole, random) : halves(whole, random);
    for (const Box& part : parts) {
      const std::size_t place = &part == parts.data() ? index : cuts.size();
      cuts.resize(std::max(cuts.size(), place + 1));
      cuts[place] = part;
      const auto side = static_cast<double>(std::max(part.width, part.height));
      if (side > 1) due.push({minus_time + portable_log(random.unit()) / (side * side), place});
    }
  }
  return cuts;
}

}  // namespace packproof
