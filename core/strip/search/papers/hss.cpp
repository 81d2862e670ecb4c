#include "core/strip/search/papers/hss.hpp"

#include <algorithm>
#include <limits>
#include <utility>
#include <vector>

#include "core/strip/search/papers/value_correction.hpp"

namespace packproof {
namespace {

class Hss final : public Engine {
 public:
  Hss(Incumbent& incumbent, std::uint64_t seed, HssOptions options)
      : incumbent_(&incumbent),
        options_(options),
        random_(seed),
        sliced_(incumbent.instance(), true),
        placed_(incumbent.instance(), false) {}

  Work step(Work budget) override {
    spent_ = 0;
    while (spent_ < budget && !incumbent_->optimal()) {
      if (swaps_left_ > 0) {
        try_passive_swap();
      } else {
        next_list();
        enter_neighbourhood();
      }
    }
    return spent_;
  }

 private:
  void next_list() {
    if (mutations_left_-- > 0) return mutate();
    mutations_left_ = options_.mutations;
    // Lists made for the sliced cutting have the least Λ; those made for the layout reach theirs.
    ValueCorrection& maker = lists_++ % 4 == 0 ? sliced_ : placed_;
    incumbent_->trace()(trace::Priced{maker.prices()});
    spent_ += maker.make_list(list_, random_);
  }

  /// Swaps or moves a piece, once and then again with a chance of one in three.
  void mutate() {
    list_ = parent_;
    do {
      const auto first = list_.begin() + static_cast<std::ptrdiff_t>(random_.below(list_.size()));
      const auto second = list_.begin() + static_cast<std::ptrdiff_t>(random_.below(list_.size()));
      if (random_.chance(0.5)) {
        std::iter_swap(first, second);
      } else if (first < second) {
        std::rotate(first, first + 1, second + 1);
      } else {
        std::rotate(second, first, first + 1);
      }
    } while (random_.chance(1.0 / 3));
  }

  void enter_neighbourhood() {
    lambda_ = cut_by_next_fit(incumbent_->instance(), list_, starts_);
    spent_ += 2 * list_.size();
    incumbent_->trace()(trace::Relaxed{list_, starts_, lambda_});
    if (lambda_ > parent_height_) return;
    height_ = std::numeric_limits<Length>::max();
    swaps_left_ = options_.passive_swaps;
    pack();
  }

  void try_passive_swap() {
    --swaps_left_;
    ++spent_;
    const auto [begin, end] =
        std::equal_range(starts_.begin(), starts_.end(), starts_[random_.below(starts_.size())]);
    const auto band = static_cast<std::size_t>(begin - starts_.begin());
    const std::size_t first = band + random_.below(end - begin);
    const std::size_t second = band + random_.below(end - begin);
    if (list_[first] == list_[second]) return;
    std::swap(list_[first], list_[second]);
    bool passive = true;
    if (std::min(first, second) == band) {
      // A new first piece might fit into the band before.
      cut_by_next_fit(incumbent_->instance(), list_, other_starts_);
      spent_ += 2 * list_.size();
      passive = other_starts_ == starts_;
    }
    if (passive) incumbent_->trace()(trace::PassiveSwap{first, second});
    if (!passive || !pack()) std::swap(list_[first], list_[second]);
  }

  /// Returns whether the list is as good as any in this neighbourhood so far.
  bool pack() {
    const Length height =
        pack_by_next_fit(incumbent_->instance(), list_, layout_, incumbent_->trace());
    spent_ += 3 * list_.size();
    if (height > height_) return false;
    height_ = height;
    if (height == lambda_) swaps_left_ = 0;
    if (height < incumbent_->height()) incumbent_->offer(layout_);
    if (height <= parent_height_) {
      parent_ = list_;
      parent_height_ = height;
    }
    return true;
  }

  Incumbent* incumbent_;
  HssOptions options_;
  Random random_;
  ValueCorrection sliced_;
  ValueCorrection placed_;
  std::int64_t lists_ = 0;

  PieceList parent_;
  Length parent_height_ = std::numeric_limits<Length>::max();
  std::int64_t mutations_left_ = 0;

  PieceList list_;
  std::vector<Length> starts_;
  std::vector<Length> other_starts_;
  Length lambda_ = 0;
  Length height_ = 0;
  std::int64_t swaps_left_ = 0;
  Layout layout_;
  Work spent_ = 0;
};

}  // namespace

std::unique_ptr<Engine> make_hss(Incumbent& incumbent, std::uint64_t seed, HssOptions options) {
  return std::make_unique<Hss>(incumbent, seed, options);
}

}  // namespace packproof
