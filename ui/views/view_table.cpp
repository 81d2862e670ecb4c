#include "ui/views/view_table.hpp"

#include <algorithm>

#include "core/bins/problem.hpp"
#include "core/boxes/problem.hpp"
#include "core/sheets/problem.hpp"
#include "core/strip/problem.hpp"
#include "ui/views/bins/bar_view.hpp"
#include "ui/views/boxes/box_view.hpp"
#include "ui/views/sheets/sheet_view.hpp"
#include "ui/views/strip/strip_view.hpp"

namespace packproof::ui {

PlanViews::PlanViews() {
  entries_.push_back({&kStrip, std::make_unique<StripView>()});
  entries_.push_back({&kSheets, std::make_unique<SheetView>()});
  entries_.push_back({&kBoxes, std::make_unique<BoxView>()});
  entries_.push_back({&kBins, std::make_unique<BarView>()});
  entries_.push_back({&kMachines, std::make_unique<BarView>()});
}

PlanView& PlanViews::of(const Problem& problem) const {
  return *std::find_if(entries_.begin(), entries_.end(), [&](const Entry& entry) {
            return entry.problem == (problem.cutting.rolls ? &kSheets : &problem.chosen());
          })->view;
}

void PlanViews::reset() const {
  for (const Entry& entry : entries_) entry.view->reset();
}

void PlanViews::forget_textures() const {
  for (const Entry& entry : entries_) entry.view->forget_texture();
}

}  // namespace packproof::ui
