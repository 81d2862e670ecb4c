#include "core/lp/lp_bound.hpp"

#include <algorithm>
#include <optional>
#include <utility>
#include <vector>

namespace packproof {
namespace {

/// The slices of a good layout are close to a solution of the LP already.
void suggest_slices(const StripInstance& instance, const Layout& layout, SliceLp& lp) {
  constexpr std::size_t kMostPieces = 1'000;
  if (layout.size() > kMostPieces) return;
  std::vector<Length> levels;
  levels.reserve(layout.size());
  for (const Piece& piece : layout) levels.push_back(piece.y);
  std::sort(levels.begin(), levels.end());
  levels.erase(std::unique(levels.begin(), levels.end()), levels.end());
  for (const Length y : levels) {
    Pattern pattern;
    for (const Piece& piece : layout) {
      if (piece.y <= y && y < top_of(instance, piece))
        pattern.push_back({piece.type, piece.rotated});
    }
    lp.suggest(pattern);
  }
}

class LpBound final : public Engine {
 public:
  LpBound(Incumbent& incumbent, LpBoundOptions options, bool in_full)
      : incumbent_(&incumbent), options_(options), in_full_(in_full) {
    const StripInstance& instance = incumbent.instance();
    lp_.emplace(SliceProblem{instance.width, instance.types, {}, options.most_cells});
    suggest_slices(instance, incumbent.layout(), *lp_);
  }

  Work step(Work /*budget*/) override {
    if (height_ == 0) lp_->aim(in_full_ ? 0 : incumbent_->lower_bound(), incumbent_->height());
    const Work spent = lp_->finished() ? 1 : lp_->step();
    if (height_ == 0) {
      report_across();
    } else if (lp_->finished()) {
      report_along();
    }
    if (lp_->finished()) try_next_height();
    return spent;
  }

  [[nodiscard]] bool finished() const override { return !lp_; }

 private:
  void report_across() {
    const bool worth_telling =
        lp_->bound() >= incumbent_->lower_bound() || (in_full_ && lp_->finished());
    if (!worth_telling || lp_->bound() == 0 || !options_.across) return;
    incumbent_->prove(
        {Argument::kLp, lp_->bound(), Certificate{Axis::kAcross, 0, lp_->unit(), lp_->prices()}});
  }

  void report_along() {
    if (lp_->bound() <= incumbent_->instance().width) {
      not_refuted_ = height_;
      return;
    }
    incumbent_->prove({Argument::kLpTransposed, height_ + 1,
                       Certificate{Axis::kAlong, height_, lp_->unit(), lp_->prices()}});
    stride_ = std::max(2 * stride_, height_ / 200);
  }

  void try_next_height() {
    constexpr int kMostHeights = 16;
    const Length low = incumbent_->lower_bound();
    const Length high = options_.along ? std::min(not_refuted_, incumbent_->height()) : 0;
    const auto columns = height_ == 0 ? std::vector<SliceLp::Column>() : lp_->used_columns();
    lp_.reset();
    if (low >= high || ++heights_tried_ > kMostHeights) return;
    height_ = low + std::min(stride_ - 1, (high - low) / 2);
    const StripInstance& instance = incumbent_->instance();
    lp_.emplace(SliceProblem{height_, exchanged(instance.types)});
    lp_->aim(instance.width, instance.width + 1);
    for (const SliceLp::Column& column : columns) lp_->suggest(column.pattern);
  }

  Incumbent* incumbent_;
  LpBoundOptions options_;
  bool in_full_;
  std::optional<SliceLp> lp_;
  Length height_ = 0;  ///< Of the slices along the strip; 0 while they run across.
  Length stride_ = 1;
  Length not_refuted_ = std::numeric_limits<Length>::max();
  int heights_tried_ = 0;
};

}  // namespace

std::unique_ptr<Engine> make_lp_bound(Incumbent& incumbent, LpBoundOptions options, bool in_full) {
  return std::make_unique<LpBound>(incumbent, options, in_full);
}

void run_lp_bound(Incumbent& incumbent, LpBoundOptions options) {
  constexpr Work kMostWork = 300'000'000;
  const auto engine = make_lp_bound(incumbent, options, true);
  for (Work spent = 0; !engine->finished() && spent < kMostWork;) spent += engine->step(kMostWork);
}

}  // namespace packproof
