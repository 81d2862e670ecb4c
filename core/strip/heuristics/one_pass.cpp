#include "core/strip/heuristics/one_pass.hpp"

#include <vector>

namespace packproof {
namespace {

class OnePass final : public Engine {
 public:
  OnePass(Incumbent& incumbent, PlacementRule rule, Order order)
      : incumbent_(&incumbent),
        rule_(rule),
        pieces_(pieces_by(order, incumbent.instance())),
        packing_(incumbent.instance(), incumbent.trace()) {}

  Work step(Work budget) override {
    if (packing_.layout().empty()) packing_.begin();
    Work spent = 0;
    for (; spent < budget && !finished(); spent += packing_.take_work()) {
      place_either_way(packing_, rule_, pieces_[packing_.layout().size()]);
    }
    if (finished()) {
      packing_.trace()(trace::Ended{packing_.height()});
      incumbent_->offer(packing_.layout());
    }
    return spent;
  }

  [[nodiscard]] bool finished() const override {
    return packing_.layout().size() == pieces_.size();
  }

 private:
  Incumbent* incumbent_;
  PlacementRule rule_;
  std::vector<std::uint32_t> pieces_;
  Packing packing_;
};

}  // namespace

std::unique_ptr<Engine> make_one_pass(Incumbent& incumbent, PlacementRule rule, Order order) {
  return std::make_unique<OnePass>(incumbent, rule, order);
}

}  // namespace packproof
