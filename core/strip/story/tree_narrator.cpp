// Tells the exact methods: each node of the tree, and why a branch is cut.

#include <algorithm>
#include <array>
#include <set>

#include "core/strip/story/narrators.hpp"

namespace packproof {
namespace {

using trace::Fate;

Ink ink_of(Fate fate) {
  if (fate == Fate::kOpen) return Ink::kAccent;
  return fate == Fate::kComplete ? Ink::kGood : Ink::kBad;
}

char tag_of(Fate fate) {
  if (fate == Fate::kOpen) return 'o';
  return fate == Fate::kComplete ? 'd' : 'c';
}

class TreeNarrator final : public Narrator {
 public:
  using Narrator::Narrator;

  void see(const trace::Event& event) override { dispatch(*this, event); }

  void tell(const trace::Branched& node) {
    grow(node.depth, node.fate);
    pieces_at_.resize(node.depth);
    const bool placed = node.layout.size() > pieces_at_.back();
    pieces_at_.push_back(node.layout.size());
    Panel panel = illustrator().layout(node.layout, script().best, placed);
    for (std::size_t step = 0; step + 1 < node.skyline.size(); ++step) {
      const Piece& from = node.skyline[step];
      panel.marks.insert(
          panel.marks.begin() + 1,
          illustrator().box({from.x, 0, node.skyline[step + 1].x - from.x, from.y}, Ink::kWaste));
    }
    panel.marks.push_back(illustrator().level(script().best, Ink::kAccent,
                                              "to beat: " + illustrator().number(script().best)));
    const std::string move =
        placed ? illustrator().name(node.layout.back().type) + " goes into the lowest gap"
               : "the lowest gap is given up";
    script().add(tag_of(node.fate), move + verdict(node.fate), {std::move(panel), tree()});
  }

  void tell(const trace::Sliced& node) {
    Panel panel = illustrator().slices(node.pieces, script().best);
    panel.marks.push_back(illustrator().level(std::min(node.bound, script().best), Ink::kBound,
                                              "at least " + illustrator().number(node.bound)));
    const std::string move =
        node.pieces.empty() ? "nothing has started yet"
                            : illustrator().name(node.pieces.back().type) + " starts at height " +
                                  illustrator().length(node.pieces.back().y, Axis::kAlong);
    script().add(
        tag_of(node.fate),
        move + (node.fate == Fate::kComplete ? ", and all slices fit" : verdict(node.fate)),
        {std::move(panel)});
  }

  void tell(const trace::Filled& state) {
    constexpr std::array kTitles = {"From the bottom up", "From left to right",
                                    "From front to back"};
    std::vector<Panel> panels;
    Layout pieces;
    for (std::size_t solid = 0; solid < state.types.size(); ++solid) {
      const auto [start, end] = state.axes[0][solid];
      if (end > 0)
        pieces.push_back(
            {0, start, state.types[solid],
             end - start != illustrator().instance().types[state.types[solid]].height});
    }
    if (!illustrator().instance().has_depth) panels.push_back(picture(state, pieces));
    for (std::size_t axis = 0; axis < (illustrator().instance().has_depth ? 3U : 2U); ++axis)
      panels.push_back(matrix(state, axis, kTitles[axis]));
    const bool first = state.axes.size() == 1;
    std::string sentence =
        first ? "one more item starts in the first matrix"
              : "one more item starts in the next matrix, beside none that it overlaps already";
    if (state.fate == Fate::kComplete)
      sentence =
          first ? "the first matrix is full: every item has its height" : "this matrix is full too";
    if (tag_of(state.fate) == 'c') sentence = "the column cannot end here" + verdict(state.fate);
    script().add(tag_of(state.fate) == 'c' ? 'c' : (first ? 'o' : '2'), sentence,
                 std::move(panels));
  }

 private:
  struct Node {
    std::size_t parent = 0;
    float x = 0;
    std::size_t depth = 0;
    Fate fate = Fate::kOpen;
  };

  [[nodiscard]] std::string verdict(Fate fate) const {
    const std::string best = illustrator().number(script().best);
    switch (fate) {
      case Fate::kOpen:
        return "";
      case Fate::kComplete:
        return ", and the layout is whole";
      case Fate::kWaste:
        return ". Cut: with this waste, the rest has no room below " + best;
      case Fate::kTooHigh:
        return ". Cut: an item that is left would reach " + best;
      case Fate::kWideStack:
        return ". Cut: the wide items that are left would stack up to " + best;
      case Fate::kDominated:
        return ". Cut: these items, or more, were further on before, and that failed";
      case Fate::kSliceLp:
        return ". Cut: the LP over slices shows that the rest ends no lower than the best slicing";
      case Fate::kLaneLp:
        return ". Cut: the LP over lanes shows that the rest does not fit the room left";
    }
    return "";
  }

  void grow(std::size_t depth, Fate fate) {
    path_.resize(depth);
    const bool first_child = path_.back() + 1 == nodes_.size();
    nodes_.push_back({path_.back(), nodes_.back().x + (first_child ? 0.F : 1.F), depth, fate});
    path_.push_back(nodes_.size() - 1);
    deepest_ = std::max(deepest_, depth);
  }

  /// The latest branches, with the path to the present node in bold.
  [[nodiscard]] Panel tree() const {
    constexpr float kLeaves = 22;
    const float left = std::max(0.F, nodes_.back().x - kLeaves);
    const auto levels = static_cast<float>(
        std::max(deepest_, static_cast<std::size_t>(illustrator().instance().piece_count())));
    Panel panel{"The search tree", kLeaves + 2, levels + 1, {}, true};
    const auto place = [&](const Node& node) {
      return std::pair(std::max(node.x - left, 0.F) + 1,
                       levels + 0.5F - static_cast<float>(node.depth));
    };
    std::vector<Mark> dots;
    for (std::size_t index = 0; index < nodes_.size(); ++index) {
      const bool on_path = std::find(path_.begin(), path_.end(), index) != path_.end();
      if (nodes_[index].x < left && !on_path) continue;
      const auto [x, y] = place(nodes_[index]);
      const auto [above_x, above_y] = place(nodes_[nodes_[index].parent]);
      panel.marks.push_back({Mark::Shape::kLine, on_path ? Ink::kAccent : Ink::kGhost, x, y,
                             above_x - x, above_y - y});
      dots.push_back(
          {Mark::Shape::kDot,
           on_path || nodes_[index].fate != Fate::kOpen ? ink_of(nodes_[index].fate) : Ink::kMuted,
           x, y});
    }
    panel.marks.insert(panel.marks.end(), dots.begin(), dots.end());
    return panel;
  }

  [[nodiscard]] Panel picture(const trace::Filled& state, Layout pieces) const {
    Layout settled;
    for (std::size_t solid = 0; state.axes.size() > 1 && solid < pieces.size(); ++solid) {
      pieces[solid].x = state.axes[1][solid].first;
      if (state.axes[1][solid].second > 0) settled.push_back(pieces[solid]);
    }
    std::stable_sort(pieces.begin(), pieces.end(),
                     [](const Piece& a, const Piece& b) { return a.y < b.y; });
    Panel panel = state.axes.size() == 1 ? illustrator().slices(pieces, state.target)
                                         : illustrator().layout(settled, state.target);
    panel.marks.push_back(illustrator().level(state.target, Ink::kAccent,
                                              "aim " + illustrator().number(state.target)));
    return panel;
  }

  [[nodiscard]] Panel matrix(const trace::Filled& state, std::size_t axis,
                             const char* title) const {
    const auto rows = static_cast<float>(state.types.size());
    Panel panel{title, rows + 1, rows, {}, false, true};
    std::set<Length> ends;
    for (std::size_t solid = 0; axis < state.axes.size() && solid < state.types.size(); ++solid)
      ends.insert(state.axes[axis][solid].second);
    ends.erase(0);
    for (std::size_t solid = 0; solid < state.types.size(); ++solid) {
      const float y = rows - 1 - static_cast<float>(solid);
      panel.marks.push_back({Mark::Shape::kWords, Ink::kMuted, 0.4F, y + 0.5F, 0, 0,
                             illustrator().letter(state.types[solid])});
      float x = 1;
      for (const Length end : ends) {
        const bool one =
            state.axes[axis][solid].first < end && end <= state.axes[axis][solid].second;
        panel.marks.push_back(
            illustrator().cell(state.types[solid], x++, y, one ? Ink::kPiece : Ink::kPaper));
        panel.marks.back().text = one ? "1" : "0";
      }
    }
    return panel;
  }

  std::vector<Node> nodes_ = {{}};
  std::vector<std::size_t> path_ = {0};
  std::vector<std::size_t> pieces_at_ = {0};
  std::size_t deepest_ = 0;
};

}  // namespace

std::unique_ptr<Narrator> make_tree_narrator(Script& script) {
  return std::make_unique<TreeNarrator>(script);
}

}  // namespace packproof
