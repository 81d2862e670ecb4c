#pragma once

#include <cstddef>
#include <cstdint>
#include <vector>

namespace packproof {

/// A child state that has been scored but not built.
struct Candidate {
  float rank = 0;  ///< Smaller is better.
  std::uint32_t parent = 0;
  std::uint32_t shape = 0;
};

/// Keeps about the best `keep` of a stream of candidates, in O(1) each.
///
/// It sorts by counting into rank buckets, so near-equal ranks may stay in the order they came.
/// That is several times faster than an exact selection, and unlike std::nth_element it gives the
/// same order with every standard library.
class Shortlist {
 public:
  void reset(std::size_t keep);

  /// A candidate ranked this or worse would not be kept.
  [[nodiscard]] float cutoff() const { return cutoff_; }

  /// Makes room for `count` calls of add.
  void expect(std::size_t count) {
    if (size_ >= 2 * keep_) sort();
    if (candidates_.size() < size_ + count) candidates_.resize(2 * keep_ + count);
  }

  /// Keeps the candidate if `wanted`, without a branch.
  void add(const Candidate& candidate, bool wanted) {
    candidates_[size_] = candidate;
    size_ += wanted ? 1 : 0;
  }

  /// Puts the best first and drops all but `keep`.
  void sort();

  [[nodiscard]] std::size_t size() const { return size_; }
  [[nodiscard]] const Candidate& operator[](std::size_t index) const { return candidates_[index]; }

 private:
  std::size_t keep_ = 0;
  std::size_t size_ = 0;
  float cutoff_ = 0;
  std::vector<Candidate> candidates_;
  std::vector<Candidate> sorted_;
  std::vector<std::uint32_t> buckets_;
  std::vector<std::uint32_t> starts_;
};

}  // namespace packproof
