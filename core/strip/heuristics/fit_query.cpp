#include "core/strip/heuristics/fit_query.hpp"

#include <utility>

namespace packproof {

Area FitQuery::slack() const {
  Area free = 0;
  for (std::size_t step = 0; step < floor.size(); ++step) {
    const Length end = step + 1 < floor.size() ? floor[step + 1].x : width;
    free += Area{end - floor[step].x} * (height - floor[step].y);
  }
  return free - piece_area();
}

FitQuery fit_query(const StripInstance& instance, Length height, bool transposed) {
  FitQuery query{instance.width, height, instance.types};
  if (transposed) {
    std::swap(query.width, query.height);
    for (ItemType& type : query.types) std::swap(type.width, type.height);
  }
  return query;
}

}  // namespace packproof
