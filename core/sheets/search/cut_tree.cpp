#include "core/sheets/search/cut_tree.hpp"

#include <algorithm>
#include <tuple>

namespace packproof {

void CutTree::open(std::uint32_t stock, const StockSize& size, bool side_by_side, int stages) {
  stock_ = stock;
  side_by_side_ = side_by_side;
  stages_ = stages == 0 ? kAnyStages : stages;
  nodes_.assign(1, side_by_side ? Node{size.height, size.width} : Node{size.width, size.height});
  share_of_unit_ = 1 / (static_cast<double>(size.width) * static_cast<double>(size.height));
  fill_ = 0;
  worth_ = offcut_worth(size.width, size.height);
}

/// The child is an empty row.
std::uint32_t CutTree::add_child(std::uint32_t row, Length thickness) {
  nodes_[row].free -= thickness;
  nodes_.push_back({thickness, nodes_[row].thickness, row, kRow, nodes_[row].depth + 1});
  return static_cast<std::uint32_t>(nodes_.size() - 1);
}

void CutTree::insert(std::uint32_t row, std::uint32_t index, const ItemType& type, Way way) {
  const auto [along, across] = sizes_in(nodes_[row], type, way.rotated);
  worth_ += way.gain;
  fill_ += share_of_unit_ * static_cast<double>(along) * static_cast<double>(across);
  if (way.across_first) row = add_child(add_child(row, nodes_[row].free), across);
  std::uint32_t part = add_child(row, along);
  if (across < nodes_[row].thickness) part = add_child(part, across);
  nodes_[part].free = 0;
  nodes_[part].type = index;
  nodes_[part].rotated = way.rotated;
}

void CutTree::remove(std::uint32_t node, std::vector<std::uint32_t>& freed) {
  const auto is_only_child = [&](std::uint32_t child) {
    return std::count_if(nodes_.begin() + 1, nodes_.end(), [&](const Node& other) {
             return other.parent == nodes_[child].parent;
           }) == 1;
  };
  while (node > 0 && is_only_child(node)) node = nodes_[node].parent;
  if (node > 0) nodes_[nodes_[node].parent].free += nodes_[node].thickness;

  // First each node learns its new place, which its `depth` holds meanwhile; -1 is none.
  int kept = static_cast<int>(node);
  const auto place_of = [&](std::uint32_t index) {
    return index < node ? static_cast<int>(index) : nodes_[index].depth;
  };
  for (std::uint32_t index = node; index < nodes_.size(); ++index) {
    Node& one = nodes_[index];
    const int parent = index == node ? -1 : place_of(one.parent);
    if (parent < 0 && one.type != kRow) freed.push_back(one.type);
    one.depth = parent < 0 ? -1 : kept++;
    one.parent = static_cast<std::uint32_t>(parent);
  }
  nodes_.erase(std::remove_if(nodes_.begin() + node, nodes_.end(),
                              [](const Node& one) { return one.depth < 0; }),
               nodes_.end());

  for (std::uint32_t index = node; index < nodes_.size(); ++index)
    nodes_[index].depth = nodes_[nodes_[index].parent].depth + 1;
  tally();
}

void CutTree::tally() {
  fill_ = worth_ = 0;
  for (const Node& one : nodes_) {
    if (has_offcut(one)) worth_ += offcut_worth(one.free, one.thickness);
    if (one.type != kRow)
      fill_ += share_of_unit_ * static_cast<double>(one.thickness) *
               static_cast<double>(nodes_[one.parent].thickness);
  }
}

bool CutTree::load(const StripInstance& instance, const SheetPattern& pattern) {
  Layout pieces = pattern.pieces;
  // A first stage that parts nothing is wasted, so it comes last.
  for (const bool must_part : {true, false}) {
    for (const bool side_by_side : {false, true}) {
      open(pattern.stock, instance.stock[pattern.stock], side_by_side, instance.stages);
      if (!load_row(0, instance.types, pieces)) continue;
      const auto bands = std::count_if(nodes_.begin() + 1, nodes_.end(),
                                       [](const Node& node) { return node.parent == 0; });
      if (must_part && bands < 2) continue;
      tally();
      return true;
    }
  }
  nodes_.clear();
  return false;
}

bool CutTree::load_row(std::uint32_t row, const std::vector<ItemType>& types,
                       std::span<Piece> pieces) {
  const bool along_x = runs_along_x(nodes_[row]);
  const auto low = [along_x](const Piece& piece) { return along_x ? piece.x : piece.y; };
  const auto sizes = [&](const Piece& piece) {
    return sizes_in(nodes_[row], types[piece.type], piece.rotated);
  };
  std::sort(pieces.begin(), pieces.end(), [&](const Piece& a, const Piece& b) {
    return std::tuple(low(a), a.x, a.y) < std::tuple(low(b), b.x, b.y);
  });
  for (std::size_t first = 0, end = 0; first < pieces.size(); first = end) {
    Length high = low(pieces[first]) + 1;
    for (; end < pieces.size() && low(pieces[end]) < high; ++end)
      high = std::max(high, low(pieces[end]) + sizes(pieces[end]).first);
    if (end - first == 1) {
      insert(row, pieces[first].type, types[pieces[first].type], {pieces[first].rotated});
    } else if (nodes_[row].depth == stages_ || (row > 0 && end - first == pieces.size()) ||
               !load_row(add_child(row, high - low(pieces[first])), types,
                         pieces.subspan(first, end - first))) {
      return false;
    }
  }
  return true;
}

Layout CutTree::layout() const {
  std::vector<Piece> next(nodes_.size());  // Where each row's next child goes.
  Layout pieces;
  for (std::size_t index = 1; index < nodes_.size(); ++index) {
    const Node& node = nodes_[index];
    Piece& cursor = next[node.parent];
    next[index] = {cursor.x, cursor.y, node.type, node.rotated};
    (runs_along_x(nodes_[node.parent]) ? cursor.x : cursor.y) += node.thickness;
    if (node.type != kRow) pieces.push_back(next[index]);
  }
  return pieces;
}

}  // namespace packproof
