#include "core/strip/search/beam_run.hpp"

#include <algorithm>
#include <cstdint>
#include <type_traits>
#include <utility>

#include "core/engine/lanes.hpp"
#include "core/engine/random.hpp"
#include "core/strip/search/beam_shapes.hpp"
#include "core/strip/search/piece_set.hpp"
#include "core/strip/search/seen_set.hpp"
#include "core/strip/search/shortlist.hpp"
#include "core/strip/search/skyline.hpp"

namespace packproof {
namespace {

using Word = PieceSetFormat::Word;

template <typename T>
class LaneBeamRun final : public BeamRun {
  using Wide = std::common_type_t<T, int>;

 public:
  Work start(const FitQuery& query, const BeamRanking& ranking, std::size_t width,
             double most_left_out) override {
    shapes_.load(query, ranking);
    promising_.resize(shapes_.list.size());
    ceiling_ = static_cast<T>(query.height);
    width_ = width;
    slack_ = static_cast<double>(query.slack());
    most_left_out_ = most_left_out;
    moves_.clear();
    best_.reset();
    parents_.size = 0;

    begin_building();
    State& root = children_.states[0] = {};
    root.too_tall = static_cast<std::uint32_t>(shapes_.list.size());
    root.left_out = shapes_.unfit_area;
    skyline_.reset(query);
    std::copy_n(shapes_.format.full(), shapes_.format.size(), children_.piece_sets.begin());
    if (settle(root, children_.piece_sets.data(), {})) keep(root);
    begin_expanding();
    return 100 + query.types.size() + 8 * shapes_.list.size();
  }

  Work advance(Work budget) override {
    spent_ = 0;
    while (spent_ < budget && !done()) {
      if (expanding_) {
        while (spent_ < budget && cursor_ < parents_.size) expand(cursor_++);
        if (cursor_ == parents_.size) begin_building();
      } else {
        const auto more = [&] { return cursor_ < shortlist_.size() && children_.size < width_; };
        while (spent_ < budget && more()) build(shortlist_[cursor_++]);
        if (!more()) begin_expanding();
      }
    }
    return spent_;
  }

  [[nodiscard]] bool done() const override {
    return (expanding_ && parents_.size == 0) || (best_ && best_->left_out == 0);
  }

  [[nodiscard]] std::vector<Stranded> stranded() const override {
    // The last swap of the levels left the last states among the children.
    const Word* unplaced =
        children_.size == 0 ? shapes_.format.full() : children_.piece_sets.data();
    std::vector<Stranded> types;
    for (std::uint32_t index = 0; index < shapes_.list.size(); ++index) {
      const std::uint32_t twin = shapes_.list[index].twin;
      if (PieceSetFormat::has(unplaced, index) &&
          !(twin < index && PieceSetFormat::has(unplaced, twin))) {
        types.push_back({shapes_.list[index].type, shapes_.format.count(unplaced, index)});
      }
    }
    return types;
  }

  [[nodiscard]] std::optional<QueryAnswer> packing() const override {
    if (!best_) return std::nullopt;
    return QueryAnswer{layout_ending_in(best_->last), best_->left_out};
  }

 private:
  /// A placement, linked to the one before it.
  struct Move {
    std::uint32_t previous = 0;
    std::uint32_t shape = kNoShape;
    T x = 0;
    T y = 0;
  };

  struct alignas(16) State {
    std::uint64_t hash = 0;
    double waste = 0;
    double left_out = 0;
    double value = 0;
    Gap<T> gap;
    T narrowest = 0;
    std::uint32_t shortest = 0;  ///< Position in height order of the shortest shape left.
    std::uint32_t too_tall = 0;  ///< Shapes from this position on are ruled out.
    std::uint32_t skyline_at = 0;
    std::uint32_t skyline_size = 0;
    std::uint32_t move = 0;
  };

  struct Level {
    std::vector<State> states;  ///< With room for one more than the beam keeps.
    std::uint32_t size = 0;
    std::vector<Word> piece_sets;
    std::vector<T> skylines;
    std::size_t skyline_lanes = 0;
  };

  struct Ending {
    Move last;
    double left_out = 0;
  };

  [[nodiscard]] Layout layout_ending_in(Move move) const {
    Layout layout;
    for (; move.shape != kNoShape; move = moves_[move.previous]) {
      const Shape& shape = shapes_.list[move.shape];
      layout.push_back({move.x, move.y, shape.type, shape.rotated});
    }
    std::reverse(layout.begin(), layout.end());
    return layout;
  }

  void tell_level() const {
    constexpr std::size_t kMostTold = 4;
    std::vector<Layout> best(std::min<std::size_t>(kMostTold, parents_.size));
    for (std::size_t index = 0; index < best.size(); ++index)
      best[index] = layout_ending_in(moves_[parents_.states[index].move]);
    if (!best_) on_level(parents_.size, best);
  }

  [[nodiscard]] double rank_of(const State& state) const {
    return (state.waste + state.left_out) * shapes_.points_per_area - state.value +
           static_cast<double>(shapes_.segment_cost) * state.skyline_size;
  }

  /// A hair above the truth, so that rounding never drops a state that would just fit.
  [[nodiscard]] double most_waste() const { return (slack_ + most_left_out_) * (1 + 1e-12); }

  void begin_expanding() {
    std::swap(parents_, children_);
    // Some candidates will turn out to be hopeless, or the same as others.
    shortlist_.reset(width_ + width_ / 2 + 4);
    if (parents_.size > 0) base_rank_ = rank_of(parents_.states.front());
    expanding_ = true;
    cursor_ = 0;
    if (on_level) tell_level();
  }

  void begin_building() {
    shortlist_.sort();
    spent_ += 10 + shortlist_.size() / 2;
    seen_.reset(shortlist_.size());
    children_.size = 0;
    if (children_.states.size() <= width_) children_.states.resize(width_ + 1);
    children_.piece_sets.resize((width_ + 1) * shapes_.format.size());
    children_.skyline_lanes = 0;
    expanding_ = false;
    cursor_ = 0;
  }

  /// Scores a state's children. The scan bounds each child's gain from above, so that the exact
  /// rank is worked out only for the few that could make the shortlist. No branch depends on them.
  void expand(std::uint32_t parent) {
    const State& state = parents_.states[parent];
    const Gap<T> gap = state.gap;
    Candidate* const children = shortlist_.open(promising_.size());
    const float cutoff = shortlist_.cutoff();
    const auto rank = static_cast<float>(rank_of(state) - base_rank_ + shapes_.segment_cost);
    const std::uint32_t count =
        shapes_.scan(&parents_.piece_sets[parent * shapes_.format.size()], gap,
                     static_cast<std::int16_t>(std::clamp(rank - cutoff, -1.F, 32500.F)),
                     promising_.data(), spent_);
    if (count == 0) return;

    const auto spare = static_cast<float>((most_waste() - state.waste) * (1 + 1e-6));
    const auto per_area = static_cast<float>(shapes_.points_per_area);
    const Wide room = ceiling_ - gap.y;
    const Wide lower_rise = gap.lower_rise();
    const Wide shortest = shapes_.sorted_heights[state.shortest];
    const Wide narrowest = state.narrowest;
    const int bonus = shapes_.segment_cost;
    const std::uint32_t* found = promising_.data();
    const T* widths = shapes_.widths.data();
    const T* heights = shapes_.heights.data();
    const std::int16_t* values = shapes_.values.data();
    std::size_t kept = 0;
    for (std::uint32_t index = 0; index < count; ++index) {
      const std::uint32_t shape = found[index];
      const Wide width = widths[shape];
      const Wide height = heights[shape];
      const Wide beside = gap.width - width;
      const Wide above = room - height;
      const float waste =
          static_cast<float>(beside < narrowest ? beside : 0) *
              static_cast<float>(std::min(height, lower_rise)) +
          static_cast<float>(above < shortest ? above : 0) * static_cast<float>(width);
      const auto gain =
          static_cast<float>(values[shape] + bonus * gap.matches(widths[shape], heights[shape]));
      const float child_rank = rank - gain + waste * per_area;
      children[kept] = {child_rank, parent, shape};
      kept += int{child_rank < cutoff} & int{waste <= spare} & int{beside >= 0};
    }
    shortlist_.close(kept);
  }

  void build(const Candidate& candidate) {
    spent_ += 5 + shapes_.format.size() / 32;
    State& state = children_.states[children_.size];
    copy_in_lanes(state, parents_.states[candidate.parent]);
    const Gap<T> gap = state.gap;
    const std::uint32_t shape = candidate.shape;
    const T width = shapes_.widths[shape];
    const T height = shapes_.heights[shape];
    const bool left = gap.goes_left(height);
    const Move move{state.move, shape, gap.x_for(width, left), gap.y};

    // Room above the piece that no other piece is short enough for is given up at once.
    const auto above = static_cast<T>(ceiling_ - gap.y - height);
    const T lost = above < shapes_.sorted_heights[state.shortest] ? above : 0;
    state.waste += static_cast<double>(lost) * static_cast<double>(width);
    state.value += static_cast<double>(shapes_.values[shape]);
    state.hash += mix_bits(~std::uint64_t{shapes_.list[shape].type});
    skyline_.restore(&parents_.skylines[state.skyline_at], state.skyline_size);
    cover(state, gap, width, static_cast<T>(height + lost), left);

    Word* unplaced = &children_.piece_sets[children_.size * shapes_.format.size()];
    Lanes<Word>::copy(unplaced, &parents_.piece_sets[candidate.parent * shapes_.format.size()],
                      shapes_.format.size());
    shapes_.format.take(unplaced, shape);
    if (settle(state, unplaced, move) && seen_.insert(state.hash)) keep(state, move);
  }

  /// The hash of a skyline is its integral against a random function of x, so it follows each
  /// change in O(1) and does not depend on how the skyline came about.
  [[gnu::always_inline]] void cover(State& state, const Gap<T>& gap, T width, T rise, bool left) {
    const auto x = static_cast<std::uint64_t>(gap.x_for(width, left));
    state.hash += static_cast<std::uint64_t>(rise) * (mix_bits(x + width) - mix_bits(x));
    skyline_.cover(gap, width, rise, left);
  }

  /// Gives up gaps until one takes a piece. False if the state is hopeless or has come to an end.
  [[gnu::always_inline]] bool settle(State& state, Word* unplaced, const Move& move) {
    for (;;) {
      const bool full = skyline_.full();
      if (!full) state.gap = skyline_.lowest_gap();
      const T room = full ? 0 : static_cast<T>(ceiling_ - state.gap.y);
      rule_out_taller(room, state, unplaced);
      if (state.left_out > most_left_out_ || state.waste > most_waste()) return false;
      const std::uint32_t narrowest = shapes_.format.narrowest(unplaced);
      if (narrowest == kNoShape) {
        if (!best_ || state.left_out < best_->left_out) best_ = {move, state.left_out};
        most_left_out_ = std::max(0.0, state.left_out - 1);
        return false;
      }
      state.narrowest = shapes_.widths[narrowest];
      if (state.narrowest <= state.gap.width) break;
      const T rise = state.gap.lower_rise();
      state.waste += static_cast<double>(state.gap.width) * static_cast<double>(rise);
      cover(state, state.gap, state.gap.width, rise, true);
      spent_ += 2;
    }
    while (!PieceSetFormat::has(unplaced, shapes_.by_height[state.shortest])) ++state.shortest;
    return true;
  }

  [[gnu::always_inline]] void rule_out_taller(T room, State& state, Word* unplaced) const {
    while (state.too_tall > 0 && shapes_.sorted_heights[state.too_tall - 1] > room &&
           state.left_out <= most_left_out_) {
      const std::uint32_t shape = shapes_.by_height[--state.too_tall];
      if (!PieceSetFormat::has(unplaced, shape)) continue;
      state.left_out += static_cast<double>(shapes_.widths[shape]) *
                        static_cast<double>(shapes_.heights[shape]) *
                        shapes_.format.forbid(unplaced, shape);
    }
  }

  [[gnu::always_inline]] void keep(State& state, const Move& move = {}) {
    state.move = static_cast<std::uint32_t>(moves_.size());
    moves_.push_back(move);
    state.skyline_at = static_cast<std::uint32_t>(children_.skyline_lanes);
    state.skyline_size = skyline_.size();
    children_.skyline_lanes += Skyline<T>::saved_lanes(state.skyline_size);
    if (children_.skylines.size() < children_.skyline_lanes) {
      children_.skylines.resize(2 * children_.skyline_lanes);
    }
    skyline_.save(&children_.skylines[state.skyline_at]);
    ++children_.size;
    spent_ += state.skyline_size / 16;
  }

  BeamShapes<T> shapes_;
  T ceiling_ = 0;
  double slack_ = 0;
  double most_left_out_ = 0;
  std::size_t width_ = 0;

  Level parents_;
  Level children_;
  std::vector<std::uint32_t> promising_;
  Shortlist shortlist_;
  SeenSet seen_;
  Skyline<T> skyline_;
  std::vector<Move> moves_;
  std::optional<Ending> best_;
  double base_rank_ = 0;
  bool expanding_ = true;
  std::uint32_t cursor_ = 0;
  Work spent_ = 0;
};

}  // namespace

std::unique_ptr<BeamRun> make_beam_run(Length largest_side) {
  return with_lanes_for(largest_side, [](auto lane) -> std::unique_ptr<BeamRun> {
    return std::make_unique<LaneBeamRun<decltype(lane)>>();
  });
}

std::size_t widest_beam(const FitQuery& query) {
  constexpr std::int64_t kBytes = std::int64_t{64} << 20U;
  constexpr std::int64_t kBytesPerState = 512;
  constexpr std::int64_t kBytesPerMove = 24;
  return static_cast<std::size_t>(
      std::max<std::int64_t>(1, kBytes / (kBytesPerState + kBytesPerMove * query.piece_count())));
}

}  // namespace packproof
