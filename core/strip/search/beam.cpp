#include "core/strip/search/beam.hpp"

#include <algorithm>
#include <utility>
#include <vector>

#include "core/engine/random.hpp"
#include "core/strip/search/beam_run.hpp"

namespace packproof {
namespace {

/// What the failed runs along one axis have shown.
class Experience {
 public:
  explicit Experience(std::size_t types) : urgency_(types) {}

  /// A running mean of the area that was left over; near 0 before the first run.
  [[nodiscard]] double shortfall() const { return shortfall_; }

  void learn(const std::vector<Stranded>& stranded, const StripInstance& instance) {
    for (double& urgency : urgency_) urgency *= 0.96;
    double area = 1;
    for (const Stranded left : stranded) {
      const ItemType& type = instance.types[left.type];
      area += static_cast<double>(type.area()) * left.count;
      urgency_[left.type] += 0.3 * left.count / type.count;
    }
    shortfall_ = shortfall_ < 1 ? area : 0.7 * shortfall_ + 0.3 * area;
  }

  void correct(BeamRanking& ranking) const {
    for (std::size_t type = 0; type < urgency_.size(); ++type) {
      ranking.values[type] *= 1 + urgency_[type];
    }
  }

 private:
  std::vector<double> urgency_;
  double shortfall_ = 1e-9;
};

class Beam final : public Engine {
 public:
  Beam(Incumbent& incumbent, std::uint64_t seed, BeamOptions options)
      : incumbent_(&incumbent),
        options_(options),
        random_(seed),
        run_(make_beam_run(std::max(incumbent.instance().width, incumbent.height()))),
        upward_(incumbent.instance().types.size()),
        sideways_(upward_),
        width_(options.first_width) {
    if (!incumbent.trace().watched()) return;
    run_->on_level = [this](std::size_t kept, const std::vector<Layout>& best) {
      incumbent_->trace()(trace::Rivals{target_, transposed_, kept, best});
    };
  }

  Work step(Work budget) override {
    if (!running_ || target_ >= incumbent_->height()) return start_run();
    const Work spent = run_->advance(budget);
    if (run_->done()) end_run();
    return spent;
  }

 private:
  [[nodiscard]] Experience& experience() { return transposed_ ? sideways_ : upward_; }

  /// Where the pieces could fill the strip up to the bound without any waste, a run aimed there
  /// prunes so much more that it can succeed where one aimed higher fails.
  bool takes_long_shot() {
    return incumbent_->lower_bound() + 1 < incumbent_->height() && incumbent_->bound_is_tight() &&
           random_.chance(0.3);
  }

  Work start_run() {
    const bool fresh = ranking_.values.empty();
    long_shot_ = fresh && takes_long_shot();
    target_ = std::max(incumbent_->lower_bound(), long_shot_ ? 0 : incumbent_->height() - stride_);
    const FitQuery query = fit_query(incumbent_->instance(), target_, transposed_);
    if (fresh) {
      ranking_ = draw_ranking(query, random_);
      experience().correct(ranking_);
    }
    width_ = std::min(width_, static_cast<double>(widest_beam(query)));
    running_ = true;
    return 3 * query.types.size() +
           run_->start(query, ranking_, static_cast<std::size_t>(width_), 0);
  }

  void end_run() {
    running_ = false;
    if (auto packing = run_->packing()) {
      if (transposed_) transpose(packing->layout);
      incumbent_->offer(std::move(packing->layout));
      const Length gap = incumbent_->height() - incumbent_->lower_bound();
      stride_ = std::max<Length>(1, std::min(2 * stride_, gap / 4));
    } else if (long_shot_) {
      ranking_ = {};
    } else if (stride_ > 1) {
      stride_ = std::max<Length>(1, stride_ / 4);
    } else {
      change_course();
    }
  }

  void change_course() {
    ranking_ = {};
    width_ *= options_.growth;
    experience().learn(run_->stranded(), incumbent_->instance());
    const double odds = portable_pow(upward_.shortfall() / sideways_.shortfall(), 3);
    transposed_ = random_.chance(std::clamp(odds / (1 + odds), 0.04, 0.96));
  }

  Incumbent* incumbent_;
  BeamOptions options_;
  Random random_;
  std::unique_ptr<BeamRun> run_;
  Experience upward_;
  Experience sideways_;
  BeamRanking ranking_;
  double width_;
  Length target_ = 0;
  Length stride_ = 1;
  bool transposed_ = false;
  bool long_shot_ = false;
  bool running_ = false;
};

}  // namespace

std::unique_ptr<Engine> make_beam(Incumbent& incumbent, std::uint64_t seed, BeamOptions options) {
  return std::make_unique<Beam>(incumbent, seed, options);
}

}  // namespace packproof
