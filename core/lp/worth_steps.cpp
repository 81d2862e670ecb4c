#include "core/lp/worth_steps.hpp"

#include <algorithm>
#include <iterator>

namespace packproof {

WorthSteps WorthSteps::with_one_of(Step piece, Step other, Length limit) const {
  if (other.worth == 0) return merged(*this, piece, limit);
  return merged(*this, piece, limit).merged(*this, other, limit);
}

std::int64_t WorthSteps::at(Length length) const {
  const auto beyond = std::partition_point(steps_.begin(), steps_.end(),
                                           [&](const Step& step) { return step.length <= length; });
  return std::prev(beyond)->worth;
}

WorthSteps WorthSteps::merged(const WorthSteps& base, Step piece, Length limit) const {
  if (piece.worth == 0) return *this;
  WorthSteps result;
  std::vector<Step>& out = result.steps_;
  out.reserve(size() + base.size());
  const auto append = [&](Step step) {
    if (step.worth <= out.back().worth) return;
    if (step.length == out.back().length) out.pop_back();
    out.push_back(step);
  };
  auto own = steps_.begin();
  for (const Step& step : base.steps_) {
    const Length length = step.length + piece.length;
    if (length > limit) break;
    for (; own != steps_.end() && own->length <= length; ++own) append(*own);
    append({length, step.worth + piece.worth});
  }
  std::for_each(own, steps_.end(), append);
  return result;
}

}  // namespace packproof
