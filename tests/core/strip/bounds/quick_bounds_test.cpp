#include "core/strip/bounds/quick_bounds.hpp"

#include "tests/support/jobs.hpp"

namespace packproof {

TEST_CASE("each bound on an instance made for it") {
  const StripInstance instance{10, {{1, 9}, {5, 4}, {6, 2, 2}, {8, 3}}};
  CHECK(area_bound(instance).height == 8);
  CHECK(tallest_item_bound(instance).height == 9);
  CHECK(tallest_item_bound(instance).witness == std::vector<std::uint32_t>{0});
  CHECK(wide_items_bound(instance).height == 11);
  CHECK(wide_items_bound(instance).witness == std::vector<std::uint32_t>{2, 3, 1});
  CHECK(strongest(quick_bounds(instance)).name == "wide");
}

TEST_CASE("items of exactly half the width are not wide") {
  CHECK(wide_items_bound({10, {{5, 4, 2}}}).height == 0);
}

TEST_CASE("an item that may turn counts the way that helps least") {
  CHECK(tallest_item_bound({10, {{9, 2, 1, true}}}).height == 2);
  CHECK(wide_items_bound({10, {{9, 2, 3, true}}}).height == 0);
  CHECK(wide_items_bound({10, {{9, 6, 3, true}}}).height == 18);
}

TEST_CASE("areas beyond 64 bits are exact") {
  CHECK(area_bound({kMaxSize, {{kMaxSize - 1, kMaxSize, 1'000'000}}}).height ==
        (kMaxSize - 1) * 1'000'000);
}

}  // namespace packproof
