#include "core/sheets/search/beam_fit.hpp"

#include <algorithm>
#include <limits>
#include <utility>

namespace packproof {

BeamFit::BeamFit(const std::vector<StockSize>& stock) {
  Length longest = 1;
  for (const StockSize& size : stock) longest = std::max({longest, size.width, size.height});
  run_ = make_beam_run(longest);
}

std::optional<Layout> BeamFit::operator()(const std::vector<ItemType>& types, const StockSize& size,
                                          std::size_t width, Random& random, Work& spent) {
  const bool transposed = random.chance(0.5);
  query_.width = transposed ? size.height : size.width;
  query_.height = transposed ? size.width : size.height;
  query_.types = transposed ? exchanged(types) : types;
  spent += run_->start(query_, draw_ranking(query_, random), width, 0) + 10 * types.size();
  spent += run_->advance(std::numeric_limits<Work>::max());
  std::optional<QueryAnswer> packing = run_->packing();
  if (!packing) return std::nullopt;
  if (transposed) transpose(packing->layout);
  return std::move(packing->layout);
}

}  // namespace packproof
