#pragma once

#include <span>
#include <string_view>

#include "core/model/problem.hpp"

namespace packproof {

struct Solvers;
struct Stories;

/// In the order in which they are offered.
[[nodiscard]] std::span<const Problem* const> problems();

/// What a list is unless it says otherwise.
[[nodiscard]] inline const Problem& default_problem() {
  return *problems().front();
}

/// Throws an InputError that lists the names.
[[nodiscard]] const Problem& parse_problem(std::string_view name);

/// The first whose items have a size on this axis. Requires one.
[[nodiscard]] const Problem& problem_with(Axis axis);

// A program that calls neither of these links no engine.
[[nodiscard]] const Solvers& solvers_of(const Problem& problem);
[[nodiscard]] const Stories& stories_of(const Problem& problem);

}  // namespace packproof
