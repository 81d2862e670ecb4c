#include "core/strip/search/block_forest.hpp"

#include <algorithm>
#include <utility>

namespace packproof {

BlockForest::BlockForest(const StripInstance& instance, Length height)
    : width_(instance.width), height_(height) {
  for (std::uint32_t index = 0; index < instance.types.size(); ++index) {
    const ItemType& type = instance.types[index];
    nodes_.insert(nodes_.end(), type.count, {type.width, type.height, kNone, index});
  }
  for (std::uint32_t node = 0; node < nodes_.size(); ++node) blocks_.push_back(block_of(node));
  for (const Block& block : blocks_) mean_side_ += static_cast<double>(block.width + block.height);
  mean_side_ /= 2 * static_cast<double>(blocks_.size());
}

/// In mean sides. Each block counts a little besides, so that short joins are worth making too.
double BlockForest::outline_of(const std::vector<Block>& blocks) const {
  Length sum = 0;
  for (const Block& block : blocks) sum += block.width + block.height;
  return static_cast<double>(sum) / mean_side_ + 0.5 * static_cast<double>(blocks.size());
}

BlockForest::Block BlockForest::block_of(std::uint32_t node) const {
  return {nodes_[node].width, nodes_[node].height, node};
}

bool BlockForest::stack(const Block& a, const Block& b) const {
  return a.width == b.width && a.height + b.height <= height_;
}

bool BlockForest::abut(const Block& a, const Block& b) const {
  return a.height == b.height && a.width + b.width <= width_;
}

/// Any other node with an equal side, or kNone.
std::uint32_t BlockForest::draw_partner(const Block& block, Random& random) {
  partners_.clear();
  for (std::uint32_t node = 0; node < nodes_.size(); ++node) {
    const Block other = block_of(node);
    if ((stack(block, other) || abut(block, other)) && node != block.node)
      partners_.push_back(node);
  }
  return partners_.empty() ? kNone : partners_[random.below(partners_.size())];
}

BlockForest::Block BlockForest::take(std::uint32_t node) {
  auto at = std::find_if(trial_.begin(), trial_.end(),
                         [&](const Block& block) { return block.node == node; });
  const Block block = *at;
  if (static_cast<std::size_t>(at - trial_.begin()) < settled_) {
    *at = trial_[--settled_];
    at = trial_.begin() + static_cast<std::ptrdiff_t>(settled_);
  }
  *at = trial_.back();
  trial_.pop_back();
  return block;
}

/// Breaks the joins above a node.
void BlockForest::dig_out(std::uint32_t node) {
  const std::uint32_t parent = nodes_[node].parent;
  if (parent == kNone || std::find(broken_.begin(), broken_.end(), parent) != broken_.end()) return;
  dig_out(parent);
  take(parent);
  broken_.push_back(parent);
  trial_.push_back(block_of(nodes_[parent].first));
  trial_.push_back(block_of(nodes_[parent].second));
}

void BlockForest::join(const Block& a, const Block& b) {
  if (unused_.empty()) {
    unused_.push_back(static_cast<std::uint32_t>(nodes_.size()));
    nodes_.emplace_back();
  }
  const std::uint32_t node = unused_.back();
  unused_.pop_back();
  nodes_[node] = stack(a, b) ? Node{a.width, a.height + b.height, a.node, b.node}
                             : Node{a.width + b.width, a.height, a.node, b.node};
  made_.push_back(node);
  trial_.push_back(block_of(node));
}

Work BlockForest::join_greedily(Random& random) {
  Work spent = 0;
  while (settled_ < trial_.size()) {
    std::swap(trial_[settled_], trial_[settled_ + random.below(trial_.size() - settled_)]);
    const Block block = trial_[settled_];
    std::uint32_t partner = kNone;
    double longest = 0;
    for (const Block& other : trial_) {
      const bool stacks = stack(block, other);
      if ((!stacks && !abut(block, other)) || other.node == block.node) continue;
      const double side =
          static_cast<double>(stacks ? block.width : block.height) * random.uniform(0.7, 1);
      if (side > longest) partner = other.node;
      longest = std::max(longest, side);
    }
    spent += 2 + trial_.size() / 12;
    if (partner == kNone) {
      ++settled_;
    } else {
      take(block.node);
      join(block, take(partner));
      spent += 2;
    }
  }
  return spent;
}

void BlockForest::release(const std::vector<std::uint32_t>& nodes) {
  for (const std::uint32_t node : nodes) {
    nodes_[node] = {};
    unused_.push_back(node);
  }
}

Work BlockForest::try_move(Random& random, double tolerance) {
  Work spent = 4 + nodes_.size() / 12;
  const Block seeker = random.chance(0.3)
                           ? blocks_[random.below(blocks_.size())]
                           : block_of(static_cast<std::uint32_t>(random.below(nodes_.size())));
  const std::uint32_t partner = seeker.width == 0 ? kNone : draw_partner(seeker, random);
  if (partner == kNone) return spent;

  trial_ = blocks_;
  settled_ = trial_.size();
  made_.clear();
  broken_.clear();
  dig_out(seeker.node);
  dig_out(partner);
  // One may have been part of the other.
  for (const std::uint32_t node : {seeker.node, partner}) {
    if (std::find(broken_.begin(), broken_.end(), node) != broken_.end()) return spent;
  }
  take(seeker.node);
  join(seeker, take(partner));
  spent += 2 * broken_.size() + join_greedily(random);
  if (outline_of(trial_) > outline_of(blocks_) + tolerance) {
    release(made_);
    return spent;
  }
  release(broken_);
  for (const std::uint32_t node : made_)
    nodes_[nodes_[node].first].parent = nodes_[nodes_[node].second].parent = node;
  for (const Block& block : trial_) nodes_[block.node].parent = kNone;
  blocks_.swap(trial_);
  return spent;
}

void BlockForest::unfold(std::uint32_t node, Length x, Length y, Layout& layout) const {
  const Node& whole = nodes_[node];
  if (whole.first == kNone) return layout.push_back({x, y, whole.second});
  const Node& first = nodes_[whole.first];
  const bool stacked = first.width == whole.width;
  unfold(whole.first, x, y, layout);
  unfold(whole.second, stacked ? x : x + first.width, stacked ? y + first.height : y, layout);
}

}  // namespace packproof
