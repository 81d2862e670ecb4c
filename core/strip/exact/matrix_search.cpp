#include "core/strip/exact/matrix_search.hpp"

#include <algorithm>
#include <functional>
#include <numeric>
#include <utility>

namespace packproof {

MatrixSearch::MatrixSearch(std::vector<Solid> solids, Extent container, MatrixRules rules,
                           std::function<void(trace::Fate)> listener)
    : solids_(std::move(solids)),
      container_(std::move(container)),
      rules_(rules),
      listener_(std::move(listener)) {
  for (Solid& solid : solids_) {
    std::erase_if(solid, [&](const Extent& sizes) {
      return !std::equal(sizes.begin(), sizes.end(), container_.begin(), std::less_equal());
    });
  }
  open_axis();
}

Verdict MatrixSearch::run(Work budget, Work& spent) {
  while (!axes_.empty()) {
    const Verdict verdict = axes_.back().run(budget, spent);
    if (verdict == Verdict::kExhausted) {
      axes_.pop_back();
    } else if (verdict == Verdict::kUnknown || axes_.size() == container_.size()) {
      return verdict;
    } else {
      open_axis();
      spent += 100 + 30 * solids_.size();
    }
  }
  return Verdict::kExhausted;
}

void MatrixSearch::shorten(Length extent) {
  container_.front() = extent;
  if (!axes_.front().shorten(extent)) axes_.erase(axes_.begin() + 1, axes_.end());
}

/// Whether these sizes are those that the solid has on the axes so far.
bool MatrixSearch::agrees(std::uint32_t solid, const Extent& sizes) const {
  for (std::size_t axis = 0; axis < axes_.size(); ++axis) {
    if (interval(solid, axis).end - interval(solid, axis).start != sizes[axis]) return false;
  }
  return true;
}

bool MatrixSearch::alike(std::uint32_t a, std::uint32_t b) const {
  for (std::size_t axis = 0; axis < axes_.size(); ++axis) {
    if (interval(a, axis) != interval(b, axis)) return false;
  }
  return solids_[a] == solids_[b];
}

/// Over the axes after the next one.
Length MatrixSearch::cross_section(const Extent& sizes) const {
  return std::accumulate(sizes.begin() + static_cast<std::ptrdiff_t>(axes_.size()) + 1, sizes.end(),
                         Length{1}, std::multiplies());
}

void MatrixSearch::open_axis() {
  const std::size_t axis = axes_.size();
  AxisProblem problem;
  problem.extent = container_[axis];
  problem.capacity = cross_section(container_);
  problem.last = axis + 1 == container_.size();
  if (axis == 0) {
    problem.cells.emplace_back(solids_.size());
    std::iota(problem.cells[0].begin(), problem.cells[0].end(), 0U);
  } else {
    problem.cells = split_cells(axes_.back().cells(), axes_.back().intervals());
  }
  problem.twin_of.resize(solids_.size());
  for (std::uint32_t solid = 0; solid < solids_.size(); ++solid) {
    if (solid > 0 && alike(solid, solid - 1)) problem.twin_of[solid] = solid - 1;
    const std::size_t first = problem.stances.size();
    for (const Extent& sizes : solids_[solid]) {
      const auto same = [&](const Stance& other) { return other.length == sizes[axis]; };
      // Ways to lie that agree on this axis are told apart on a later one.
      if (agrees(solid, sizes) &&
          std::none_of(problem.stances.begin() + static_cast<std::ptrdiff_t>(first),
                       problem.stances.end(), same)) {
        problem.stances.push_back({solid, sizes[axis], cross_section(sizes)});
      }
    }
  }
  axes_.emplace_back(std::move(problem), rules_).listener = listener_;
}

}  // namespace packproof
