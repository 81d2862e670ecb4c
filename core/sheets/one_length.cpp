#include "core/sheets/one_length.hpp"

#include <algorithm>
#include <utility>

#include "core/bins/auto.hpp"
#include "core/bins/bounds.hpp"
#include "core/bins/search/bin_plan.hpp"

namespace packproof {
namespace {

class OneLength final : public Engine {
 public:
  OneLength(Incumbent& incumbent, std::uint64_t seed, WorkerId worker)
      : outer_(&incumbent),
        stock_(incumbent.instance().stock.front()),
        bins_{stock_.width, incumbent.instance().types, kBinsAsRows},
        inner_(bins_) {
    inner_.raise_bound(strongest(bin_bounds(bins_)).height);
    engine_ = make_bin_auto(inner_, seed, worker);
  }

  Work step(Work budget) override {
    inner_.raise_bound(std::min(stock_.count, outer_->lower_bound() / stock_.price));
    const Work spent = engine_->step(budget);
    if (inner_.height() <= stock_.count && inner_.height() * stock_.price < outer_->height()) {
      Layout layout = inner_.layout();
      for (Piece& piece : layout) piece.z = std::exchange(piece.y, 0);
      outer_->offer(std::move(layout));
    }
    for (const Proof& proof : inner_.findings().proofs) {
      if (proof.height > std::exchange(passed_on_, std::max(passed_on_, proof.height)))
        pass_on(proof);
    }
    return spent;
  }

  [[nodiscard]] bool finished() const override { return inner_.optimal() || engine_->finished(); }

 private:
  /// A bar has one lane, which every piece fills.
  void pass_on(Proof proof) {
    const StripInstance& instance = outer_->instance();
    proof.height =
        proof.height > stock_.count ? instance.out_of_stock() : proof.height * stock_.price;
    if (proof.certificate) proof.certificate->lane_prices.assign(instance.types.size(), {1, 0});
    outer_->prove(std::move(proof));
  }

  Incumbent* outer_;
  StockSize stock_;
  StripInstance bins_;
  Incumbent inner_;
  std::unique_ptr<Engine> engine_;
  Length passed_on_ = 0;
};

}  // namespace

std::unique_ptr<Engine> make_one_length(Incumbent& incumbent, std::uint64_t seed, WorkerId worker) {
  return std::make_unique<OneLength>(incumbent, seed, worker);
}

}  // namespace packproof
