#include "core/search/shortlist.hpp"

#include <algorithm>
#include <limits>

namespace packproof {

void Shortlist::reset(std::size_t keep) {
  keep_ = keep;
  size_ = 0;
  cutoff_ = std::numeric_limits<float>::infinity();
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
  const auto last = static_cast<float>(size);
  const float scale = spread > 1e-6F ? last / spread : 0;

  buckets_.resize(std::max(buckets_.size(), size));
  starts_.assign(size + 2, 0);
  std::uint32_t* buckets = buckets_.data();
  std::uint32_t* starts = starts_.data();
  for (std::size_t index = 0; index < size; ++index) {
    buckets[index] =
        static_cast<std::int32_t>(std::min(last, (candidates[index].rank - best) * scale));
    ++starts[buckets[index] + 1];
  }
  for (std::size_t bucket = 1; bucket <= size; ++bucket) starts[bucket] += starts[bucket - 1];
  sorted_.resize(candidates_.size());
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
