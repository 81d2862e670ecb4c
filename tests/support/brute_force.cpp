#include "tests/support/brute_force.hpp"

#include <algorithm>
#include <limits>
#include <vector>

namespace packproof::test {
namespace {

struct Box {
  std::int64_t x, y, width, height;
};

class BruteForce {
 public:
  explicit BruteForce(const StripJob& job)
      : items_(job.items),
        width_(job.width.numerator()),
        kerf_(job.kerf.numerator()),
        margin_(job.margin.numerator()) {}

  std::int64_t solve() {
    extend(0);
    return best_ + margin_;
  }

 private:
  void extend(std::int64_t top) {
    bool complete = true;
    for (Item& item : items_) {
      if (item.quantity == 0) continue;
      complete = false;
      --item.quantity;
      drop_everywhere(item.width.numerator(), item.height.numerator(), top);
      if (item.may_rotate) drop_everywhere(item.height.numerator(), item.width.numerator(), top);
      ++item.quantity;
    }
    if (complete) best_ = top;
  }

  void drop_everywhere(std::int64_t width, std::int64_t height, std::int64_t top) {
    for (std::int64_t x = margin_; x + width + margin_ <= width_; ++x) {
      std::int64_t y = margin_;
      for (const Box& box : placed_) {
        if (x < box.x + box.width + kerf_ && box.x < x + width + kerf_) {
          y = std::max(y, box.y + box.height + kerf_);
        }
      }
      // Pieces can always be listed from the bottom up, so other orders add nothing.
      const bool in_order = placed_.empty() || y > placed_.back().y ||
                            (y == placed_.back().y && x > placed_.back().x);
      if (!in_order || std::max(top, y + height) >= best_) continue;
      placed_.push_back({x, y, width, height});
      extend(std::max(top, y + height));
      placed_.pop_back();
    }
  }

  std::vector<Item> items_;
  std::int64_t width_;
  std::int64_t kerf_;
  std::int64_t margin_;
  std::vector<Box> placed_;
  std::int64_t best_ = std::numeric_limits<std::int64_t>::max();
};

}  // namespace

std::int64_t brute_force_height(const StripJob& job) {
  return BruteForce(job).solve();
}

}  // namespace packproof::test
