#include "core/bins/search/refill.hpp"

#include <algorithm>
#include <array>
#include <cstddef>
#include <tuple>
#include <utility>
#include <vector>

#include "core/bins/search/bin_plan.hpp"
#include "core/engine/random.hpp"

namespace packproof {
namespace {

/// Of a larger pool or bin, this many pieces at random take part in an exchange.
constexpr std::size_t kMostOffered = 12;
constexpr std::size_t kMostGiven = 16;
constexpr Length kSpareBins = 3;

/// Weights rise once this many bins in a row, or all, have had nothing to gain.
constexpr std::size_t kLongestRound = 400;
constexpr std::size_t kNone = SIZE_MAX;

struct Unit {
  std::uint32_t type = 0;
  Length size = 0;
  double weight = 0;
};

/// Up to two pieces, by their places in a bin or in the pool; the later place first.
struct Handful {
  Length size = 0;
  double weight = 0;
  std::array<std::size_t, 2> places = {kNone, kNone};
};

struct Holder {
  std::vector<Unit> units;
  Length load = 0;
};

class Refill final : public Engine {
 public:
  Refill(Incumbent& incumbent, std::uint64_t seed) : incumbent_(&incumbent), random_(seed) {}

  Work step(Work budget) override {
    spent_ = 0;
    if (target_ != incumbent_->height() - 1) begin();
    while (spent_ < budget && target_ < incumbent_->height()) {
      if (++next_ >= bins_.size()) next_ = 0;
      if (!bins_.empty() && exchange(bins_[next_])) {
        idle_ = 0;
        try_to_finish();
        list_offers();
      } else if (++idle_ >= std::min<std::size_t>(bins_.size(), kLongestRound)) {
        raise_weights();
        list_offers();
      }
    }
    return spent_;
  }

 private:
  [[nodiscard]] const StripInstance& instance() const { return incumbent_->instance(); }

  /// From the best packing, with its lightest bins emptied into the pool.
  void begin() {
    target_ = incumbent_->height() - 1;
    bins_.clear();
    for (const Bin& bin : bins_of(instance(), incumbent_->layout())) {
      Holder& holder = bins_.emplace_back();
      for (const std::uint32_t type : bin) {
        const Length size = size_of(instance(), type);
        holder.units.push_back({type, size, base_weight(size)});
        holder.load += size;
      }
    }
    random_.shuffle(bins_);
    spent_ += 8 * incumbent_->layout().size();
    spare_.resize(static_cast<std::size_t>(std::clamp<Length>(target_ - 1, 1, kSpareBins)));
    pool_ = {};
    for (std::size_t emptied = 0; emptied <= spare_.size(); ++emptied) {
      const auto lightest = std::min_element(bins_.begin(), bins_.end(),
                                             [](auto& a, auto& b) { return a.load < b.load; });
      pool_.units.insert(pool_.units.end(), lightest->units.begin(), lightest->units.end());
      pool_.load += lightest->load;
      bins_.erase(lightest);
    }
    try_to_finish();
    list_offers();
  }

  /// A large piece outweighs small ones of the same size together.
  [[nodiscard]] double base_weight(Length size) const {
    const auto own = static_cast<double>(size);
    return own * (1 + curve_ * own / static_cast<double>(instance().width));
  }

  /// Depth first, the pool's pieces from this one on into the spare bins.
  bool share_out(std::size_t from, Area slack, int& steps) {
    if (from == pool_.units.size()) return true;
    const Unit& unit = pool_.units[from];
    for (std::size_t index = 0; index < spare_.size() && --steps > 0; ++index) {
      Holder& bin = spare_[index];
      const Length free = instance().width - bin.load - unit.size;
      if (free < 0 || (index > 0 && spare_[index - 1].load == bin.load)) continue;
      const Length lost = free < pool_.units.back().size ? free : 0;
      bin.units.push_back(unit);
      bin.load += unit.size;
      if (lost <= slack && share_out(from + 1, slack - lost, steps)) return true;
      bin.units.pop_back();
      bin.load -= unit.size;
    }
    return false;
  }

  void try_to_finish() {
    const Area slack = Area{instance().width} * spare_.size() - pool_.load;
    if (slack < 0 || pool_.units.size() > 2'000) return;
    std::stable_sort(pool_.units.begin(), pool_.units.end(),
                     [](auto& a, auto& b) { return a.size > b.size; });
    const int most = static_cast<int>(300 + 3 * pool_.units.size());
    int steps = most;
    const bool shared = share_out(0, slack, steps);
    spent_ += 10 + static_cast<Work>(most - steps);
    if (!shared) return;
    bins_.insert(bins_.end(), spare_.begin(), spare_.end());
    spare_.clear();
    std::vector<Bin> bins(bins_.size());
    for (std::size_t index = 0; index < bins.size(); ++index) {
      for (const Unit& unit : bins_[index].units) bins[index].push_back(unit.type);
    }
    incumbent_->offer(layout_of(instance(), std::move(bins)));
    spent_ += 5 * incumbent_->layout().size();
  }

  /// Brings a random choice of pieces to the front if there are more than `most`.
  std::size_t draw(std::vector<Unit>& units, std::size_t most) {
    if (units.size() <= most) return units.size();
    for (std::size_t at = 0; at < most; ++at)
      std::swap(units[at], units[at + random_.below(units.size() - at)]);
    return most;
  }

  /// The handfuls of the pool that no smaller one outweighs, the smallest first.
  void list_offers() {
    const std::vector<Unit>& pool = pool_.units;
    const std::size_t count = draw(pool_.units, kMostOffered);
    offers_.assign(1, {});
    for (std::size_t a = 0; a < count; ++a) {
      offers_.push_back({pool[a].size, pool[a].weight, {a, kNone}});
      for (std::size_t b = 0; b < a; ++b)
        offers_.push_back({pool[a].size + pool[b].size, pool[a].weight + pool[b].weight, {a, b}});
    }
    spent_ += 3 + 2 * offers_.size();
    std::sort(offers_.begin(), offers_.end(), [](const Handful& a, const Handful& b) {
      return std::tie(a.size, b.weight, a.places) < std::tie(b.size, a.weight, b.places);
    });
    std::size_t kept = 1;
    for (const Handful& offer : offers_) {
      if (offer.weight > offers_[kept - 1].weight) offers_[kept++] = offer;
    }
    offers_.resize(kept);
  }

  bool exchange(Holder& bin) {
    const std::vector<Unit>& units = bin.units;
    const std::size_t count = draw(bin.units, kMostGiven);
    const Length free = instance().width - bin.load;
    double best = 0;
    Handful given;
    std::size_t taken = 0;
    const auto consider = [&](Length size, double weight, std::size_t a, std::size_t b) {
      std::size_t index = offers_.size() - 1;
      while (offers_[index].size > size + free) --index;
      if (offers_[index].weight - weight <= best) return;
      best = offers_[index].weight - weight;
      given = {size, weight, {a, b}};
      taken = index;
    };
    consider(0, 0, kNone, kNone);
    for (std::size_t a = 0; a < count; ++a) {
      consider(units[a].size, units[a].weight, a, kNone);
      for (std::size_t b = 0; b < a; ++b)
        consider(units[a].size + units[b].size, units[a].weight + units[b].weight, a, b);
    }
    spent_ += 1 + (count + 1) * (count + 1) * (4 + offers_.size()) / 32;
    if (taken == 0) return false;
    // Pieces join at the back, so the places in the pool hold until they are used.
    hand_over(bin, given, pool_);
    hand_over(pool_, offers_[taken], bin);
    return true;
  }

  static void hand_over(Holder& from, const Handful& handful, Holder& to) {
    for (const std::size_t place : handful.places) {
      if (place == kNone) continue;
      to.units.push_back(from.units[place]);
      from.units[place] = from.units.back();
      from.units.pop_back();
    }
    from.load -= handful.size;
    to.load += handful.size;
  }

  void raise_weights() {
    for (Unit& unit : pool_.units)
      unit.weight += 0.003 * static_cast<double>(unit.size) * random_.unit();
    idle_ = 0;
    if (++raises_ % 10 != 0) return;
    // Old weight fades, so that new weight keeps its effect.
    const auto fade = [&](Holder& holder) {
      for (Unit& unit : holder.units) unit.weight += 0.1 * (base_weight(unit.size) - unit.weight);
    };
    std::for_each(bins_.begin(), bins_.end(), fade);
    fade(pool_);
    spent_ += bins_.size();
    if (raises_ % 5'000 == 0) curve_ = random_.log_uniform(0.005, 0.15);
  }

  Incumbent* incumbent_;
  Random random_;
  std::vector<Holder> bins_;
  std::vector<Holder> spare_;
  Holder pool_;
  Length target_ = 0;
  double curve_ = 0.02;
  std::vector<Handful> offers_;
  std::size_t next_ = 0;
  std::size_t idle_ = 0;
  std::uint64_t raises_ = 0;
  Work spent_ = 0;
};

}  // namespace

std::unique_ptr<Engine> make_refill(Incumbent& incumbent, std::uint64_t seed) {
  return std::make_unique<Refill>(incumbent, seed);
}

}  // namespace packproof
