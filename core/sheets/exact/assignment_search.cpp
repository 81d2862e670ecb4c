#include "core/sheets/exact/assignment_search.hpp"

#include <algorithm>
#include <cstddef>
#include <optional>

#include "core/sheets/exact/sheet_sets.hpp"

namespace packproof {
namespace {

constexpr Work kFirstEffort = 10'000;
constexpr Work kEffortGrowth = 4;

/// It gets here only by sheets with too many pieces for any complete search.
constexpr Work kMostEffort = Work{1} << 44U;

class AssignmentSearch final : public Engine {
 public:
  AssignmentSearch(Incumbent& incumbent, std::uint64_t seed)
      : incumbent_(&incumbent), sets_(instance(), seed) {
    for (const std::uint32_t type : largest_first(instance().types))
      pieces_.insert(pieces_.end(), static_cast<std::size_t>(instance().types[type].count), type);
    area_from_.resize(pieces_.size() + 1);
    for (std::size_t piece = pieces_.size(); piece-- > 0;)
      area_from_[piece] = area_from_[piece + 1] + instance().types[pieces_[piece]].area();
    restart();
  }

  Work step(Work budget) override {
    Work spent = 0;
    while (spent < budget && !finished()) {
      if (path_.size() > pieces_.size()) {
        reach_leaf();
        return spent + 100 * pieces_.size();
      }
      try_next(budget, spent);
    }
    if (path_.empty()) {
      const Rank& best = incumbent_->rank();
      incumbent_->prove(
          {Argument::kSearch, best.left_out > 0 ? instance().out_of_stock() : best.height});
    }
    return spent;
  }

  [[nodiscard]] bool finished() const override {
    return path_.empty() || sets_.full() || effort_ > kMostEffort;
  }

 private:
  /// The choices for a piece are each sheet in use, then a new one of each row of the stock, then
  /// none.
  struct Choice {
    std::size_t next = 0;
    std::size_t sheets = 0;      ///< How many were in use.
    std::size_t first = 0;       ///< Equal pieces go to sheets in order, so none comes before this.
    SheetSets::Id replaced = 0;  ///< What its sheet held before.
  };

  [[nodiscard]] const StripInstance& instance() const { return incumbent_->instance(); }

  void restart() {
    path_.assign(1, {});
    sheets_.clear();
    in_stock_.clear();
    for (const StockSize& size : instance().stock) in_stock_.push_back(size.count);
    reached_ = {};
  }

  void reach_leaf() {
    const bool known = std::all_of(sheets_.begin(), sheets_.end(), [&](SheetSets::Id set) {
      return sets_.verdict(set) == Verdict::kFound;
    });
    if (!known && reached_.gains_on(incumbent_->rank())) {
      effort_ *= kEffortGrowth;
      return restart();
    }
    SheetLayout layout;
    for (const SheetSets::Id set : sheets_) layout.push_back({sets_.stock(set), sets_.layout(set)});
    if (known) incumbent_->offer(layout_of(layout));
    back();
  }

  void try_next(Work budget, Work& spent) {
    Choice& choice = path_.back();
    const std::uint32_t type = pieces_[path_.size() - 1];
    const std::size_t none = choice.sheets + in_stock_.size();
    spent += 3;
    if (choice.next > none) return back();
    if (choice.next == none) {
      reached_.left_out += instance().types[type].area();
      return descend(kNoSheet, spent);
    }
    const bool opens = choice.next >= choice.sheets;
    const auto stock = static_cast<std::uint32_t>(opens ? choice.next - choice.sheets : 0);
    choice.replaced = opens ? SheetSets::empty_sheet(stock) : sheets_[choice.next];
    const auto begin = sheets_.begin();
    const bool of_use =
        opens
            ? in_stock_[stock] > 0 &&
                  Rank{reached_.left_out, reached_.height + instance().stock[stock].price}.gains_on(
                      incumbent_->rank())
            : std::count(begin + static_cast<std::ptrdiff_t>(choice.first),
                         begin + static_cast<std::ptrdiff_t>(choice.next), choice.replaced) == 0;
    if (!of_use || sets_.room(choice.replaced) < instance().types[type].area()) {
      ++choice.next;
      return;
    }
    const SheetSets::Id set = sets_.with(choice.replaced, type);
    const std::optional<Verdict> verdict = sets_.test(set, effort_, budget, spent);
    if (verdict == Verdict::kExhausted) ++choice.next;
    if (!verdict || verdict == Verdict::kExhausted) return;
    if (opens) {
      sheets_.emplace_back();
      --in_stock_[stock];
      reached_.height += instance().stock[stock].price;
    }
    const std::size_t sheet = opens ? choice.sheets : choice.next;
    sheets_[sheet] = set;
    descend(sheet, spent);
  }

  void descend(std::size_t sheet, Work& spent) {
    const std::size_t piece = path_.size();
    const bool equal = piece < pieces_.size() && pieces_[piece] == pieces_[piece - 1];
    const std::size_t first = equal ? std::min(sheet, sheets_.size() + in_stock_.size()) : 0;
    path_.push_back({first, sheets_.size(), first});
    spent += 5 + sheets_.size();
    if (!is_hopeful(piece)) back();
  }

  /// Leaves the last choice, and takes back the one before.
  void back() {
    path_.pop_back();
    if (path_.empty()) return;
    Choice& choice = path_.back();
    const std::size_t made = choice.next++;
    if (made < choice.sheets) {
      sheets_[made] = choice.replaced;
    } else if (const std::size_t stock = made - choice.sheets; stock < in_stock_.size()) {
      sheets_.pop_back();
      ++in_stock_[stock];
      reached_.height -= instance().stock[stock].price;
    } else {
      reached_.left_out -= instance().types[pieces_[path_.size() - 1]].area();
    }
  }

  /// Whether the area of the pieces from this one on could still find room, within the best rank.
  [[nodiscard]] bool is_hopeful(std::size_t piece) const {
    const Rank& best = incumbent_->rank();
    if (!reached_.gains_on(best)) return false;
    const Area smallest = instance().types[pieces_.back()].area();
    Area short_by = area_from_[piece] - (best.left_out - reached_.left_out);
    for (const SheetSets::Id set : sheets_)
      short_by -= sets_.room(set) >= smallest ? sets_.room(set) : 0;
    for (std::size_t stock = 0; stock < in_stock_.size() && short_by > 0; ++stock) {
      const StockSize& size = instance().stock[stock];
      std::int64_t more = in_stock_[stock];
      if (reached_.left_out == best.left_out && size.price > 0)
        more = std::min(more, (best.height - 1 - reached_.height) / size.price);
      short_by -= size.area() * more;
    }
    return short_by <= 0;
  }

  static constexpr std::size_t kNoSheet = SIZE_MAX;

  Incumbent* incumbent_;
  SheetSets sets_;
  std::vector<std::uint32_t> pieces_;
  std::vector<Area> area_from_;
  Work effort_ = kFirstEffort;
  std::vector<Choice> path_;  ///< The last is still to be made.
  std::vector<SheetSets::Id> sheets_;
  std::vector<std::int64_t> in_stock_;
  Rank reached_;  ///< What the choices so far leave out and cost.
};

}  // namespace

std::unique_ptr<Engine> make_assignment_search(Incumbent& incumbent, std::uint64_t seed) {
  return std::make_unique<AssignmentSearch>(incumbent, seed);
}

}  // namespace packproof
