#include "core/strip/search/filler.hpp"

#include <algorithm>
#include <utility>

#include "core/engine/random.hpp"
#include "core/strip/search/beam_run.hpp"
#include "core/strip/search/compaction.hpp"

namespace packproof {
namespace {

class Filler final : public Engine {
 public:
  Filler(Incumbent& incumbent, Layout start, std::uint64_t seed)
      : incumbent_(&incumbent),
        random_(seed),
        run_(make_beam_run(std::max(incumbent.instance().width, incumbent.height()))),
        rest_(fit_query(incumbent.instance(), incumbent.height(), false)),
        placed_(std::move(start)) {
    rest_.floor = let_fall(rest_, placed_, &holes_);
    for (const Piece& piece : placed_) --rest_.types[piece.type].count;
    std::stable_sort(holes_.begin(), holes_.end(),
                     [](const Hole& a, const Hole& b) { return a.room.slack() > b.room.slack(); });
    lowest_ = std::max(incumbent.lower_bound(), height_of(incumbent.instance(), placed_));
    offer_if_complete();
  }

  Work step(Work budget) override {
    if (!running_) return holes_.empty() ? start_top() : start_hole();
    const Work spent = run_->advance(budget);
    running_ = !run_->done();
    if (!running_) holes_.empty() ? end_top() : end_hole();
    return spent;
  }

  [[nodiscard]] bool finished() const override { return lowest_ >= incumbent_->height(); }

 private:
  Work start(const FitQuery& query, double most_left_out) {
    running_ = true;
    const BeamRanking ranking = draw_ranking(query, random_);
    return 6 * query.types.size() + run_->start(query, ranking, 1, most_left_out);
  }

  Work start_hole() {
    FitQuery& room = holes_.back().room;
    room.types = rest_.types;
    return start(room, static_cast<double>(room.piece_area()));
  }

  void end_hole() {
    for (Piece piece : run_->packing().value_or(QueryAnswer{}).layout) {
      piece.x += holes_.back().x;
      --rest_.types[piece.type].count;
      placed_.push_back(piece);
    }
    holes_.pop_back();
    offer_if_complete();
  }

  void offer_if_complete() {
    if (rest_.piece_count() == 0) incumbent_->offer(placed_);
  }

  Work start_top() {
    rest_.height = lowest_ + (incumbent_->height() - 1 - lowest_) / 4;
    return start(rest_, 0);
  }

  void end_top() {
    if (auto packing = run_->packing()) {
      packing->layout.insert(packing->layout.end(), placed_.begin(), placed_.end());
      incumbent_->offer(std::move(packing->layout));
    } else {
      lowest_ = rest_.height + 1;
    }
  }

  Incumbent* incumbent_;
  Random random_;
  std::unique_ptr<BeamRun> run_;
  FitQuery rest_;
  Layout placed_;
  std::vector<Hole> holes_;
  Length lowest_ = 0;  ///< Of the targets still worth a try.
  bool running_ = false;
};

}  // namespace

std::unique_ptr<Engine> make_filler(Incumbent& incumbent, Layout start, std::uint64_t seed) {
  return std::make_unique<Filler>(incumbent, std::move(start), seed);
}

}  // namespace packproof
