#include "core/strip/search/block_search.hpp"

#include <algorithm>
#include <utility>

#include "core/strip/search/beam_run.hpp"
#include "core/strip/search/block_forest.hpp"

namespace packproof {
namespace {

/// A round cools from the first to the second, in mean sides of a piece.
constexpr double kHot = 2.2;
constexpr double kCold = 0.9;
constexpr std::int64_t kMovesPerPiece = 30;

class BlockSearch final : public Engine {
 public:
  BlockSearch(Incumbent& incumbent, std::uint64_t seed)
      : incumbent_(&incumbent),
        random_(seed),
        forest_(incumbent.instance(), incumbent.lower_bound()),
        run_(make_beam_run(std::max(incumbent.instance().width, incumbent.height()))),
        round_(kMovesPerPiece * incumbent.instance().piece_count()) {}

  Work step(Work budget) override {
    if (moves_ < round_) return anneal(budget);
    const Work spent = run_->advance(budget);
    if (run_->done()) end_run();
    return spent;
  }

 private:
  Work anneal(Work budget) {
    Work spent = 0;
    for (; spent < budget && moves_ < round_; ++moves_) {
      const double temperature =
          kHot + (kCold - kHot) * static_cast<double>(moves_) / static_cast<double>(round_);
      const double tolerance = -temperature * portable_log(random_.unit());
      spent += forest_.try_move(random_, tolerance);
    }
    return moves_ < round_ ? spent : spent + start_run();
  }

  Work start_run() {
    StripInstance blocks{incumbent_->instance().width, {}};
    for (const BlockForest::Block& block : forest_.blocks())
      blocks.types.push_back({block.width, block.height});
    const Length target =
        random_.chance(0.5) ? incumbent_->lower_bound() : incumbent_->height() - 1;
    transposed_ = random_.chance(0.5);
    const FitQuery query = fit_query(blocks, target, transposed_);
    const auto width = static_cast<std::size_t>(random_.log_uniform(100, 1000));
    return run_->start(query, draw_ranking(query, random_), std::min(width, widest_beam(query)), 0);
  }

  void end_run() {
    moves_ = 0;
    auto packing = run_->packing();
    if (!packing) return;
    if (transposed_) transpose(packing->layout);
    Layout layout;
    for (const Piece& block : packing->layout)
      forest_.unfold(forest_.blocks()[block.type].node, block.x, block.y, layout);
    incumbent_->offer(std::move(layout));
  }

  Incumbent* incumbent_;
  Random random_;
  BlockForest forest_;
  std::unique_ptr<BeamRun> run_;
  std::int64_t round_;
  std::int64_t moves_ = 0;
  bool transposed_ = false;
};

}  // namespace

std::unique_ptr<Engine> make_block_search(Incumbent& incumbent, std::uint64_t seed) {
  return std::make_unique<BlockSearch>(incumbent, seed);
}

}  // namespace packproof
