#include "core/strip/search/iterated_best_fit.hpp"

#include <algorithm>
#include <limits>
#include <vector>

#include "core/engine/random.hpp"
#include "core/strip/heuristics/best_fit.hpp"

namespace packproof {
namespace {

class IteratedBestFit final : public Engine {
 public:
  IteratedBestFit(Incumbent& incumbent, std::uint64_t seed)
      : incumbent_(&incumbent), random_(seed), packer_(incumbent.instance(), incumbent.trace()) {
    double area = 0;
    for (const Shape& shape : packer_.shapes()) {
      area += static_cast<double>(shape.width) * static_cast<double>(shape.height);
      area_up_to_.push_back(area);
    }
  }

  Work step(Work budget) override {
    if (packer_.done()) {
      propose();
      return packer_.start(trial_, ceiling_);
    }
    const Work spent = packer_.advance(budget);
    return packer_.done() ? spent + judge() : spent;
  }

 private:
  /// Fresh tastes tried before the best of them is refined.
  static constexpr int kOpeningDraws = 12;
  /// Moves without a gain before it starts afresh.
  static constexpr int kPatience = 300;

  void propose() {
    if (stalled_ > kPatience) {
      moves_ = stalled_ = 0;
      excess_ = std::numeric_limits<double>::infinity();
    }
    if (moves_++ < kOpeningDraws || random_.chance(0.15)) {
      trial_.boosts.assign(packer_.shapes().size(), 0);
      trial_.width_weight = random_.unit();
      trial_.match_bonus = random_.log_uniform(0.05, 4);
      if (moves_ == 1) ceiling_ = incumbent_->lower_bound();
      return;
    }
    trial_ = current_;
    const double move = random_.unit();
    if (move < 0.2) {
      trial_.width_weight += random_.uniform(-0.1, 0.1);
      trial_.match_bonus *= random_.log_uniform(0.7, 1.4);
    } else if (move < 0.5) {
      promote_squeaky();
    } else {
      nudge_large();
    }
  }

  void promote_squeaky() {
    const double share = random_.log_uniform(0.1, 1);
    const double strength = random_.log_uniform(0.05, 2);
    for (std::size_t shape = 0; shape < trial_.boosts.size(); ++shape) {
      if (squeaky_[packer_.shapes()[shape].type] && random_.chance(share)) {
        trial_.boosts[shape] += static_cast<float>(strength * random_.unit());
      }
    }
  }

  void nudge_large() {
    const double strength = random_.log_uniform(0.1, 1.5);
    for (std::size_t left = 1 + random_.below(3); left > 0; --left) {
      const double area = random_.unit() * area_up_to_.back();
      const auto shape = std::lower_bound(area_up_to_.begin(), area_up_to_.end() - 1, area);
      trial_.boosts[shape - area_up_to_.begin()] +=
          static_cast<float>(random_.uniform(-strength, strength));
    }
  }

  Work judge() {
    const StripInstance& instance = incumbent_->instance();
    const Layout& layout = packer_.layout();
    std::vector<bool> squeaky(instance.types.size());
    double excess = 0;
    Length height = 0;
    for (const Piece& piece : layout) {
      const Length top = top_of(instance, piece);
      height = std::max(height, top);
      if (top <= ceiling_) continue;
      squeaky[piece.type] = true;
      excess += static_cast<double>(top - std::max(ceiling_, piece.y)) *
                static_cast<double>(right_of(instance, piece) - piece.x);
    }
    excess += static_cast<double>(height - ceiling_) * static_cast<double>(instance.width);
    if (height < incumbent_->height()) incumbent_->offer(layout);
    stalled_ = excess < excess_ ? 0 : stalled_ + 1;
    if (excess <= excess_) {
      excess_ = excess;
      current_ = trial_;
      squeaky_ = std::move(squeaky);
    }
    return layout.size() / 2;
  }

  Incumbent* incumbent_;
  Random random_;
  BestFitPacker packer_;
  std::vector<double> area_up_to_;

  Length ceiling_ = 0;
  BestFitTaste current_;
  BestFitTaste trial_;
  double excess_ = std::numeric_limits<double>::infinity();
  std::vector<bool> squeaky_;
  int moves_ = 0;
  int stalled_ = 0;
};

}  // namespace

std::unique_ptr<Engine> make_iterated_best_fit(Incumbent& incumbent, std::uint64_t seed) {
  return std::make_unique<IteratedBestFit>(incumbent, seed);
}

}  // namespace packproof
