#include "core/problems/table.hpp"

#include <algorithm>
#include <array>
#include <string>

#include "core/bins/methods.hpp"
#include "core/bins/problem.hpp"
#include "core/bins/story/stories.hpp"
#include "core/boxes/methods.hpp"
#include "core/boxes/problem.hpp"
#include "core/boxes/stories.hpp"
#include "core/model/input_error.hpp"
#include "core/strip/methods.hpp"
#include "core/strip/problem.hpp"
#include "core/strip/story/stories.hpp"

namespace packproof {
namespace {

struct ProblemRow {
  const Problem* problem;
  const Solvers* solvers;
  const Stories* stories;
};

constexpr std::array kRows{
    ProblemRow{&kStrip, &kStripSolvers, &kStripStories},
    ProblemRow{&kBoxes, &kBoxSolvers, &kBoxStories},
    ProblemRow{&kBins, &kBinSolvers, &kBinStories},
    ProblemRow{&kMachines, &kMachineSolvers, &kMachineStories},
};

/// A copy, which does not lead the linker to the rest of the rows.
constexpr auto kProblems = [] {
  std::array<const Problem*, kRows.size()> all{};
  for (std::size_t index = 0; index < all.size(); ++index) all[index] = kRows[index].problem;
  return all;
}();

const ProblemRow& row_of(const Problem& problem) {
  return *std::find_if(kRows.begin(), kRows.end(),
                       [&](const ProblemRow& row) { return row.problem == &problem; });
}

}  // namespace

std::span<const Problem* const> problems() {
  return kProblems;
}

const Problem& parse_problem(std::string_view name) {
  std::string names;
  for (const Problem* problem : kProblems) {
    if (problem->name == name) return *problem;
    names += (names.empty() ? "" : ", ") + std::string(problem->name);
  }
  throw InputError("there is no problem " + in_quotes(name) + "; choose from " + names);
}

const Problem& problem_with(Axis axis) {
  return **std::find_if(kProblems.begin(), kProblems.end(),
                        [axis](const Problem* problem) { return problem->has_size_on(axis); });
}

const Solvers& solvers_of(const Problem& problem) {
  return *row_of(problem).solvers;
}

const Stories& stories_of(const Problem& problem) {
  return *row_of(problem).stories;
}

}  // namespace packproof
