#include <string>

#include "core/bins/search/bin_plan.hpp"
#include "core/bins/story/narrators.hpp"

namespace packproof {
namespace {

/// Tells the first packing of a run piece by piece.
class FitNarrator final : public Narrator {
 public:
  using Narrator::Narrator;

  void see(const trace::Event& event) override {
    if (!told_) dispatch(*this, event);
  }

  void tell(const trace::Begun& /*begun*/) {
    script().add('b', "nothing is packed yet", {picture()});
  }

  void tell(const trace::Placed& placed) {
    layout_.push_back(placed.piece);
    script().add('p', illustrator().name(placed.piece.type) + whither(placed.piece), {picture()});
  }

  void tell(const trace::Ended& ended) {
    told_ = true;
    script().add('e', "all items are placed: " + illustrator().value(ended.height),
                 {script().whole(layout_)});
  }

 private:
  [[nodiscard]] std::string whither(const Piece& piece) const {
    if (are_machines(illustrator().instance()))
      return " starts on machine " + std::to_string(piece.x + 1) + " at " +
             illustrator().length(piece.y, Axis::kAlong);
    return (piece.x == 0 ? " opens bin " : " goes into bin ") + std::to_string(piece.y + 1);
  }

  [[nodiscard]] Panel picture() const { return illustrator().layout(layout_, script().ceiling); }

  bool told_ = false;
  Layout layout_;
};

}  // namespace

std::unique_ptr<Narrator> make_fit_narrator(Script& script) {
  return std::make_unique<FitNarrator>(script);
}

}  // namespace packproof
