#include "core/model/stock_cover.hpp"

#include <algorithm>
#include <cstddef>
#include <vector>

namespace packproof {
namespace {

constexpr int kMostCoverNodes = 50'000;

class Cover {
 public:
  Cover(const std::vector<StockSize>& stock, std::span<const Area> holds, Cost most) : best_(most) {
    for (std::size_t index = 0; index < holds.size(); ++index) {
      const StockSize& size = stock[index];
      if (holds[index] > 0 && size.count > 0)
        rows_.push_back({holds[index], size.count, size.price});
    }
    std::stable_sort(rows_.begin(), rows_.end(), [](const Row& a, const Row& b) {
      return a.price * b.holds < b.price * a.holds;
    });
  }

  Cost solve(Area total) {
    const Area fractional = with_fractions(0, total);
    branch(0, total, 0);
    return static_cast<Cost>(nodes_ > kMostCoverNodes ? std::min(fractional, best_) : best_);
  }

 private:
  struct Row {
    Area holds = 0;
    Area count = 0;
    Area price = 0;
  };

  /// The cheapest rows go first. No less than `best_` if they run out.
  [[nodiscard]] Area with_fractions(std::size_t row, Area left) const {
    Area cost = 0;
    for (; left > 0 && row < rows_.size(); ++row) {
      const Area taken = std::min(left, rows_[row].holds * rows_[row].count);
      cost += ceil_div(taken * rows_[row].price, rows_[row].holds);
      left -= taken;
    }
    return left > 0 ? best_ : cost;
  }

  void branch(std::size_t row, Area left, Area cost) {
    if (left <= 0) best_ = std::min(best_, cost);
    if (left <= 0 || row == rows_.size()) return;
    const Row& own = rows_[row];
    for (Area taken = std::min(own.count, ceil_div(left, own.holds));
         taken >= 0 && ++nodes_ <= kMostCoverNodes; --taken) {
      const Area rest = left - taken * own.holds;
      const Area so_far = cost + taken * own.price;
      // With fewer of this row, dearer ones only have more to hold.
      if (rest > 0 && so_far + with_fractions(row + 1, rest) >= best_) return;
      branch(row + 1, rest, so_far);
    }
  }

  std::vector<Row> rows_;
  Area best_;
  int nodes_ = 0;
};

}  // namespace

Cost least_cost_to_hold(const StripInstance& instance, std::span<const Area> holds, Area total) {
  return least_cost_to_hold(instance.stock, holds, total, instance.out_of_stock());
}

Cost least_cost_to_hold(const std::vector<StockSize>& stock, std::span<const Area> holds,
                        Area total, Cost most) {
  return Cover(stock, holds, most).solve(total);
}

}  // namespace packproof
