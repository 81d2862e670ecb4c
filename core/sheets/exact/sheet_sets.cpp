#include "core/sheets/exact/sheet_sets.hpp"

#include <algorithm>
#include <utility>

#include "core/sheets/search/ruin_recreate.hpp"

namespace packproof {
namespace {

constexpr std::size_t kMostSets = 250'000;
constexpr std::size_t kMostPiecesKept = 750'000;

/// Up to here, the complete search is as quick as a heuristic.
constexpr std::int64_t kMostPiecesSawnAtOnce = 7;
constexpr std::int64_t kMostPiecesInFitSearch = 40;

/// The strip's searches take types that fit as they stand, and that turn only if they fit so too.
std::vector<ItemType> fitted(std::vector<ItemType> types, const StockSize& size) {
  for (ItemType& type : types) {
    const bool both = size.holds(type, false) && size.holds(type, true);
    if (!size.holds(type, false)) std::swap(type.width, type.height);
    type.may_rotate = both;
  }
  return types;
}

}  // namespace

SheetSets::SheetSets(const StripInstance& instance, std::uint64_t seed)
    : instance_(&instance), random_(seed), beam_(instance.stock) {
  for (std::uint32_t stock = 0; stock < instance.stock.size(); ++stock)
    sets_.push_back({stock, 0, stock, Verdict::kFound,
                     static_cast<std::int64_t>(instance.stock[stock].area())});
}

SheetSets::Id SheetSets::with(Id set, std::uint32_t type) {
  const auto [entry, is_new] =
      larger_.try_emplace(std::uint64_t{set} << 32U | type, static_cast<Id>(sets_.size()));
  if (!is_new) return entry->second;
  const ItemType& piece = instance_->types[type];
  Set larger{set, type, stock(set), Verdict::kUnknown,
             sets_[set].room - piece.width * piece.height};
  if (larger.room < 0 || !instance_->stock[larger.stock].holds(piece))
    larger.verdict = Verdict::kExhausted;
  sets_.push_back(std::move(larger));
  return entry->second;
}

bool SheetSets::full() const {
  return sets_.size() > kMostSets || pieces_kept_ > kMostPiecesKept;
}

std::vector<std::uint32_t> SheetSets::pieces(Id set) const {
  std::vector<std::uint32_t> types;
  for (; set >= instance_->stock.size(); set = sets_[set].smaller) types.push_back(sets_[set].type);
  return types;
}

void SheetSets::settle(Set& set, Layout layout) {
  pieces_kept_ += layout.size();
  set.layout = std::move(layout);
  set.verdict = Verdict::kFound;
}

bool SheetSets::extend_layout(Set& set, Work& spent) {
  const Set& smaller = sets_[set.smaller];
  spent += 30 + 25 * smaller.layout.size();
  if (smaller.verdict != Verdict::kFound || !tree_.load(*instance_, {set.stock, smaller.layout}))
    return false;
  const ItemType& type = instance_->types[set.type];
  std::optional<std::pair<std::uint32_t, CutTree::Way>> best;
  for (std::uint32_t row = 0; row < tree_.nodes().size(); ++row) {
    if (!tree_.has_offcut(tree_.nodes()[row])) continue;
    tree_.for_each_way(row, type, [&](CutTree::Way way) {
      if (!best || way.gain > best->second.gain) best = {row, way};
    });
  }
  if (!best) return false;
  tree_.insert(best->first, set.type, type, best->second);
  settle(set, tree_.layout());
  return true;
}

void SheetSets::begin(Id id, Work effort, Work& spent) {
  Set& set = sets_[id];
  sawn_.reset();
  for (auto& search : free_) search.reset();
  if (set.tried == 0 && extend_layout(set, spent)) return;
  StripInstance& own = excerpt_.emplace(*instance_, pieces(id)).instance;
  const StockSize& size = own.stock.emplace_back(
      StockSize{instance_->stock[set.stock].width, instance_->stock[set.stock].height, 1});
  const std::int64_t count = own.piece_count();
  spent += 50 + 10 * count;
  const bool sawn = instance_->guillotine || count < kLeastPinwheel;
  if (!sawn) {
    const auto width =
        static_cast<std::size_t>(std::min<Work>(1'000, count + effort / (200 * count)));
    if (auto layout = beam_(own.types, size, width, random_, spent))
      return settle(set, excerpt_->out_of(std::move(*layout)));
  } else if (count > kMostPiecesSawnAtOnce) {
    RuinRecreate search(own, random_.bits());
    if (search.run(spent + std::min<Work>(effort / 4, 500'000), spent) == Verdict::kFound)
      return settle(set, excerpt_->out_of(search.layout().front().pieces));
  }
  if (sawn && GuillotineFit::can_decide(own.types, own.stages)) {
    sawn_.emplace(own.types, size.width, size.height, own.stages);
  } else if (!sawn && count <= kMostPiecesInFitSearch) {
    const StripInstance strip{size.width, fitted(own.types, size)};
    for (const bool transposed : {false, true})
      free_[int{transposed}].emplace(fit_query(strip, size.height, transposed), Pricing{},
                                     ContiguousSearchOptions{.order = PoseOrder::kArea});
    spent += 1'000;
  }
}

Verdict SheetSets::go_on(Work budget, Work& spent) {
  Set& set = sets_[*open_];
  if (sawn_) {
    const Verdict verdict = sawn_->run(budget, spent);
    if (verdict == Verdict::kFound) settle(set, excerpt_->out_of(sawn_->layout()));
    if (sawn_->gave_up()) sawn_.reset();
    return verdict;
  }
  constexpr Work kTurn = 2'000;
  turn_ = 1 - turn_;
  const Verdict verdict = free_[turn_]->run(std::min(budget, spent + kTurn), spent);
  if (verdict != Verdict::kFound) return verdict;
  Layout layout = free_[turn_]->layout();
  if (turn_ == 1) transpose(layout);
  const StripInstance& own = excerpt_->instance;
  for (Piece& piece : layout)
    piece.rotated = piece.rotated || !own.stock.front().holds(own.types[piece.type], false);
  settle(set, excerpt_->out_of(std::move(layout)));
  return verdict;
}

std::optional<Verdict> SheetSets::test(Id set, Work effort, Work budget, Work& spent) {
  ++spent;
  if (verdict(set) != Verdict::kUnknown || sets_[set].tried >= effort) return verdict(set);
  if (open_ != set) {
    open_ = set;
    used_ = 0;
    begin(set, effort, spent);
  }
  while (verdict(set) == Verdict::kUnknown && used_ < effort && (sawn_ || free_[0])) {
    if (spent >= budget) return std::nullopt;
    const Work before = spent;
    sets_[set].verdict = go_on(std::min(budget, spent + effort - used_), spent);
    used_ += spent - before;
  }
  open_.reset();
  sets_[set].tried = effort;
  return verdict(set);
}

}  // namespace packproof
