#include "core/engine/dead_ends.hpp"

#include <algorithm>

namespace packproof {

void DeadEnds::grow_heads() {
  heads_.assign(std::max<std::size_t>(64, 4 * heads_.size()), kNone);
  for (std::size_t at = 0; at < words_.size();) {
    Length* entry = &words_[at];
    const Area key = (Area{entry[kHigh]} << 64U) | static_cast<std::uint64_t>(entry[kLow]);
    entry[kOlder] = heads_[slot(key)];
    heads_[slot(key)] = static_cast<Length>(at);
    at += kHeader + static_cast<std::size_t>(entry[kSize]);
  }
}

void DeadEnds::add(Area key, std::span<const Length> state) {
  const std::size_t size = kHeader + state.size();
  const bool wrapped = end_ > static_cast<Length>(words_.size());
  if (!wrapped && words_.size() >= 8 * heads_.size() && 8 * heads_.size() < kMostWords)
    grow_heads();
  auto at = static_cast<std::size_t>(end_ % static_cast<Length>(kMostWords));
  if (at + size > kMostWords) {
    end_ += static_cast<Length>(kMostWords - at);
    at = 0;
  }
  if (at + size > words_.capacity()) words_.reserve(std::min(kMostWords, 2 * (at + size)));
  if (at + size > words_.size()) words_.resize(at + size);
  Length* entry = &words_[at];
  entry[kOlder] = heads_[slot(key)];
  entry[kLow] = low_half(key);
  entry[kHigh] = high_half(key);
  entry[kSize] = static_cast<Length>(state.size());
  std::copy(state.begin(), state.end(), entry + kHeader);
  heads_[slot(key)] = end_;
  end_ += static_cast<Length>(size);
}

std::vector<Area> key_weights(const std::vector<std::int32_t>& counts) {
  std::vector<Area> weights;
  Area weight = 1;
  for (const std::int32_t count : counts) {
    if (weight > (Area{1} << 126U) / (count + 1)) return {};
    weights.push_back(weight);
    weight *= count + 1;
  }
  return weights;
}

}  // namespace packproof
