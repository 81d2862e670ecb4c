#pragma once

#include <cstddef>
#include <cstdint>
#include <memory>
#include <optional>
#include <vector>

#include "core/engine/random.hpp"
#include "core/strip/search/beam_run.hpp"

namespace packproof {

/// Four pieces can lie in a pinwheel round a hole. Any layout of fewer has guillotine cuts.
constexpr std::int64_t kLeastPinwheel = 4;

/// Asks the strip's beam search for a free layout of one sheet.
class BeamFit {
 public:
  /// For sheets of this stock.
  explicit BeamFit(const std::vector<StockSize>& stock);

  /// One run, with a random ranking and direction. Nothing if it leaves a piece out.
  std::optional<Layout> operator()(const std::vector<ItemType>& types, const StockSize& size,
                                   std::size_t width, Random& random, Work& spent);

 private:
  std::unique_ptr<BeamRun> run_;
  FitQuery query_;
};

}  // namespace packproof
