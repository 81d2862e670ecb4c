#include <algorithm>
#include <array>
#include <cmath>
#include <numeric>

#include "core/engine/incumbent.hpp"
#include "core/engine/lanes.hpp"
#include "core/engine/random.hpp"
#include "tests/support/jobs.hpp"

namespace packproof {

TEST_CASE("the generator is SplitMix64") {
  CHECK(Random(0).bits() == 0xE220A8397B1DCDAFU);
}

TEST_CASE("draws stay in range and shuffles lose nothing") {
  Random random(4);
  std::array<int, 6> faces{};
  for (int round = 0; round < 6000; ++round) {
    ++faces.at(random.below(6));
    const double value = random.log_uniform(0.01, 0.3);
    REQUIRE((0.00999 < value && value < 0.30001));
  }
  for (const int count : faces) CHECK(count > 850);
  std::vector<int> numbers(50);
  std::iota(numbers.begin(), numbers.end(), 0);
  std::vector<int> shuffled = numbers;
  random.shuffle(shuffled);
  CHECK(shuffled != numbers);
  CHECK(std::is_permutation(numbers.begin(), numbers.end(), shuffled.begin()));
}

TEST_CASE("portable log and exp agree with the library's") {
  for (int step = -200; step <= 200; ++step) {
    const double x = step * 0.173;
    CHECK(portable_exp(x) / std::exp(x) == doctest::Approx(1).epsilon(1e-8));
    CHECK(portable_log(std::exp(x)) == doctest::Approx(x).epsilon(1e-8));
  }
}

TEST_CASE_TEMPLATE("lanes agree with scalar code", T, std::int16_t, std::int32_t, std::int64_t) {
  using L = Lanes<T>;
  Random random(5);
  for (int round = 0; round < 200; ++round) {
    std::array<T, L::kCount> values{};
    unsigned positive = 0;
    for (std::size_t lane = 0; lane < values.size(); ++lane) {
      values[lane] = static_cast<T>(random.bits());
      positive |= (values[lane] > 0 ? 1U : 0U) << lane;
    }
    const auto lanes = L::load(values.data());
    CHECK(L::bits(lanes > L::splat(0)) == positive);
    if constexpr (L::kCount == 8)
      CHECK(L::bits(lanes > L::splat(0), lanes <= L::splat(0)) ==
            (positive | (255 - positive) << 8U));
    CHECK(T{L::spread_min(lanes)[1]} == *std::min_element(values.begin(), values.end()));
    CHECK(T{L::spread_max(lanes)[0]} == *std::max_element(values.begin(), values.end()));
  }
}

TEST_CASE("the narrowest lanes that hold a size are chosen") {
  const auto bytes = [](auto lane) { return sizeof lane; };
  CHECK(with_lanes_for(32766, bytes) == 2);
  CHECK(with_lanes_for(32767, bytes) == 4);
  CHECK(with_lanes_for(2147483647, bytes) == 8);
}

TEST_CASE("the incumbent only ever improves") {
  const StripInstance instance{2, {{1, 3, 2}}};
  Incumbent best(instance);
  CHECK(best.offer({{0, 0, 0}, {0, 3, 0}}));
  CHECK(best.offer({{0, 0, 0}, {1, 0, 0}}));
  CHECK_FALSE(best.offer({{1, 0, 0}, {1, 3, 0}}));
  CHECK_FALSE(best.optimal());
  best.raise_bound(3);
  best.raise_bound(2);
  CHECK(best.optimal());
}

}  // namespace packproof
