#include "core/sheets/generators.hpp"

#include <algorithm>
#include <array>
#include <vector>

#include "core/engine/random.hpp"
#include "core/sheets/problem.hpp"
#include "core/strip/cutting.hpp"

namespace packproof {
namespace {

constexpr Length kBoardWidth = 2070;
constexpr Length kBoardHeight = 2800;
constexpr Length kBoardKerf = 3;
constexpr std::int64_t kPartsPerBoard = 11;
constexpr Length kShortestPart = 30;

/// Saws whole boards up, and throws the smallest parts away until this many percent of the area are
/// gone, or the next would take more. The rest fit the same boards again.
template <int kPercent>
Generated sawn_up(const Recipe& recipe, Random& random) {
  const std::int64_t boards = ceil_div(recipe.items, kPartsPerBoard);
  const auto area = [](const Box& box) { return box.width * box.height; };
  std::vector<Box> parts;
  for (std::int64_t board = 0; board < boards;) {
    // With a kerf added to the board and to each part, the parts fill it.
    const std::vector<Box> cut = cut_rectangle(kBoardWidth + kBoardKerf, kBoardHeight + kBoardKerf,
                                               kPartsPerBoard, false, random);
    if (std::any_of(cut.begin(), cut.end(), [](const Box& box) {
          return std::min(box.width, box.height) < kShortestPart + kBoardKerf;
        }))
      continue;
    parts.insert(parts.end(), cut.begin(), cut.end());
    ++board;
  }
  std::stable_sort(parts.begin(), parts.end(),
                   [&](const Box& a, const Box& b) { return area(a) > area(b); });
  for (Length spare = boards * kBoardWidth * kBoardHeight * kPercent / 100;
       spare >= area(parts.back()); parts.pop_back())
    spare -= area(parts.back());
  random.shuffle(parts);
  Job job{.problem = &kSheets,
          .kerf = kBoardKerf,
          .unit = Unit::kMillimetre,
          .stock = {{kBoardWidth, kBoardHeight}},
          .guillotine = true};
  for (const Box& part : parts)
    job.items.push_back({std::max(part.width, part.height) - kBoardKerf,
                         std::min(part.width, part.height) - kBoardKerf, 1, true});
  return {job};
}

constexpr std::array<GeneratorKind, 2> kSheetGenerators{{
    {"tight-4", "Sheets of 2070 × 2800 sawn into 11 items each, less the smallest 4% of the area.",
     40, sawn_up<4>},
    {"tight-9", "The same, less 9%.", 41, sawn_up<9>},
}};

}  // namespace

std::span<const GeneratorKind> sheet_generators() {
  return kSheetGenerators;
}

}  // namespace packproof
