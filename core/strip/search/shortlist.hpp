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

  /// Where to write up to `count` more candidates. It may lower the cutoff.
  [[nodiscard]] Candidate* open(std::size_t count) {
    if (size_ >= 2 * keep_) sort();
    if (room_ < size_ + count) grow(2 * keep_ + count);
    return candidates_.data() + size_;
  }

  /// Keeps the first `count` of those.
  void close(std::size_t count) { size_ += count; }

  /// Puts the best first and drops all but `keep`.
  void sort();

  [[nodiscard]] std::size_t size() const { return size_; }
  [[nodiscard]] const Candidate& operator[](std::size_t index) const { return candidates_[index]; }

 private:
  void grow(std::size_t room);

  std::size_t keep_ = 0;
  std::size_t size_ = 0;
  std::size_t room_ = 0;
  float cutoff_ = 0;
  std::vector<Candidate> candidates_;
  std::vector<Candidate> sorted_;
  std::vector<std::uint32_t> buckets_;
  std::vector<std::uint32_t> starts_;
};

}  // namespace packproof
