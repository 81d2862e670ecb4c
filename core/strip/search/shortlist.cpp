#include "core/strip/search/shortlist.hpp"

#include <algorithm>
#include <cstring>
#include <limits>

namespace packproof {
namespace {

/// Exact from 0 to 2²³, and never smaller for a larger value. In WebAssembly a cast costs a check
/// of its range.
std::uint32_t rounded(float value) {
  constexpr std::uint32_t kBitsOfOffset = 0x4B000000;
  const float offset = value + 0x1p23F;
  std::uint32_t bits = 0;
  std::memcpy(&bits, &offset, sizeof bits);
  return bits - kBitsOfOffset;
}

}  // namespace

void Shortlist::reset(std::size_t keep) {
  keep_ = keep;
  size_ = 0;
  cutoff_ = std::numeric_limits<float>::infinity();
}

void Shortlist::grow(std::size_t room) {
  room_ = room;
  candidates_.resize(room);
  sorted_.resize(room);
  buckets_.resize(room);
  starts_.resize(room + 2);
}

void Shortlist::sort() {
  const std::size_t size = size_;
  if (size < 2) return;
  const Candidate* candidates = candidates_.data();
  float best = candidates[0].rank;
  double sum = 0;
  for (std::size_t index = 0; index < size; ++index) {
    best = std::min(best, candidates[index].rank);
    sum += candidates[index].rank;
  }
  // The buckets reach as far above the mean as the best is below it. Outliers share the last.
  const auto spread = static_cast<float>(2 * (sum / static_cast<double>(size) - best));
  const float scale = spread > 1e-6F ? static_cast<float>(size) / spread : 0;

  std::uint32_t* buckets = buckets_.data();
  std::uint32_t* starts = starts_.data();
  std::fill_n(starts, size + 2, 0);
  for (std::size_t index = 0; index < size; ++index) {
    const std::uint32_t bucket = std::min(static_cast<std::uint32_t>(size),
                                          rounded((candidates[index].rank - best) * scale));
    buckets[index] = bucket;
    ++starts[bucket + 1];
  }
  for (std::size_t bucket = 1; bucket <= size; ++bucket) starts[bucket] += starts[bucket - 1];
  Candidate* sorted = sorted_.data();
  for (std::size_t index = 0; index < size; ++index) {
    sorted[starts[buckets[index]]++] = candidates[index];
  }
  candidates_.swap(sorted_);

  if (size > keep_) {
    size_ = keep_;
    cutoff_ = std::min(cutoff_, candidates_[keep_].rank);
  }
}

}  // namespace packproof
