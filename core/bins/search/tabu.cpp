#include "core/bins/search/tabu.hpp"

#include <algorithm>
#include <cstdlib>
#include <optional>
#include <utility>
#include <vector>

#include "core/bins/search/fits.hpp"
#include "core/bins/search/sorted_plan.hpp"

namespace packproof {
namespace {

/// Each of the three kinds of pair is sampled more thinly if it would cost more than this.
constexpr double kMostPairs = 1'000;

/// Of a bin with this many pieces or more, an even sample stands for all.
constexpr std::size_t kManyPieces = 64;

class Tabu final : public Engine {
 public:
  Tabu(Incumbent& incumbent, std::uint64_t seed, TabuOptions options)
      : incumbent_(&incumbent), random_(seed), options_(options) {}

  Work step(Work budget) override {
    spent_ = 0;
    if (!plan_) return start();
    while (spent_ < budget) {
      if (plan_->heaviest() > capacity()) {
        iterate();
      } else if (report()) {
        break;
      } else {
        eliminate();
      }
    }
    return spent_;
  }

 private:
  struct Ban {
    std::uint32_t type;
    std::uint64_t until;
  };

  [[nodiscard]] const StripInstance& instance() const { return incumbent_->instance(); }
  [[nodiscard]] bool machines() const { return are_machines(instance()); }
  [[nodiscard]] Length capacity() const {
    return machines() ? incumbent_->height() - 1 : instance().width;
  }

  Work start() {
    const BinFit for_bins = options_.random_start ? BinFit::kRandom : BinFit::kFirst;
    plan_.emplace(instance(), fit(instance(), machines() ? BinFit::kLongest : for_bins,
                                  options_.noise, random_));
    bans_.resize(plan_->bins().size());
    offer();
    return spent_;
  }

  void offer() {
    Layout layout = layout_of(instance(), plan_->bins());
    spent_ += 10 * layout.size();
    announce(*incumbent_, layout);
    incumbent_->offer(std::move(layout));
  }

  /// Offers the plan, which is not overfull, if it is better than the best.
  bool report() {
    const auto value = machines() ? plan_->heaviest() : static_cast<Length>(plan_->order().size());
    if (value >= incumbent_->height()) return false;
    offer();
    return true;
  }

  /// The heaviest piece of the lightest bin goes to the second lightest, the next to the third.
  void eliminate() {
    const std::vector<std::uint32_t> order = plan_->order();
    const Bin pieces = plan_->bins()[order.front()];
    incumbent_->trace()(trace::BinEliminated{order.front()});
    for (std::size_t index = 0; index < pieces.size(); ++index)
      apply({order.front(), order[1 + index % (order.size() - 1)], pieces.rbegin()[index]});
    while (plan_->load(plan_->order().front()) == 0) plan_->drop_lightest();
    spent_ += 20 + order.size() / 4;
  }

  void apply(const trace::Moved& move) {
    plan_->move(move.type, move.from, move.to);
    if (move.returned) plan_->move(*move.returned, move.to, move.from);
    incumbent_->trace()(move);
  }

  void ban(std::uint32_t bin, std::uint32_t type, std::uint64_t tenure) {
    std::erase_if(bans_[bin], [&](const Ban& old) { return old.until < iteration_; });
    bans_[bin].push_back({type, iteration_ + tenure});
  }

  [[nodiscard]] bool banned(std::uint32_t bin, std::uint32_t type) const {
    return std::any_of(bans_[bin].begin(), bans_[bin].end(),
                       [&](const Ban& one) { return one.type == type && one.until >= iteration_; });
  }

  void iterate() {
    ++iteration_;
    const std::vector<std::uint32_t>& order = plan_->order();
    const auto lighter_than = [&](Length load) {
      return static_cast<std::size_t>(
          std::partition_point(order.begin(), order.end(),
                               [&](std::uint32_t bin) { return plan_->load(bin) < load; }) -
          order.begin());
    };
    const std::size_t overfull = lighter_than(capacity() + 1);
    const std::size_t heaviest = lighter_than(plan_->heaviest());
    ties_ = 0;
    spent_ += 30 + order.size() / 16;
    sample(heaviest, order.size(), options_.p1);
    sample(overfull, heaviest, options_.p2);
    sample(0, overfull, options_.p3);
    if (ties_ == 0) return;
    best_.tenure =
        static_cast<std::uint64_t>(random_.between(options_.tenure, 2 * options_.tenure));
    ban(best_.from, best_.type, best_.tenure);
    if (best_.returned) ban(best_.to, *best_.returned, best_.tenure);
    apply(best_);
  }

  /// Each neighbour whose heavier bin has a rank in [first, last), with this chance. It first draws
  /// pairs of bins, jumping from one to the next so that those left out cost nothing.
  void sample(std::size_t first, std::size_t last, double chance) {
    if (first == last || chance <= 0) return;
    const double pairs = static_cast<double>(last - first) * static_cast<double>(first + last) / 2;
    within_pair_ = std::max(chance, 0.125);
    chance = std::min(chance / within_pair_, kMostPairs / pairs);
    const double pace = chance < 1 ? 1 / portable_log(1 - std::max(chance, 1e-12)) : 0;
    std::size_t heavier = first;
    for (double lighter = -1;;) {
      lighter +=
          1 + static_cast<double>(static_cast<std::int64_t>(pace * portable_log(random_.unit())));
      for (; heavier < last && lighter >= static_cast<double>(heavier); ++heavier)
        lighter -= static_cast<double>(heavier);
      if (heavier == last) return;
      try_pair(plan_->order()[heavier], plan_->order()[static_cast<std::size_t>(lighter)]);
    }
  }

  void try_pair(std::uint32_t heavy, std::uint32_t light) {
    const Bin& given = plan_->bins()[heavy];
    const Bin& taken = plan_->bins()[light];
    if (given.empty()) return;
    const Length apart = plan_->load(heavy) - plan_->load(light);
    const auto score = [&](Length shifted) { return apart - std::abs(apart - 2 * shifted); };
    const std::size_t stride = 1 + std::max(given.size(), taken.size()) / kManyPieces;
    const std::size_t offset = stride == 1 ? 0 : random_.below(stride);
    for (std::size_t out = offset % given.size(); out < given.size(); out += stride) {
      const Length size = size_of(instance(), given[out]);
      consider({heavy, light, given[out], std::nullopt, score(size)});
      for (std::size_t in = offset; in < taken.size(); in += stride) {
        if (taken[in] != given[out])
          consider(
              {heavy, light, given[out], taken[in], score(size - size_of(instance(), taken[in]))});
      }
      spent_ += 1 + taken.size() / stride / 3;
    }
    // A move to the heavier bin always scores below 0, so it is mostly out of the running.
    for (std::size_t in = offset; in < taken.size() && (ties_ == 0 || best_.score < 0);
         in += stride)
      consider({light, heavy, taken[in], std::nullopt, score(-size_of(instance(), taken[in]))});
    spent_ += 3;
  }

  void consider(const trace::Moved& move) {
    if (ties_ > 0 && move.score < best_.score) return;
    if (!random_.chance(within_pair_)) return;
    if (banned(move.to, move.type) || (move.returned && banned(move.from, *move.returned))) return;
    ties_ = ties_ > 0 && move.score == best_.score ? ties_ + 1 : 1;
    if (ties_ == 1 || random_.below(ties_) == 0) best_ = move;
  }

  Incumbent* incumbent_;
  Random random_;
  TabuOptions options_;
  std::optional<SortedPlan> plan_;
  std::vector<std::vector<Ban>> bans_;
  std::uint64_t iteration_ = 0;
  trace::Moved best_;
  double within_pair_ = 1;
  std::size_t ties_ = 0;
  Work spent_ = 0;
};

}  // namespace

std::unique_ptr<Engine> make_tabu(Incumbent& incumbent, std::uint64_t seed, TabuOptions options) {
  return std::make_unique<Tabu>(incumbent, seed, options);
}

}  // namespace packproof
