#include "core/strip/search/beam_ranking.hpp"

namespace packproof {

BeamRanking draw_ranking(const FitQuery& query, Random& random) {
  const double mean_area = query.mean_piece_area();
  const double weight = random.log_uniform(0.01, 0.3);
  const double power = random.uniform(0.6, 1.6);
  const double lean = random.uniform(-0.4, 0.5);
  BeamRanking ranking;
  ranking.segment_cost = mean_area * random.log_uniform(0.01, 0.25);
  ranking.values.resize(query.types.size());
  for (std::size_t index = 0; index < query.types.size(); ++index) {
    const ItemType& type = query.types[index];
    if (type.count == 0) continue;
    const auto width = static_cast<double>(type.width);
    const auto height = static_cast<double>(type.height);
    const double exponent = power * portable_log(width * height / mean_area) +
                            (type.may_rotate ? 0 : lean * portable_log(width / height));
    ranking.values[index] =
        weight * mean_area * portable_exp(exponent) * random.uniform(0.95, 1.05);
  }
  return ranking;
}

}  // namespace packproof
