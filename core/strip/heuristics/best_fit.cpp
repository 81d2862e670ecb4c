#include "core/strip/heuristics/best_fit.hpp"

#include <algorithm>
#include <bit>
#include <limits>
#include <utility>

#include "core/engine/portable_math.hpp"

namespace packproof {
namespace {

/// Scores become priorities in fixed point.
constexpr double kScoreScale = 1 << 20;
constexpr double kScoreRange = 1000;

class BestFit final : public Engine {
 public:
  BestFit(Incumbent& incumbent, BestFitTaste taste)
      : incumbent_(&incumbent),
        taste_(std::move(taste)),
        packer_(incumbent.instance(), incumbent.trace()) {}

  Work step(Work budget) override {
    if (!std::exchange(started_, true)) return packer_.start(taste_, incumbent_->lower_bound());
    const Work spent = packer_.advance(budget);
    if (packer_.done()) incumbent_->offer(packer_.layout());
    return spent;
  }

  [[nodiscard]] bool finished() const override { return started_ && packer_.done(); }

 private:
  Incumbent* incumbent_;
  BestFitTaste taste_;
  BestFitPacker packer_;
  bool started_ = false;
};

}  // namespace

BestFitPacker::BestFitPacker(const StripInstance& instance, trace::Sink sink)
    : instance_(&instance),
      trace_(sink),
      index_(shapes_of(instance.types, instance.width, std::numeric_limits<Length>::max())),
      work_per_gap_(2 * static_cast<Work>(std::bit_width(shapes().size()))),
      skyline_(instance.width) {
  for (const Shape& shape : shapes()) {
    log_widths_.push_back(portable_log(static_cast<double>(shape.width)));
    log_heights_.push_back(portable_log(static_cast<double>(shape.height)));
  }
}

Work BestFitPacker::start(const BestFitTaste& taste, Length ceiling) {
  priorities_.resize(shapes().size());
  for (std::size_t shape = 0; shape < priorities_.size(); ++shape) {
    const double score = taste.width_weight * log_widths_[shape] +
                         (1 - taste.width_weight) * log_heights_[shape] +
                         (taste.boosts.empty() ? 0 : taste.boosts[shape]);
    priorities_[shape] = static_cast<std::uint32_t>(
        (std::clamp(score, -kScoreRange, kScoreRange) + kScoreRange) * kScoreScale);
  }
  index_.reset(priorities_);
  match_bonus_ = static_cast<std::int64_t>(taste.match_bonus * kScoreScale);
  ceiling_ = ceiling;
  skyline_ = LinkedSkyline(instance_->width);
  remaining_.clear();
  for (const ItemType& type : instance_->types) remaining_.push_back(type.count);
  unplaced_ = instance_->piece_count();
  layout_.clear();
  trace_(trace::Begun{instance_->width});
  return 10 + priorities_.size();
}

Work BestFitPacker::advance(Work budget) {
  Work spent = 0;
  for (; spent < budget && !done(); spent += work_per_gap_) fill_lowest_gap();
  if (done() && trace_.watched()) trace_(trace::Ended{height_of(*instance_, layout_)});
  return spent;
}

void BestFitPacker::fill_lowest_gap() {
  make_room(skyline_.lowest_gap(ceiling_).y);
  const Gap<Length> gap = skyline_.lowest_gap(ceiling_);
  trace_(trace::GapChosen{gap.x, gap.y, gap.width});
  if (gap.width < index_.narrowest().width) {
    trace_(trace::GapWasted{gap.lower_rise()});
    skyline_.cover(gap, gap.width, gap.lower_rise(), true);
  } else {
    const std::uint32_t shape = choose(gap);
    place(gap, shapes()[shape], shape);
  }
}

/// Afterwards every shape in the index fits between y and the ceiling.
void BestFitPacker::make_room(Length y) {
  for (;;) {
    const std::uint32_t tallest = index_.tallest();
    const Shape& shape = shapes()[tallest];
    if (y + shape.height <= ceiling_) return;
    if (shape.twin == kNoShape || !index_.contains(shape.twin)) {
      ceiling_ = y + shape.height;
      return;
    }
    index_.remove(tallest);
  }
}

std::uint32_t BestFitPacker::choose(const Gap<Length>& gap) {
  const Length room = ceiling_ - gap.y;
  if (shapes()[index_.tallest()].height == room) {
    const std::uint32_t urgent = index_.best_of_height(room, 1, gap.width);
    if (urgent != kNoShape) return urgent;
  }

  const Length widest_clean = gap.width - index_.narrowest().width;
  std::uint32_t best = kNoShape;
  std::int64_t best_score = std::numeric_limits<std::int64_t>::min();
  const auto consider = [&](std::uint32_t candidate) {
    if (candidate == kNoShape) return false;
    const Shape& shape = shapes()[candidate];
    const bool leaves_sliver = shape.width > widest_clean && shape.width < gap.width;
    const int matches = gap.matches(shape.width, shape.height) - int{leaves_sliver};
    const std::int64_t score = priorities_[candidate] + match_bonus_ * matches;
    if (score > best_score) {
      best = candidate;
      best_score = score;
    }
    return true;
  };

  const std::uint32_t any = index_.best_of_width(1, gap.width);
  consider(any);
  if (shapes()[any].width > widest_clean) consider(index_.best_of_width(1, widest_clean));
  const bool exact_width = consider(index_.best_of_width(gap.width, gap.width));
  for (const Length rise : {gap.left_rise, gap.right_rise}) {
    if (consider(index_.best_of_height(rise, 1, gap.width)) && exact_width) {
      consider(index_.best_of_height(rise, gap.width, gap.width));
    }
  }
  return best;
}

void BestFitPacker::place(const Gap<Length>& gap, const Shape& shape, std::uint32_t index) {
  const bool left = gap.goes_left(shape.height);
  layout_.push_back({gap.x_for(shape.width, left), gap.y, shape.type, shape.rotated});
  trace_(trace::Placed{layout_.back()});
  skyline_.cover(gap, shape.width, shape.height, left);
  --unplaced_;
  if (--remaining_[shape.type] > 0) return;
  index_.remove(index);
  if (shape.twin != kNoShape) index_.remove(shape.twin);
}

std::unique_ptr<Engine> make_best_fit(Incumbent& incumbent, BestFitTaste taste) {
  return std::make_unique<BestFit>(incumbent, std::move(taste));
}

}  // namespace packproof
