#include "core/text/writing.hpp"

#include <doctest/doctest.h>

#include <string>
#include <vector>

namespace packproof {
namespace {

double clusters_in(std::string_view text) {
  return static_cast<double>(cluster_ends(text).size());
}

}  // namespace

TEST_CASE("clusters stay whole") {
  const std::vector<std::vector<std::string>> samples = {{"e\u0323\u0302", "t"},
                                                         {"क्षि", "ति", "ज"},
                                                         {"เก้า", "อี้"},
                                                         {"بَ", "ا", "بٌ"},
                                                         {"שָׁ", "ל"},
                                                         {"🇺🇦", "🇵🇱", "🇯🇵"},
                                                         {"👩🏽‍🔧", "❤️", "1️⃣"},
                                                         {"侧", "板"},
                                                         {"\u1112\u1161\u11AB", "글"},
                                                         {"a", "\xFF", "b"}};
  for (const auto& clusters : samples) {
    std::string text;
    std::vector<std::size_t> ends;
    ends.reserve(clusters.size());
    for (const std::string& cluster : clusters) ends.push_back((text += cluster).size());
    CAPTURE(text);
    CHECK(cluster_ends(text) == ends);
  }
}

TEST_CASE("the first letter sets the direction") {
  CHECK(starts_right_to_left("12 «باب» A"));
  CHECK(starts_right_to_left("😀 מדף"));
  CHECK_FALSE(starts_right_to_left("Item 3 · باب"));
  CHECK_FALSE(starts_right_to_left("侧板 باب"));
  CHECK(has_right_to_left("Item 3 · باب"));
  CHECK_FALSE(has_right_to_left("полиця 侧板"));
}

TEST_CASE("lines break between words, and between East Asian letters but not before a comma") {
  const auto start = [](std::string_view text, double room) {
    return std::string(fitting_start(text, Break::kWord, room, clusters_in));
  };
  CHECK(start("left side panel", 9) == "left side");
  CHECK(start("left side panel", 8) == "left");
  CHECK(start("left side panel", 3).empty());
  CHECK(start("side-panel", 7) == "side-");
  CHECK(start("左侧板，右侧板", 3) == "左侧");
  CHECK(start("左侧板，右侧板", 5) == "左侧板，右");
  CHECK(fitting_start("क्षितिज", Break::kCluster, 2, clusters_in, "…") == "क्षि");
}

}  // namespace packproof
