#include "core/export/caption.hpp"

#include <doctest/doctest.h>

#include <string>
#include <vector>

#include "core/engine/random.hpp"
#include "core/export/svg.hpp"
#include "core/text/text.hpp"
#include "tests/support/jobs.hpp"

namespace packproof {
namespace {

using Lines = std::vector<std::string>;

/// Every cluster is a square of this side.
Lettering squares(double side) {
  return {side, [side](std::string_view line) {
            return side * static_cast<double>(cluster_ends(line).size());
          }};
}

Caption fit(std::string_view label, double width, double height, bool size_first = false) {
  const std::vector<Lettering> letterings = {squares(10), squares(8)};
  return fit_caption({label, "6×4", size_first}, width, height, letterings);
}

}  // namespace

TEST_CASE("a label wraps, then turns, then shrinks, then is shortened") {
  CHECK(fit("left side", 90, 90).lines == Lines{"left side", "6×4"});
  CHECK(fit("left side", 150, 10).lines == Lines{"left side · 6×4"});
  const Caption wrapped = fit("left side", 50, 200);
  CHECK(wrapped.lines == Lines{"left", "side", "6×4"});
  CHECK_FALSE(wrapped.turned);

  const Caption turned = fit("left side", 20, 200);
  CHECK(turned.lines == Lines{"left side", "6×4"});
  CHECK((turned.turned && turned.lettering == 0));

  const Caption shrunk = fit("left side", 80, 20);
  CHECK(shrunk.lines == Lines{"left side", "6×4"});
  CHECK(shrunk.lettering == 1);

  CHECK(fit("left side", 72, 8).lines == Lines{"left side"});
  CHECK(fit("left side", 64, 8).lines == Lines{"left si…"});
  CHECK(fit("left side of the tall unit", 56, 24).lines == Lines{"left", "side o…", "6×4"});
  CHECK(fit("Unterschrankseite", 80, 24).lines == Lines{"Unterschra", "nkseite", "6×4"});
  CHECK(fit("left side", 24, 8).lines == Lines{"le…"});
  CHECK(fit("", 8, 30).turned);
  CHECK(fit("left side", 20, 20).lines.empty());
}

TEST_CASE("where the size comes first, the label gives way") {
  CHECK(fit("left side", 88, 8, true).lines == Lines{"left… · 6×4"});
  CHECK(fit("left side", 56, 8, true).lines == Lines{"6×4"});
}

TEST_CASE("a label that runs from the right says so, and leaves the size alone") {
  // NOLINTNEXTLINE(misc-misleading-bidirectional)
  CHECK(fit("باب", 90, 90).lines == Lines{"\u202Bباب\u202C", "\u200E6×4"});
}

TEST_CASE("a caption stays on its piece, and a piece with room for a word shows its label") {
  const std::vector<std::string> parts = {"a",           "door", " ", "侧板",
                                          "👩‍🔧", "कि",   "-", "Schrankseite"};
  Random random(7);
  for (int round = 0; round < 2000; ++round) {
    std::string label = "top";
    for (auto count = random.below(30); count > 0; --count)
      label += parts[random.below(parts.size())];
    const auto width = static_cast<double>(random.below(150));
    const auto height = static_cast<double>(random.below(150));
    const Caption caption = fit(label, width, height);
    const Lettering lettering = squares(caption.lettering == 0 ? 10 : 8);
    CAPTURE(label);
    CHECK(lettering.line_height * static_cast<double>(caption.lines.size()) <=
          (caption.turned ? width : height));
    for (const std::string& line : caption.lines) {
      CHECK(is_utf8(line));
      CHECK(lettering.width(line) <= (caption.turned ? height : width));
    }
    if (std::min(width, height) >= 8 && std::max(width, height) >= 40)
      CHECK((!caption.lines.empty() && caption.lines.front().starts_with("top")));
  }
}

TEST_CASE("a drawing keeps a long label and its size on a small piece") {
  std::string label;
  for (int word = 0; word < 40; ++word) label += "shelf%20";
  const Job job = test::job_of("width=100&items=8x8:" + label + ",92x8");
  const std::string svg = write_svg(job, test::solve(job, {}));
  CHECK_SAYS(svg, "…</tspan>");
  CHECK_SAYS(svg, ">8 × 8</tspan>");
}

}  // namespace packproof
