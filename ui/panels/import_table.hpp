#pragma once

#include <cstddef>
#include <optional>

#include "ui/state/solve/question.hpp"

namespace packproof::ui {

/// The table of the import screen, from `first_column` on as far as it fits. Returns what to read
/// next, if the user has changed a role or a row.
[[nodiscard]] std::optional<Incoming> draw_import_table(const Question& question,
                                                        std::size_t& first_column);

}  // namespace packproof::ui
