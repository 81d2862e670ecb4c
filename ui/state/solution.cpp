#include "ui/state/solution.hpp"

#include <utility>

#include "core/bounds/all_bounds.hpp"
#include "core/model/checker.hpp"

namespace packproof::ui {

Solution::Solution(Task task)
    : scaling_(std::move(task.job)),
      settings_(std::move(task.settings)),
      item_rows_(std::move(task.item_rows)),
      bounds_(all_bounds(scaling_.instance())) {}

std::optional<std::string> Solution::adopt(const Plan& plan) {
  auto fault = find_fault(job(), plan);
  if (!fault) keep({job(), plan, lower_bound()}, 0);
  return fault;
}

bool Solution::improve(const Layout& layout, double seconds) {
  const Measure height = scaling_.job_height(height_of(scaling_.instance(), layout));
  if (result_ && height >= result_->height()) return false;
  keep({scaling_, layout, bound().height}, seconds);
  return true;
}

void Solution::keep(Result result, double seconds) {
  history_.push_back({seconds, result.height().to_double(), result.lower_bound().to_double()});
  result_ = std::make_shared<const Result>(std::move(result));
}

}  // namespace packproof::ui
