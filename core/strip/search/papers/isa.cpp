#include "core/strip/search/papers/isa.hpp"

#include <algorithm>
#include <limits>
#include <utility>
#include <vector>

#include "core/engine/random.hpp"
#include "core/strip/search/papers/niche_skyline.hpp"

namespace packproof {
namespace {

using Mode = IsaOptions::Mode;

/// Decodes a sequence with the scored skyline. O(n²).
class ScoredSkyline {
 public:
  ScoredSkyline(const StripInstance& instance, trace::Sink sink)
      : instance_(&instance), skyline_(sink) {}

  /// It gives up once the height passes `most_height`.
  void begin(const std::vector<std::uint32_t>& sequence, Length most_height) {
    most_height_ = most_height;
    waiting_.clear();
    for (const std::uint32_t index : sequence) {
      const ItemType& type = instance_->types[index];
      waiting_.push_back({type.width, type.height, index, type.may_rotate});
    }
    skyline_.begin(instance_->width);
  }

  Work advance(Work budget) {
    Work spent = 0;
    while (spent < budget && !done()) {
      spent += 5 + waiting_.size() / 8 + skyline_.segments() / 8;
      fill_gap();
    }
    return spent;
  }

  [[nodiscard]] bool gave_up() const { return skyline_.height() > most_height_; }
  [[nodiscard]] bool done() const { return waiting_.empty() || gave_up(); }
  [[nodiscard]] const NicheSkyline& skyline() const { return skyline_; }

 private:
  struct Waiting {
    Length width = 0;
    Length height = 0;
    std::uint32_t type = 0;
    bool may_rotate = false;
  };

  void fill_gap() {
    const Gap<Length> gap = skyline_.gap();
    // A wall is no neighbour to be flush with.
    const Length left = gap.x > 0 ? gap.left_rise : 0;
    const Length rise = std::max(left, gap.x + gap.width < skyline_.width() ? gap.right_rise : 0);
    int best_score = -1;
    auto best = waiting_.end();
    bool best_rotated = false;
    const auto consider = [&](auto piece, Length width, Length height, bool rotated) {
      if (width > gap.width) return;
      const int score = skyline_score(width, height, gap.width, rise);
      skyline_.trace()(trace::Scored{piece->type, rotated, score});
      if (score <= best_score) return;
      best_score = score;
      best = piece;
      best_rotated = rotated;
    };
    for (auto piece = waiting_.begin(); piece != waiting_.end() && best_score < 4; ++piece) {
      consider(piece, piece->width, piece->height, false);
      if (piece->may_rotate) consider(piece, piece->height, piece->width, true);
    }
    if (best == waiting_.end()) return skyline_.waste_gap();
    if (best_rotated) std::swap(best->width, best->height);
    skyline_.place(best->type, best_rotated, best->width, best->height);
    waiting_.erase(best);
  }

  const StripInstance* instance_;
  NicheSkyline skyline_;
  std::vector<Waiting> waiting_;
  Length most_height_ = 0;
};

class Isa final : public Engine {
 public:
  Isa(Incumbent& incumbent, std::uint64_t seed, IsaOptions options)
      : incumbent_(&incumbent),
        options_(options),
        random_(seed),
        decoder_(incumbent.instance(), incumbent.trace()) {}

  Work step(Work budget) override {
    Work spent = 0;
    while (spent < budget && !finished_ && !incumbent_->optimal()) {
      if (!std::exchange(decoding_, true)) begin_decode();
      spent += 1 + decoder_.advance(budget - spent);
      if (!decoder_.done()) break;
      decoding_ = false;
      judge();
      move_on();
    }
    return spent;
  }

  [[nodiscard]] bool finished() const override { return finished_; }

 private:
  void begin_decode() {
    if (mode_ == Mode::kSkyline) {
      const Order other = options_.order == Order::kWidth ? Order::kPerimeter : Order::kWidth;
      const Order order = starts_++ % 2 == 0 ? options_.order : other;
      incumbent_->trace()(trace::Restarted{kOrderNames[static_cast<std::size_t>(order)]});
      sequence_ = pieces_by(order, incumbent_->instance());
      return decoder_.begin(sequence_, std::numeric_limits<Length>::max());
    }
    Length most_height = height_ - 1;
    if (mode_ == Mode::kAnnealing) {
      first_ = random_.below(sequence_.size());
      second_ = random_.below(sequence_.size());
      // The same as accepting with the probability exp(−rise / T), but known before the decode.
      most_height = height_ + static_cast<Length>(-temperature_ * portable_log(random_.unit()));
    }
    std::swap(sequence_[first_], sequence_[second_]);
    decoder_.begin(sequence_, most_height);
  }

  void judge() {
    const bool accepted = !decoder_.gave_up();
    if (accepted) {
      const NicheSkyline& skyline = decoder_.skyline();
      incumbent_->trace()(trace::Ended{skyline.height()});
      if (skyline.height() < height_) frozen_moves_ = 0;
      height_ = skyline.height();
      if (height_ < incumbent_->height()) incumbent_->offer(skyline.layout());
    } else {
      std::swap(sequence_[first_], sequence_[second_]);
    }
    if (mode_ == Mode::kSkyline) return;
    incumbent_->trace()(
        trace::Swapped{first_, second_, mode_ == Mode::kAnnealing ? temperature_ : 0, accepted});
  }

  void move_on() {
    const std::size_t size = sequence_.size();
    if (mode_ == Mode::kSkyline) {
      finished_ = options_.mode == Mode::kSkyline || size == 1;
      mode_ = Mode::kLocalSearch;
      first_ = 0;
      second_ = 1;
    } else if (mode_ == Mode::kLocalSearch) {
      if (++second_ == size) second_ = ++first_ + 1;
      if (second_ < size) return;
      finished_ = options_.mode == Mode::kLocalSearch;
      mode_ = Mode::kAnnealing;
      temperature_ = options_.temperature;
      moves_ = 0;
      frozen_moves_ = 0;
    } else {
      if (++moves_ % options_.chain == 0) temperature_ *= options_.cooling;
      // Below this a move up is next to impossible, though moves on the level go on.
      constexpr double kFrozen = 0.05;
      if (temperature_ < kFrozen && ++frozen_moves_ > 4 * std::uint64_t{size} * size)
        mode_ = Mode::kSkyline;
    }
  }

  Incumbent* incumbent_;
  IsaOptions options_;
  Random random_;
  ScoredSkyline decoder_;
  std::vector<std::uint32_t> sequence_;
  Mode mode_ = Mode::kSkyline;
  Length height_ = 0;
  std::size_t first_ = 0;
  std::size_t second_ = 0;
  double temperature_ = 0;
  std::int64_t moves_ = 0;
  std::int64_t starts_ = 0;
  std::uint64_t frozen_moves_ = 0;
  bool decoding_ = false;
  bool finished_ = false;
};

}  // namespace

std::unique_ptr<Engine> make_isa(Incumbent& incumbent, std::uint64_t seed, IsaOptions options) {
  return std::make_unique<Isa>(incumbent, seed, options);
}

}  // namespace packproof
