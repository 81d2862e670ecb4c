#include "core/strip/search/skyline.hpp"

#include <algorithm>

#include "core/strip/heuristics/linked_skyline.hpp"
#include "tests/support/jobs.hpp"

namespace packproof {
namespace {

/// The lowest, leftmost gap of a skyline that is kept as the height of every column.
Gap<Length> gap_of(const std::vector<Length>& columns, Length ceiling) {
  const auto first = std::min_element(columns.begin(), columns.end());
  const auto end = std::find_if(first, columns.end(), [&](Length y) { return y != *first; });
  return {0,
          first - columns.begin(),
          *first,
          end - first,
          (first == columns.begin() ? ceiling : first[-1]) - *first,
          (end == columns.end() ? ceiling : *end) - *first};
}

template <typename T>
std::vector<Length> sizes(const Gap<T>& gap) {
  return {gap.x, gap.y, gap.width, gap.left_rise, gap.right_rise};
}

}  // namespace

TEST_CASE_TEMPLATE("both skylines agree with a height for each column", T, std::int16_t,
                   std::int32_t, std::int64_t) {
  constexpr Length kCeiling = 40;
  Random random(9);
  std::uint32_t most_segments = 0;
  for (const Length width : {1, 7, 30, 900}) {
    std::vector<Length> columns(width);
    Skyline<T> skyline;
    skyline.reset({width, kCeiling, {}});
    LinkedSkyline linked(width);
    while (!skyline.full()) {
      const Gap<Length> expected = gap_of(columns, kCeiling);
      REQUIRE(sizes(skyline.lowest_gap()) == sizes(expected));
      REQUIRE(sizes(linked.lowest_gap(kCeiling)) == sizes(expected));
      const auto across =
          static_cast<Length>(1 + random.below(std::min<Length>(4, expected.width)));
      const auto rise =
          static_cast<Length>(1 + random.below(std::min<Length>(6, kCeiling - expected.y)));
      const bool left = random.chance(0.5);

      std::vector<T> saved(Skyline<T>::saved_lanes(skyline.size()));
      const std::uint32_t size = skyline.size();
      skyline.save(saved.data());
      skyline.waste(skyline.lowest_gap());
      skyline.restore(saved.data(), size);

      skyline.cover(skyline.lowest_gap(), static_cast<T>(across), static_cast<T>(rise), left);
      linked.cover(linked.lowest_gap(kCeiling), across, rise, left);
      std::fill_n(columns.begin() + expected.x_for(across, left), across, expected.y + rise);
      most_segments = std::max(most_segments, skyline.size());
    }
    CHECK(*std::min_element(columns.begin(), columns.end()) == kCeiling);
  }
  CHECK(most_segments > 250);
}

}  // namespace packproof
