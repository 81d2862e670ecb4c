#include "core/io/edges.hpp"

#include <algorithm>
#include <utility>

#include "core/model/input_error.hpp"
#include "core/text/text.hpp"

namespace packproof {

std::vector<Edge> parse_edges(std::string_view text) {
  const auto refuse = [text] {
    throw InputError("the edges " + in_quotes(text) +
                     " are not clear; write L or H for each along the length or height, and W for "
                     "each along the width, as in LLW");
  };
  std::vector<Edge> edges;
  while (!text.empty()) {
    std::string_view band = take_until(text, ';');
    const std::string letters = lower_case(trim(take_until(band, ':')));
    std::size_t count = 1;
    bool counted = false;
    for (const char letter : letters == "all" ? std::string("hhww") : letters) {
      if (std::string_view(" ,+").find(letter) != std::string_view::npos) continue;
      if (letter >= '0' && letter <= '2' && !std::exchange(counted, true)) {
        count = static_cast<std::size_t>(letter - '0');
        continue;
      }
      if (std::string_view("hlw").find(letter) == std::string_view::npos) refuse();
      edges.insert(edges.end(), std::exchange(count, 1),
                   {letter == 'w' ? Axis::kAcross : Axis::kAlong, std::string(trim(band))});
      counted = false;
      if (std::count_if(edges.begin(), edges.end(), [letter](const Edge& edge) {
            return (edge.axis == Axis::kAcross) == (letter == 'w');
          }) > 2)
        refuse();
    }
    if (counted) refuse();
  }
  return edges;
}

std::string edges_text(const std::vector<Edge>& edges, char along) {
  std::string text;
  for (auto edge = edges.begin(); edge != edges.end(); ++edge) {
    text += edge->axis == Axis::kAcross ? 'W' : along;
    const bool last = edge + 1 == edges.end();
    if (!last && edge[1].band == edge->band) continue;
    text += (edge->band.empty() ? "" : ": " + edge->band) + (last ? "" : "; ");
  }
  return text;
}

}  // namespace packproof
