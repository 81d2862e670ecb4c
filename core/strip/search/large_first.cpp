#include "core/strip/search/large_first.hpp"

#include <algorithm>
#include <optional>
#include <utility>
#include <vector>

#include "core/engine/random.hpp"
#include "core/strip/search/filler.hpp"

namespace packproof {
namespace {

constexpr std::int64_t kMostLargePieces = 300;
constexpr std::int64_t kLeastSmallPerLarge = 3;
constexpr Work kFirstRound = 1'000'000;

using SearchFactory = std::function<std::unique_ptr<Engine>(Incumbent&, std::uint64_t)>;

class LargeFirst final : public Engine {
 public:
  LargeFirst(Incumbent& incumbent, Area least, std::uint64_t seed, SearchFactory make_search)
      : outer_(&incumbent),
        random_(seed),
        make_search_(std::move(make_search)),
        large_{incumbent.instance().width, {}} {
    const std::vector<ItemType>& types = incumbent.instance().types;
    for (std::uint32_t index = 0; index < types.size(); ++index) {
      if (types[index].area() < least) continue;
      large_.types.push_back(types[index]);
      origins_.push_back(index);
    }
  }

  Work step(Work budget) override {
    if (filler_ && !filler_->finished()) return filler_->step(budget);
    if (!search_) begin_round();
    const Work spent = search_->step(budget);
    searched_ += spent;
    if (inner_->optimal() || (searched_ >= round_ && inner_->has_layout())) end_round();
    return spent;
  }

 private:
  void begin_round() {
    // No bound of the large pieces, but a lower layout of them would be of no use.
    inner_.emplace(large_).raise_bound(outer_->lower_bound());
    search_ = make_search_(*inner_, random_.bits());
    searched_ = 0;
  }

  void end_round() {
    search_.reset();
    if (!inner_->optimal()) round_ += round_ / 2;
    if (inner_->height() >= outer_->height()) return;
    Layout layout = inner_->layout();
    for (Piece& piece : layout) piece.type = origins_[piece.type];
    filler_ = make_filler(*outer_, std::move(layout), random_.bits());
  }

  Incumbent* outer_;
  Random random_;
  SearchFactory make_search_;
  StripInstance large_;
  std::vector<std::uint32_t> origins_;
  std::optional<Incumbent> inner_;
  std::unique_ptr<Engine> search_;
  std::unique_ptr<Engine> filler_;
  Work round_ = kFirstRound;
  Work searched_ = 0;
};

}  // namespace

Area least_large_area(const StripInstance& instance) {
  std::vector<ItemType> types = instance.types;
  std::stable_sort(types.begin(), types.end(),
                   [](const ItemType& a, const ItemType& b) { return a.area() > b.area(); });
  const std::int64_t most =
      std::min(kMostLargePieces, instance.piece_count() / (1 + kLeastSmallPerLarge));
  Area small = instance.total_area();
  const Area half = small / 2;
  std::int64_t pieces = 0;
  Area least = 0;
  double steepest = 1;
  for (std::size_t index = 0; index + 1 < types.size(); ++index) {
    pieces += types[index].count;
    if (pieces > most) break;
    small -= types[index].area() * types[index].count;
    const double fall =
        static_cast<double>(types[index].area()) / static_cast<double>(types[index + 1].area());
    if (small > half || fall <= steepest) continue;
    steepest = fall;
    least = types[index].area();
  }
  return least;
}

std::unique_ptr<Engine> make_large_first(Incumbent& incumbent, Area least, std::uint64_t seed,
                                         SearchFactory make_search) {
  return std::make_unique<LargeFirst>(incumbent, least, seed, std::move(make_search));
}

}  // namespace packproof
