#include "core/strip/search/repack.hpp"

#include <algorithm>
#include <cstddef>
#include <limits>
#include <utility>

#include "core/engine/random.hpp"
#include "core/strip/search/beam_run.hpp"
#include "core/strip/search/compaction.hpp"

namespace packproof {
namespace {

/// In mean piece areas.
constexpr double kTemperature = 0.05;

class Repack final : public Engine {
 public:
  Repack(Incumbent& incumbent, std::uint64_t seed)
      : incumbent_(&incumbent),
        random_(seed),
        run_(make_beam_run(std::max(incumbent.instance().width, incumbent.height()))) {}

  Work step(Work budget) override {
    if (target_ >= incumbent_->height()) adopt_incumbent();
    if (!running_) return start_run();
    const Work spent = run_->advance(budget);
    if (run_->done()) end_run();
    return spent;
  }

 private:
  void adopt_incumbent() {
    const StripInstance& instance = incumbent_->instance();
    target_ = incumbent_->height() - 1;
    placed_.clear();
    left_out_ = 0;
    for (const Piece& piece : incumbent_->layout()) {
      if (top_of(instance, piece) <= target_) {
        placed_.push_back(piece);
      } else {
        left_out_ += static_cast<double>(instance.types[piece.type].area());
      }
    }
    running_ = false;
  }

  Work start_run() {
    transposed_ = random_.chance(0.5);
    FitQuery query = fit_query(incumbent_->instance(), target_, transposed_);
    const double allowed =
        left_out_ - kTemperature * query.mean_piece_area() * portable_log(random_.unit());
    kept_ = placed_;
    if (transposed_) transpose(kept_);
    const bool across = random_.chance(0.5);
    mirror(query, kept_, across, random_.chance(0.5));
    let_fall(query, kept_);
    ruin(query);
    query.floor = let_fall(query, kept_);
    incumbent_->trace()(trace::Ruined{target_, transposed_, kept_});
    for (const Piece& piece : kept_) --query.types[piece.type].count;

    const auto width = static_cast<std::size_t>(random_.log_uniform(10, 100));
    const BeamRanking ranking = draw_ranking(query, random_);
    running_ = true;
    return 30 * placed_.size() +
           run_->start(query, ranking, std::min(width, widest_beam(query)), allowed);
  }

  /// Takes the highest pieces off, judged by their bottom, middle or top. Sometimes part of them
  /// come from a band further down instead.
  void ruin(const FitQuery& query) {
    const auto halves = static_cast<Length>(random_.below(3));
    const auto level = [&](const Piece& piece) {
      return std::pair(2 * piece.y + halves * query.types[piece.type].placed_height(piece.rotated),
                       piece.x);
    };
    std::sort(kept_.begin(), kept_.end(),
              [&](const Piece& a, const Piece& b) { return level(a) < level(b); });
    const auto wanted = static_cast<std::size_t>(random_.log_uniform(20, 100));
    // Of a short list something should stay, or this would be the plain beam.
    const std::size_t count = wanted < kept_.size() ? wanted : random_.below(kept_.size() + 1);
    const std::size_t staying = kept_.size() - count;
    if (staying > 0 && random_.chance(0.3)) {
      const auto first = kept_.begin() + static_cast<std::ptrdiff_t>(random_.below(staying));
      kept_.erase(first, first + static_cast<std::ptrdiff_t>(random_.below(count + 1)));
    }
    kept_.resize(staying);
  }

  void end_run() {
    running_ = false;
    const auto packing = run_->packing();
    if (!packing) return;
    placed_ = kept_;
    placed_.insert(placed_.end(), packing->layout.begin(), packing->layout.end());
    if (transposed_) transpose(placed_);
    left_out_ = packing->left_out;
    if (left_out_ == 0) incumbent_->offer(placed_);
  }

  Incumbent* incumbent_;
  Random random_;
  std::unique_ptr<BeamRun> run_;
  Length target_ = std::numeric_limits<Length>::max();
  Layout placed_;
  Layout kept_;
  double left_out_ = 0;
  bool transposed_ = false;
  bool running_ = false;
};

}  // namespace

std::unique_ptr<Engine> make_repack(Incumbent& incumbent, std::uint64_t seed) {
  return std::make_unique<Repack>(incumbent, seed);
}

}  // namespace packproof
