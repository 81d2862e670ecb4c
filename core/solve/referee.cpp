#include "core/solve/referee.hpp"

#include <algorithm>
#include <utility>

#include "core/io/messages.hpp"
#include "core/io/result_text.hpp"
#include "core/model/checker.hpp"

namespace packproof {

Referee::Referee(Document document)
    : scaling_(std::move(document.job)),
      settings_(document.settings.value_or(Settings{})),
      quick_bound_(strongest(scaling_.bounds()).height) {
  if (document.plan && !find_fault(scaling_.job(), *document.plan))
    take(scaling_.to_layout(*document.plan));
}

void Referee::take(const Layout& layout) {
  Result offered(scaling_, layout, quick_bound_);
  const Rank rank = rank_of(scaling_.instance(), layout);
  if (!(rank < rank_)) return;
  rank_ = rank;
  best_ = std::move(offered);
}

void Referee::offer(const std::string& layout) {
  ByteReader in(layout);
  take(read_layout(in, scaling_.instance()));
}

void Referee::learn(const std::string& findings) {
  ByteReader in(findings);
  verified_.learn(scaling_.instance(), read_findings(in, scaling_.instance()));
}

std::string Referee::result(Effort effort) const {
  const Length bound = std::max(quick_bound_, verified_.findings().lower_bound());
  return result_json(scaling_, best_->with_bound(scaling_.job_value(bound)), verified_.findings(),
                     settings_, effort);
}

}  // namespace packproof
