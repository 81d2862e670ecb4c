#include "core/strip/search/annealer.hpp"

#include <algorithm>
#include <limits>

#include "core/engine/random.hpp"
#include "core/strip/search/sequence_decoder.hpp"

namespace packproof {
namespace {

template <typename T>
class Annealer final : public Engine {
 public:
  Annealer(Incumbent& incumbent, std::uint64_t seed, AnnealerOptions options)
      : incumbent_(&incumbent),
        random_(seed),
        decoder_(fit_query(incumbent.instance(), incumbent.height(), false)),
        temperature_(options.temperature * decoder_.query().mean_piece_area()) {}

  Work step(Work budget) override {
    Work spent = target_ < incumbent_->height() ? 0 : lower_target();
    while (spent < budget && target_ < incumbent_->height()) {
      spent += decoding_ ? decode(budget - spent) : propose();
    }
    return spent;
  }

 private:
  Work lower_target() {
    target_ = incumbent_->height() - 1;
    decoder_.set_height(target_);
    decoding_ = true;
    return decoder_.query().types.size() +
           decoder_.begin(0, std::numeric_limits<double>::infinity());
  }

  Work propose() {
    const std::size_t slots = decoder_.slots();
    first_ = static_cast<std::uint32_t>(random_.below(slots));
    second_ = static_cast<std::uint32_t>(random_.below(slots));
    decoder_.swap(first_, second_);
    const Work spent = 2 + slots / 8;
    const auto change = decoder_.first_change(first_, second_);
    if (!change) return spent;
    decoding_ = true;
    return spent + decoder_.begin(*change, left_out_ - temperature_ * portable_log(random_.unit()));
  }

  Work decode(Work budget) {
    const Work spent = decoder_.advance(budget);
    if (!decoder_.done()) return spent;
    decoding_ = false;
    if (decoder_.gave_up()) {
      decoder_.swap(first_, second_);
      tell(false);
      return spent;
    }
    decoder_.accept();
    left_out_ = decoder_.left_out();
    tell(true);
    if (decoder_.complete()) incumbent_->offer(decoder_.accepted_layout());
    return spent;
  }

  void tell(bool accepted) const {
    if (incumbent_->trace().watched())
      incumbent_->trace()(trace::Weighed{target_, left_out_, accepted, decoder_.accepted_layout()});
  }

  Incumbent* incumbent_;
  Random random_;
  SequenceDecoder<T> decoder_;
  double temperature_;
  Length target_ = std::numeric_limits<Length>::max();
  double left_out_ = 0;
  bool decoding_ = false;
  std::uint32_t first_ = 0;
  std::uint32_t second_ = 0;
};

}  // namespace

std::unique_ptr<Engine> make_annealer(Incumbent& incumbent, std::uint64_t seed,
                                      AnnealerOptions options) {
  const StripInstance& instance = incumbent.instance();
  const Length largest_key =
      SequenceDecoder<Length>::kScoreLevels * (2 * instance.piece_count() + 1);
  return with_lanes_for(std::max({instance.width, incumbent.height(), largest_key}),
                        [&](auto lane) -> std::unique_ptr<Engine> {
                          return std::make_unique<Annealer<decltype(lane)>>(incumbent, seed,
                                                                            options);
                        });
}

}  // namespace packproof
