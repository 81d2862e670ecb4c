#include "core/bins/search/dive.hpp"

#include <algorithm>
#include <cmath>
#include <optional>
#include <utility>
#include <vector>

#include "core/bins/search/completion.hpp"
#include "core/bins/search/fits.hpp"
#include "core/lp/slice_lp.hpp"

namespace packproof {
namespace {

constexpr std::int64_t kMostCells = 3'000'000;
constexpr double kNearlyWhole = 1e-4;

/// In bins. The hard lists have almost none to spare, and a sloppy LP spends it.
constexpr double kPrecision = 2e-4;

/// In bins. An LP on rounded sizes has no true bound, and may stop a little above its optimum.
constexpr double kRoughness = 0.05;

constexpr std::size_t kMostChildren = 3;
constexpr int kMostFailures = 6;
constexpr std::int64_t kMostToComplete = 100;
constexpr Work kPatience = 50'000;

class Dive final : public Engine {
 public:
  Dive(Incumbent& incumbent, std::uint64_t seed) : incumbent_(&incumbent), random_(seed) {
    nodes_.push_back({instance().types});
    std::vector<SliceLp::Column> start;
    for (Batch& batch : first_fit_decreasing(instance().types, instance().width))
      start.push_back({0, std::move(batch.pattern)});
    open_lp(start);
  }

  Work step(Work /*budget*/) override {
    if (!lp_) return branch();
    const bool root = nodes_.size() == 1;
    lp_->aim(0, bins_left() + 1);
    Work spent = lp_->finished() ? 1 : lp_->step();
    if (!lp_->finished()) return spent;
    if (root && lp_->unit() == 1 && lp_->bound() >= incumbent_->lower_bound()) {
      incumbent_->prove(
          {Argument::kLp, lp_->bound(), Certificate{Axis::kAcross, 0, 1, lp_->prices()}});
    }
    nodes_.back().columns = lp_->used_columns();
    nodes_.back().bound = lp_->unit() == 1
                              ? lp_->bound()
                              : static_cast<Length>(std::ceil(lp_->slices() - kRoughness));
    if (!root && nodes_.back().bound <= bins_left()) spent += try_to_finish();
    lp_.reset();
    rank_choices();
    return spent;
  }

  [[nodiscard]] bool finished() const override { return !lp_ && nodes_.front().columns.empty(); }

 private:
  struct Node {
    std::vector<ItemType> left;
    std::vector<Batch> cut = {};  ///< On the way from its parent.
    Length bins = 0;              ///< Cut so far.
    Length bound = 0;             ///< For the pieces left.
    std::vector<SliceLp::Column> columns = {};
    std::size_t tried = 0;
  };

  [[nodiscard]] const StripInstance& instance() const { return incumbent_->instance(); }
  [[nodiscard]] Length bins_left() const { return incumbent_->height() - 1 - nodes_.back().bins; }

  void open_lp(const std::vector<SliceLp::Column>& start) {
    lp_.emplace(SliceProblem{instance().width, nodes_.back().left, {}, kMostCells, Rounding::kUp});
    lp_->converge(kPrecision / static_cast<double>(bins_left() + 2));
    for (const SliceLp::Column& column : start) lp_->suggest(column.pattern);
  }

  /// The patterns that the LP uses most come first; after the first dive, with some noise.
  void rank_choices() {
    std::vector<SliceLp::Column>& columns = nodes_.back().columns;
    std::vector<std::pair<double, std::size_t>> ranks;
    for (std::size_t index = 0; index < columns.size(); ++index) {
      const double noise = dives_ == 0 ? 0 : 0.3 * random_.unit();
      ranks.emplace_back(-columns[index].times - noise, index);
    }
    std::sort(ranks.begin(), ranks.end());
    std::vector<SliceLp::Column> ranked;
    ranked.reserve(ranks.size());
    for (const auto& rank : ranks) ranked.push_back(std::move(columns[rank.second]));
    columns = std::move(ranked);
  }

  /// Cuts the pattern up to so many times, as far as pieces are left. The last bin may be short.
  static void cut(Node& node, const Pattern& pattern, std::int64_t times) {
    Batch batch{pattern_of(bin_of(pattern)), times};
    for (Portion& portion : batch.pattern)
      portion.count = std::min<std::int64_t>(portion.count, node.left[portion.ware].count);
    std::erase_if(batch.pattern, [](const Portion& portion) { return portion.count == 0; });
    if (batch.pattern.empty()) return;
    for (const Portion& portion : batch.pattern)
      batch.times = std::min(batch.times, node.left[portion.ware].count / portion.count);
    for (const Portion& portion : batch.pattern)
      node.left[portion.ware].count -= static_cast<std::int32_t>(portion.count * batch.times);
    node.bins += batch.times;
    node.cut.push_back(std::move(batch));
  }

  /// The first child cuts every whole pattern at once. Later dives leave some of each for later.
  Node child_of(Node& parent) {
    Node child{parent.left, {}, parent.bins};
    const std::size_t choice = parent.tried++;
    for (std::size_t index = 0; choice == 0 && index < parent.columns.size(); ++index) {
      const SliceLp::Column& column = parent.columns[index];
      const auto whole = static_cast<std::int64_t>(column.times + kNearlyWhole);
      const std::int64_t kept = dives_ > 0 && random_.chance(0.3) ? 1 : 0;
      if (whole > kept) cut(child, column.pattern, whole - kept);
    }
    if (child.cut.empty()) cut(child, parent.columns[choice].pattern, 1);
    return child;
  }

  Work branch() {
    Node& node = nodes_.back();
    const bool spent = node.tried >= std::min<std::size_t>(node.columns.size(), kMostChildren);
    if (spent || (nodes_.size() > 1 && node.bound > bins_left())) {
      if (nodes_.size() == 1 || ++failures_ > kMostFailures) return restart();
      nodes_.pop_back();
      return 100;
    }
    Node child = child_of(node);
    nodes_.push_back(std::move(child));
    const std::vector<Batch> rest = first_fit_decreasing(nodes_.back().left, instance().width);
    if (bin_count(rest) <= bins_left()) offer(bins_of(rest));
    if (!rest.empty() && bins_left() > 0) open_lp(nodes_.rbegin()[1].columns);
    return 100 + 40 * instance().types.size();
  }

  Work restart() {
    nodes_.resize(1, {{}});
    nodes_.front().tried = 0;
    failures_ = 0;
    ++dives_;
    rank_choices();
    return 1'000;
  }

  Work try_to_finish() {
    Node& node = nodes_.back();
    if (piece_count(node.left) > kMostToComplete) return 0;
    Completion search(node.left, instance().width, bins_left(), lp_->prices());
    Work spent = 0;
    const Verdict verdict = search.run(kPatience, spent);
    if (verdict == Verdict::kExhausted) node.bound = bins_left() + 1;
    if (verdict == Verdict::kFound) offer(search.bins());
    return spent + search.setup();
  }

  void offer(const std::vector<Bin>& rest) {
    std::vector<Batch> batches;
    for (const Node& node : nodes_) batches.insert(batches.end(), node.cut.begin(), node.cut.end());
    std::vector<Bin> bins = bins_of(batches);
    bins.insert(bins.end(), rest.begin(), rest.end());
    incumbent_->offer(layout_of(instance(), std::move(bins)));
  }

  Incumbent* incumbent_;
  Random random_;
  std::vector<Node> nodes_;
  std::optional<SliceLp> lp_;
  int failures_ = 0;
  int dives_ = 0;
};

}  // namespace

bool dive_is_coarse(const StripInstance& instance) {
  std::vector<Ware> wares;
  wares.reserve(instance.types.size());
  for (const ItemType& type : instance.types) wares.push_back({type.width, 0, type.count});
  return Knapsack(std::move(wares), instance.width, kMostCells).unit() > 1;
}

std::unique_ptr<Engine> make_dive(Incumbent& incumbent, std::uint64_t seed) {
  return std::make_unique<Dive>(incumbent, seed);
}

}  // namespace packproof
