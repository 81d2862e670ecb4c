#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "core/model/plan.hpp"
#include "ui/state/list/draft.hpp"

namespace packproof::ui {

/// What the browser keeps between visits.
struct SavedWork {
  Draft draft;
  std::optional<Plan> plan;  ///< Not yet checked.
};

/// Requires a plan of the draft's job that passed the checker, or none.
[[nodiscard]] std::string write_saved_work(const Draft& draft, const Plan* plan);

/// Throws InputError for damaged text or a version that this release does not know.
[[nodiscard]] SavedWork read_saved_work(std::string_view text);

}  // namespace packproof::ui
