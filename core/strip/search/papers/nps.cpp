#include "core/strip/search/papers/nps.hpp"

#include <algorithm>
#include <numeric>
#include <vector>

#include "core/engine/random.hpp"
#include "core/strip/heuristics/placement_rules.hpp"

namespace packproof {
namespace {

class Nps final : public Engine {
 public:
  Nps(Incumbent& incumbent, std::uint64_t seed, Order first_prices)
      : incumbent_(&incumbent),
        random_(seed),
        first_prices_(first_prices),
        types_(pieces_of(incumbent.instance())),
        prices_(types_.size()),
        order_(types_.size()),
        packing_(incumbent.instance(), incumbent.trace()) {
    std::iota(order_.begin(), order_.end(), 0U);
  }

  Work step(Work budget) override {
    Work spent = 0;
    if (next_ == 0) begin_round();
    for (; spent < budget && next_ < order_.size(); spent += packing_.take_work()) {
      place_either_way(packing_, normal_pattern_shift, types_[order_[next_++]]);
    }
    if (next_ == order_.size()) end_round();
    return spent;
  }

 private:
  /// Prices drift apart until nothing changes places, and would underflow in the end.
  static constexpr int kRoundsPerStart = 40;

  void begin_round() {
    if (rounds_++ % kRoundsPerStart == 0) {
      for (std::size_t piece = 0; piece < types_.size(); ++piece) {
        prices_[piece] =
            static_cast<double>(size_by(first_prices_, packing_.instance().types[types_[piece]]));
      }
    }
    packing_.trace()(trace::Priced{prices_});
    std::stable_sort(order_.begin(), order_.end(),
                     [&](std::uint32_t a, std::uint32_t b) { return prices_[a] > prices_[b]; });
    packing_.begin();
  }

  void end_round() {
    packing_.trace()(trace::Ended{packing_.height()});
    if (packing_.height() < incumbent_->height()) incumbent_->offer(packing_.layout());
    for (std::size_t place = 0; place < order_.size(); ++place) {
      const bool low = 2 * packing_.layout()[place].y <= packing_.height();
      prices_[order_[place]] *= 1 + (low ? -1 : 1) * random_.unit();
    }
    next_ = 0;
  }

  Incumbent* incumbent_;
  Random random_;
  Order first_prices_;
  std::vector<std::uint32_t> types_;
  std::vector<double> prices_;
  std::vector<std::uint32_t> order_;
  Packing packing_;
  std::size_t next_ = 0;
  std::uint64_t rounds_ = 0;
};

}  // namespace

std::unique_ptr<Engine> make_nps(Incumbent& incumbent, std::uint64_t seed, Order first_prices) {
  return std::make_unique<Nps>(incumbent, seed, first_prices);
}

}  // namespace packproof
