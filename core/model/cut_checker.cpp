#include "core/model/cut_checker.hpp"

#include <cstddef>
#include <map>
#include <utility>

namespace packproof {
namespace {

std::string panel_text(const Rectangle& place) {
  return place.width.to_exact_string() + " × " + place.height.to_exact_string() + " at (" +
         place.x.to_exact_string() + ", " + place.y.to_exact_string() + ')';
}

class Replay {
 public:
  Replay(const Job& job, const Rectangle& sheet) : job_(&job), sheet_(sheet) {
    loosen(sheet, kNone);
  }

  /// The cause follows the cut's name.
  std::optional<std::string> make(const Cut& cut) {
    const std::optional<std::size_t> maker = take(cut.panel);
    if (!maker) return "is across " + panel_text(cut.panel) + ", which is no loose panel by then";
    const Measure low = cut.panel.low(cut.axis);
    const Measure high = cut.panel.high(cut.axis);
    const Measure end = cut.at + job_->kerf;
    if (end <= low || cut.at >= high) return "misses its panel";
    int stage = *maker == kNone ? 0 : made_[*maker].cut->stage;
    const bool in_margin = end <= job_->margin || cut.at >= sheet_.high(cut.axis) - job_->margin;
    if (stage == 0 ? !in_margin : made_[*maker].cut->axis != cut.axis) ++stage;
    if (cut.stage != stage)
      return "is of stage " + std::to_string(stage) + ", not " + std::to_string(cut.stage);
    if (low < cut.at) loosen(cut.panel.between(cut.axis, low, cut.at), made_.size());
    if (end < high) loosen(cut.panel.between(cut.axis, end, high), made_.size());
    made_.push_back({&cut, *maker});
    return std::nullopt;
  }

  /// Takes away the loose panel that is exactly this, and says whether there was one.
  bool remove(const Rectangle& place, bool is_piece) {
    const std::optional<std::size_t> maker = take(place);
    if (maker && *maker != kNone && is_piece) ++made_[*maker].pieces;
    return maker.has_value();
  }

  /// Once the pieces are removed: the last stage of any cut across a panel with several of them.
  int stages_used() {
    int stages = 0;
    for (std::size_t index = made_.size(); index-- > 0;) {
      const Made& made = made_[index];
      if (made.pieces > 1 && made.cut->stage > stages) stages = made.cut->stage;
      if (made.maker != kNone) made_[made.maker].pieces += made.pieces;
    }
    return stages;
  }

 private:
  static constexpr std::size_t kNone = SIZE_MAX;

  struct Made {
    const Cut* cut = nullptr;
    std::size_t maker = kNone;  ///< The cut that loosened its panel.
    std::size_t pieces = 0;
  };

  void loosen(const Rectangle& place, std::size_t maker) {
    loose_[{place.x, place.y}] = {place, maker};
  }

  /// Returns the cut that loosened it.
  std::optional<std::size_t> take(const Rectangle& place) {
    const auto found = loose_.find({place.x, place.y});
    if (found == loose_.end() || found->second.first != place) return std::nullopt;
    const std::size_t maker = found->second.second;
    loose_.erase(found);
    return maker;
  }

  const Job* job_;
  Rectangle sheet_;
  std::map<std::pair<Measure, Measure>, std::pair<Rectangle, std::size_t>> loose_;
  std::vector<Made> made_;
};

/// Without cuts, an offcut need only lie on the sheet, a kerf from every piece.
bool is_clear(const Job& job, const Rectangle& offcut, const Rectangle& sheet, const Plan& plan,
              const std::vector<std::size_t>& pieces) {
  bool clear = offcut.x >= 0 && offcut.y >= 0 && offcut.high(Axis::kAcross) <= sheet.width &&
               offcut.high(Axis::kAlong) <= sheet.height;
  for (const std::size_t index : pieces) {
    const Rectangle piece = footprint_of(plan.placements[index]);
    const auto apart = [&](Axis axis) {
      return piece.high(axis) + job.kerf <= offcut.low(axis) ||
             offcut.high(axis) + job.kerf <= piece.low(axis);
    };
    clear = clear && (apart(Axis::kAcross) || apart(Axis::kAlong));
  }
  return clear;
}

}  // namespace

std::optional<std::string> find_cut_fault(const Job& job, const Plan& plan, const Sheet& sheet,
                                          const std::vector<std::size_t>& pieces) {
  const auto& [cuts, offcuts] = sheet.sawing;
  const Rectangle whole = footprint_of(job, plan, sheet);
  const bool replayed = job.guillotine || !cuts.empty();
  Replay replay(job, whole);
  for (std::size_t index = 0; index < cuts.size(); ++index) {
    if (const auto cause = replay.make(cuts[index]))
      return "cut " + std::to_string(index + 1) + ' ' + *cause;
  }
  for (const std::size_t index : pieces) {
    const Placement& piece = plan.placements[index];
    if (!replayed || replay.remove(footprint_of(piece), true)) continue;
    if (cuts.empty())
      return std::string("there are no cuts from edge to edge that free the pieces") +
             (job.stages > 0 ? " within the stages" : "");
    return "the cuts do not leave " + describe_item(job, piece.item) + " whole and loose, as " +
           panel_text(footprint_of(piece));
  }
  for (const Rectangle& offcut : offcuts) {
    if (!(replayed ? replay.remove(offcut, false) : is_clear(job, offcut, whole, plan, pieces)))
      return "the offcut " + panel_text(offcut) + " is not left over";
  }
  if (const int stages = replay.stages_used(); job.stages > 0 && stages > job.stages)
    return "the cuts take " + std::to_string(stages) + " stages, but the limit is " +
           std::to_string(job.stages);
  return std::nullopt;
}

}  // namespace packproof
