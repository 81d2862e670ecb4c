#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <memory>
#include <optional>
#include <vector>

#include "core/engine/engine.hpp"
#include "core/strip/heuristics/fit_query.hpp"
#include "core/strip/search/beam_ranking.hpp"

namespace packproof {

/// The fullest packing of a query's rectangle that a run found.
struct QueryAnswer {
  Layout layout;
  double left_out = 0;  ///< Area of the pieces that are not in it.
};

struct Stranded {
  std::uint32_t type = 0;
  std::uint32_t count = 0;
};

/// One beam search over skylines for a packing of a query's rectangle.
///
/// A state is a skyline, the pieces still to place and the waste so far. Its children put each
/// type that fits into the lowest gap; only the best `width` distinct children of a level are ever
/// built. A state is dropped once its waste, or the pieces too tall for the room left, show that it
/// must leave out more than `most_left_out`. O(pieces · width · types / lanes).
class BeamRun {
 public:
  BeamRun() = default;
  BeamRun(const BeamRun&) = delete;
  BeamRun& operator=(const BeamRun&) = delete;
  BeamRun(BeamRun&&) = delete;
  BeamRun& operator=(BeamRun&&) = delete;
  virtual ~BeamRun() = default;

  /// Begins a new search, reusing the memory of the last.
  virtual Work start(const FitQuery& query, const BeamRanking& ranking, std::size_t width,
                     double most_left_out) = 0;
  virtual Work advance(Work budget) = 0;
  [[nodiscard]] virtual bool done() const = 0;

  /// Once done: nothing if every packing that it met leaves out too much.
  [[nodiscard]] virtual std::optional<QueryAnswer> packing() const = 0;

  /// Once done without a packing: the types that the best state of the last level had not placed.
  [[nodiscard]] virtual std::vector<Stranded> stranded() const = 0;

  /// If set, it is told after each level how many states are kept, and given the best few.
  std::function<void(std::size_t, const std::vector<Layout>&)> on_level;
};

/// A run in the narrowest lanes that hold queries with sides up to `largest_side`.
[[nodiscard]] std::unique_ptr<BeamRun> make_beam_run(Length largest_side);

/// The widest beam for this query that stays within about 64 MB.
[[nodiscard]] std::size_t widest_beam(const FitQuery& query);

}  // namespace packproof
