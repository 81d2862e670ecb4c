#include "core/sheets/exact/guillotine_fit.hpp"

#include <algorithm>
#include <tuple>
#include <utility>

namespace packproof {
namespace {

constexpr std::size_t kMostFronts = std::size_t{1} << 20U;
constexpr std::size_t kMostBlocks = 1'000'000;
constexpr std::size_t kMostProposed = 512;

/// Each stage parts something, so as many as there are pieces are no limit.
std::size_t layers_for(const std::vector<ItemType>& types, int stages) {
  return stages == 0 || stages >= piece_count(types) ? 1 : 2 * static_cast<std::size_t>(stages);
}

}  // namespace

bool GuillotineFit::can_decide(const std::vector<ItemType>& types, int stages) {
  std::uint64_t fronts = layers_for(types, stages);
  for (const ItemType& type : types) {
    fronts *= static_cast<std::uint64_t>(type.count) + 1;
    if (fronts > kMostFronts) return false;
  }
  return true;
}

GuillotineFit::GuillotineFit(std::vector<ItemType> types, Length width, Length height, int stages)
    : types_(std::move(types)),
      width_(width),
      height_(height),
      spare_(Area{width} * height - total_area(types_)),
      layers_(layers_for(types_, stages)),
      digits_(types_.size()) {
  for (const ItemType& type : types_) {
    strides_.push_back(subsets_);
    subsets_ *= static_cast<std::size_t>(type.count) + 1;
  }
  fronts_.resize(layers_ * subsets_);
}

bool GuillotineFit::gave_up() const {
  return blocks_.size() > kMostBlocks;
}

Verdict GuillotineFit::run(Work budget, Work& spent) {
  while (subset_ + 1 < subsets_) {
    if (spent >= budget || gave_up()) return Verdict::kUnknown;
    next_subset();
    bool fits = false;
    for (std::size_t layer = 0; layer < layers_; ++layer) fill_layer(layer, spent);
    for (std::size_t layer = 0; layer < layers_; ++layer)
      fits = fits || front(layer, subset_).begin < front(layer, subset_).end;
    if (fits && subset_ + 1 == subsets_) return Verdict::kFound;
  }
  return Verdict::kExhausted;
}

void GuillotineFit::next_subset() {
  ++subset_;
  std::size_t type = 0;
  for (; digits_[type] == types_[type].count; ++type) {
    area_ -= types_[type].area() * digits_[type];
    digits_[type] = 0;
  }
  ++digits_[type];
  area_ += types_[type].area();
  present_.clear();
  for (std::uint32_t index = 0; index < digits_.size(); ++index) {
    if (digits_[index] > 0) present_.push_back(index);
  }
}

void GuillotineFit::fill_layer(std::size_t layer, Work& spent) {
  proposed_.clear();
  if (const std::uint32_t type = present_.front(); subset_ == strides_[type]) {
    propose({types_[type].width, types_[type].height, type});
    if (types_[type].may_rotate)
      propose({types_[type].height, types_[type].width, type, 0, Join::kTurnedPiece});
  } else if (layer >= 2) {
    // A stage may leave the block whole, for the next one to cut the other way.
    const Front whole = front((layer - 2) ^ 1U, subset_);
    proposed_.assign(blocks_.begin() + whole.begin, blocks_.begin() + whole.end);
  }
  join_all(layer, spent);
  keep_smallest(spent);
  const auto begin = static_cast<std::uint32_t>(blocks_.size());
  blocks_.insert(blocks_.end(), proposed_.begin(), proposed_.end());
  front(layer, subset_) = {begin, static_cast<std::uint32_t>(blocks_.size())};
}

/// Goes through each way to split the subset in two.
void GuillotineFit::join_all(std::size_t layer, Work& spent) {
  part_.assign(present_.size(), 0);
  std::size_t splits = 0;
  for (std::size_t some = 0;; ++splits) {
    std::size_t at = 0;
    for (; part_[at] == digits_[present_[at]]; ++at) {
      some -= strides_[present_[at]] * static_cast<std::size_t>(part_[at]);
      part_[at] = 0;
    }
    ++part_[at];
    some += strides_[present_[at]];
    if (2 * some > subset_) break;
    const Front a = front(layer, some);
    const Front b = front(layer, subset_ - some);
    if (a.begin == a.end || b.begin == b.end) continue;
    if (layers_ == 1 || layer % 2 == 0) join_beside(a, b);
    if (layers_ == 1 || layer % 2 == 1) join_above(a, b);
    spent += 1 + (a.end - a.begin + b.end - b.begin) / 2;
    if (proposed_.size() > kMostProposed) keep_smallest(spent);
  }
  spent += 5 + splits / 2;
}

/// Only a lower block in place of the higher of the two makes the pair lower.
void GuillotineFit::join_beside(Front a, Front b) {
  while (a.begin < a.end && b.begin < b.end) {
    const Block& left = blocks_[a.begin];
    const Block& right = blocks_[b.begin];
    if (left.width + right.width > width_) return;
    propose({left.width + right.width, std::max(left.height, right.height), a.begin, b.begin,
             Join::kBeside});
    ++(left.height > right.height ? a : b).begin;
  }
}

void GuillotineFit::join_above(Front a, Front b) {
  while (a.begin < a.end && b.begin < b.end) {
    const Block& low = blocks_[a.end - 1];
    const Block& high = blocks_[b.end - 1];
    if (low.height + high.height > height_) return;
    propose({std::max(low.width, high.width), low.height + high.height, a.end - 1, b.end - 1,
             Join::kAbove});
    --(low.width > high.width ? a : b).end;
  }
}

void GuillotineFit::propose(const Block& block) {
  if (block.width <= width_ && block.height <= height_ &&
      product(block.width, block.height) - area_ <= spare_)
    proposed_.push_back(block);
}

void GuillotineFit::keep_smallest(Work& spent) {
  spent += 3 * proposed_.size();
  std::sort(proposed_.begin(), proposed_.end(), [](const Block& a, const Block& b) {
    return std::tie(a.width, a.height, a.first, a.second, a.join) <
           std::tie(b.width, b.height, b.first, b.second, b.join);
  });
  std::size_t kept = 0;
  for (const Block& block : proposed_) {
    if (kept == 0 || block.height < proposed_[kept - 1].height) proposed_[kept++] = block;
  }
  proposed_.resize(kept);
}

Layout GuillotineFit::layout() const {
  const Block* lowest = nullptr;
  for (std::size_t layer = 0; layer < layers_; ++layer) {
    const Front all = fronts_[layer * subsets_ + subset_];
    if (all.begin < all.end && (lowest == nullptr || blocks_[all.end - 1].height < lowest->height))
      lowest = &blocks_[all.end - 1];
  }
  Layout layout;
  if (lowest != nullptr) lay_out(*lowest, 0, 0, layout);
  return layout;
}

void GuillotineFit::lay_out(const Block& block, Length x, Length y, Layout& layout) const {
  if (block.join == Join::kPiece || block.join == Join::kTurnedPiece) {
    layout.push_back({x, y, block.first, block.join == Join::kTurnedPiece});
    return;
  }
  const Block& first = blocks_[block.first];
  const bool beside = block.join == Join::kBeside;
  lay_out(first, x, y, layout);
  lay_out(blocks_[block.second], beside ? x + first.width : x, beside ? y : y + first.height,
          layout);
}

}  // namespace packproof
