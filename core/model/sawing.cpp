#include "core/model/sawing.hpp"

#include <algorithm>
#include <cstddef>
#include <numeric>
#include <optional>
#include <utility>

namespace packproof {
namespace {

class Sawyer {
 public:
  Sawyer(const std::vector<Rectangle>& parts, const SawSetting& setting)
      : parts_(&parts), setting_(&setting), order_(parts.size()) {
    std::iota(order_.begin(), order_.end(), std::size_t{0});
  }

  std::optional<Sawing> run(Rectangle sheet, Axis first) {
    for (const Axis axis : {first, other_axis(first)}) trim_margins(sheet, axis);
    panels_.push_back({sheet, 0, order_.size(), first});
    while (!panels_.empty()) {
      const Panel panel = panels_.back();
      panels_.pop_back();
      if (!divide(panel)) return std::nullopt;
    }
    std::stable_sort(sawing_.offcuts.begin(), sawing_.offcuts.end(),
                     [](const Rectangle& a, const Rectangle& b) { return a.area() > b.area(); });
    return std::move(sawing_);
  }

 private:
  /// A loose panel with its run of `order_`.
  struct Panel {
    Rectangle place;
    std::size_t first = 0;
    std::size_t end = 0;
    Axis axis = Axis::kAcross;  ///< To be divided next.
    int stage = 0;              ///< Of the cuts that made it.
    bool last_hope = false;     ///< Its parts cannot be parted on the other axis.
  };

  [[nodiscard]] const Rectangle& part(std::size_t place) const { return (*parts_)[order_[place]]; }

  void trim_margins(Rectangle& sheet, Axis axis) {
    if (setting_->margin == 0) return;
    const Measure low = sheet.low(axis) + setting_->margin;
    const Measure high = sheet.high(axis) - setting_->margin;
    sawing_.cuts.push_back({sheet, axis, low - setting_->kerf, 0});
    sawing_.cuts.push_back({sheet.between(axis, low, sheet.high(axis)), axis, high, 0});
    sheet = sheet.between(axis, low, high);
  }

  /// Makes all cuts on the panel's axis. False if its parts cannot be freed.
  bool divide(const Panel& panel) {
    const Axis axis = panel.axis;
    const bool several = panel.end - panel.first > 1;
    std::sort(order_.begin() + static_cast<std::ptrdiff_t>(panel.first),
              order_.begin() + static_cast<std::ptrdiff_t>(panel.end),
              [&](std::size_t a, std::size_t b) {
                return (*parts_)[a].low(axis) < (*parts_)[b].low(axis);
              });
    const std::size_t cuts_before = sawing_.cuts.size();
    const std::size_t panels_before = panels_.size();
    const Measure edge = panel.place.high(axis);
    Measure rest = panel.place.low(axis);
    const auto cut_at = [&](Measure at) {
      sawing_.cuts.push_back({panel.place.between(axis, rest, edge), axis, at, panel.stage + 1});
      rest = at + setting_->kerf;
    };
    const auto leave_up_to = [&](Measure end) {
      if (rest < end) sawing_.offcuts.push_back(panel.place.between(axis, rest, end));
    };
    for (std::size_t first = panel.first, end = first; first < panel.end; first = end) {
      const Measure low = part(first).low(axis);
      Measure high = part(end++).high(axis);
      for (; end < panel.end && part(end).low(axis) < high + setting_->kerf; ++end)
        high = std::max(high, part(end).high(axis));
      if (rest < low) {
        leave_up_to(low - setting_->kerf);
        cut_at(low - setting_->kerf);
      }
      if (high < edge) cut_at(high);
      rest = high + setting_->kerf;
      const int stage = panel.stage + int{sawing_.cuts.size() > cuts_before};
      if (!panel.last_hope || end - first < panel.end - panel.first) {
        panels_.push_back(
            {panel.place.between(axis, low, high), first, end, other_axis(axis), stage, true});
      } else if (several) {
        return false;
      }
    }
    leave_up_to(edge);
    std::reverse(panels_.begin() + static_cast<std::ptrdiff_t>(panels_before), panels_.end());
    return !several || sawing_.cuts.size() == cuts_before || setting_->stages == 0 ||
           panel.stage < setting_->stages;
  }

  const std::vector<Rectangle>* parts_;
  const SawSetting* setting_;
  std::vector<std::size_t> order_;
  std::vector<Panel> panels_;
  Sawing sawing_;
};

Sawing without_cuts(const Rectangle& sheet, const std::vector<Rectangle>& parts,
                    const SawSetting& setting) {
  const Rectangle inside{sheet.x + setting.margin, sheet.y + setting.margin,
                         sheet.width - setting.margin * 2, sheet.height - setting.margin * 2};
  Sawing sawing;
  for (const Axis axis : {Axis::kAlong, Axis::kAcross}) {
    Measure end = inside.low(axis);
    for (const Rectangle& part : parts) end = std::max(end, part.high(axis) + setting.kerf);
    const Rectangle band = inside.between(axis, end, inside.high(axis));
    if (band.area() > sawing.largest_offcut()) sawing.offcuts = {band};
  }
  return sawing;
}

}  // namespace

Sawing saw(const Rectangle& sheet, const std::vector<Rectangle>& parts, const SawSetting& setting) {
  const auto merit = [](const Sawing& sawing) {
    return std::pair(sawing.largest_offcut(), -static_cast<std::ptrdiff_t>(sawing.cuts.size()));
  };
  std::optional<Sawing> best = Sawyer(parts, setting).run(sheet, Axis::kAlong);
  std::optional<Sawing> other = Sawyer(parts, setting).run(sheet, Axis::kAcross);
  if (other && (!best || merit(*other) > merit(*best))) best = std::move(other);
  return best ? std::move(*best) : without_cuts(sheet, parts, setting);
}

}  // namespace packproof
