#include "core/lp/pattern_search.hpp"

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <utility>

#include "core/lp/fill_tables.hpp"

namespace packproof {
namespace {

/// The table then takes about as long as the search that it prunes.
constexpr Length kMostCells = 1'000'000;

/// Steps besides those for patterns of three. With few wares they reach patterns of many pieces.
constexpr std::size_t kLeastSteps = 50'000;

/// What all pieces together cost in the table, whose sums have 31 bits.
constexpr double kWholePrices = 2e9;

class PatternSearch {
 public:
  PatternSearch(const std::vector<Ware>& wares, const PatternQuery& query) : query_(&query) {
    double all = 0;
    for (std::uint32_t ware = 0; ware < wares.size(); ++ware) {
      const std::int64_t count = std::min(wares[ware].count, query.capacity / wares[ware].size);
      if (count == 0 || query.prices[ware] <= 0) continue;
      kinds_.push_back({ware, wares[ware].size, count, query.prices[ware]});
      all += query.prices[ware] * static_cast<double>(count);
    }
    std::stable_sort(kinds_.begin(), kinds_.end(),
                     [](const Kind& a, const Kind& b) { return a.size < b.size; });
    price_step_ = all / kWholePrices;
    table_.reset(query.capacity, kinds_.size(), kMostCells);
    for (const Kind& kind : kinds_) {
      table_.add(kind.size, static_cast<std::int32_t>(kind.count),
                 static_cast<std::int32_t>(kind.price / all * kWholePrices) + 1);
      densest_.push_back(std::max(densest_.back(), kind.price / static_cast<double>(kind.size)));
    }
  }

  /// Each kind gets an even share of the steps that are left. The small ones seldom need theirs.
  std::vector<Pattern> run(Work& spent) {
    const std::size_t all_steps = kLeastSteps + 2 * kinds_.size() * kinds_.size();
    std::vector<Found> found;
    for (std::size_t kind = 0; kind < kinds_.size(); ++kind) {
      last_step_ = steps_ + (all_steps - std::min(steps_, all_steps)) / (kinds_.size() - kind);
      best_ = {query_->least, {}};
      add(kind, query_->capacity, 0);
      if (!best_.patterns.empty()) found.push_back(std::move(best_));
    }
    spent += 200 + 2 * table_.ticks() + 2 * steps_;
    std::stable_sort(found.begin(), found.end(),
                     [](const Found& a, const Found& b) { return a.worth > b.worth; });
    std::vector<Pattern> patterns;
    for (const Found& one : found)
      patterns.insert(patterns.end(), one.patterns.begin(), one.patterns.end());
    return patterns;
  }

 private:
  struct Kind {
    std::uint32_t ware = 0;
    Length size = 0;
    std::int64_t count = 0;
    double price = 0;
  };

  struct Found {
    double worth = 0;
    std::vector<Pattern> patterns;
  };

  [[nodiscard]] bool wanted(double worth) const {
    const std::size_t ties = best_.patterns.size();
    return worth > best_.worth || (worth == best_.worth && ties > 0 && ties < query_->most_ties);
  }

  /// Whether the first so many kinds might fill the room well enough.
  [[nodiscard]] bool hopeful(std::size_t kinds, Length room, double worth) const {
    return steps_ < last_step_ && wanted(worth + densest_[kinds] * static_cast<double>(room)) &&
           wanted(worth + price_step_ * static_cast<double>(table_.best(kinds, room)));
  }

  /// Tries each number of pieces of this kind, and smaller kinds in the room that they leave.
  void add(std::size_t kind, Length room, double worth) {
    const Kind& own = kinds_[kind];
    for (std::int64_t count = std::min(own.count, room / own.size);
         count > 0 && hopeful(kind + 1, room, worth); --count) {
      ++steps_;
      pattern_.push_back({own.ware, false, count});
      fill(kind, room - count * own.size, worth + static_cast<double>(count) * own.price);
      pattern_.pop_back();
    }
  }

  void fill(std::size_t kinds, Length room, double worth) {
    if (worth > best_.worth) {
      best_ = {worth, {pattern_}};
    } else if (wanted(worth)) {
      best_.patterns.push_back(pattern_);
    }
    if (!hopeful(kinds, room, worth)) return;
    const auto too_large =
        std::partition_point(kinds_.begin(), kinds_.begin() + static_cast<std::ptrdiff_t>(kinds),
                             [&](const Kind& kind) { return kind.size <= room; });
    for (auto left = static_cast<std::size_t>(too_large - kinds_.begin());
         left > 0 && hopeful(left, room, worth); --left) {
      add(left - 1, room, worth);
    }
  }

  const PatternQuery* query_;
  std::vector<Kind> kinds_;
  PriceTable table_;
  double price_step_ = 0;
  /// Of the first so many kinds, the highest price for its size.
  std::vector<double> densest_ = {0};
  Pattern pattern_;
  Found best_;
  std::size_t steps_ = 0;
  std::size_t last_step_ = 0;
};

}  // namespace

std::vector<Pattern> dearest_patterns(const std::vector<Ware>& wares, const PatternQuery& query,
                                      Work& spent) {
  return PatternSearch(wares, query).run(spent);
}

}  // namespace packproof
