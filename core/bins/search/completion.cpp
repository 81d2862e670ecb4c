#include "core/bins/search/completion.hpp"

#include <algorithm>
#include <array>
#include <limits>

namespace packproof {
namespace {

constexpr Length kMostTableCells = 1'500'000;

}  // namespace

Completion::Completion(std::vector<ItemType> types, Length capacity, Length bins,
                       const std::vector<Price>& prices, CompletionRules rules)
    : capacity_(capacity), bins_(bins), rules_(rules), pieces_left_(piece_count(types)) {
  std::vector<std::int32_t> counts;
  for (std::uint32_t type = 0; type < types.size(); ++type) {
    if (types[type].count == 0) continue;
    kinds_.push_back({type, types[type].width, types[type].count});
    counts.push_back(types[type].count);
  }
  if (rules.dead_ends) weights_ = key_weights(counts);
  make_tables(rules.worth ? prices : std::vector<Price>());
  Frame start{.bin = -1,
              .spare_room = Area{capacity} * bins - total_area(types),
              .spare_worth = Area{dearest_} * bins};
  for (const Kind& kind : kinds_) start.spare_worth -= Area{kind.price} * kind.left;
  open_bin(start);
}

void Completion::make_tables(const std::vector<Price>& prices) {
  const auto copies = [&](const Kind& kind) {
    return static_cast<std::int32_t>(std::min<Length>(kind.left, capacity_ / kind.size));
  };
  std::int64_t all = 0;
  for (const Kind& kind : kinds_)
    all += prices.empty() ? 0 : std::int64_t{prices[kind.type].upright} * copies(kind);
  const std::int64_t divisor = all / std::numeric_limits<std::int32_t>::max() + 1;
  sums_.reset(capacity_, kinds_.size(),
              32 * kMostTableCells / static_cast<Length>(kinds_.size() + 1));
  worths_.reset(capacity_, kinds_.size(), all == 0 ? 0 : kMostTableCells);
  for (Kind& kind : kinds_) {
    if (all > 0) kind.price = static_cast<std::int32_t>(prices[kind.type].upright / divisor);
    sums_.add(kind.size, copies(kind), 0);
    worths_.add(kind.size, copies(kind), kind.price);
  }
  dearest_ = worths_.best(kinds_.size(), capacity_);
}

Verdict Completion::run(Work budget, Work& spent) {
  while (pieces_left_ > 0) {
    if (frames_.empty()) return Verdict::kExhausted;
    if (spent >= budget) return Verdict::kUnknown;
    try_next(spent);
  }
  return Verdict::kFound;
}

/// Whether the bin can still end well with pieces of the first so many kinds.
bool Completion::hopeful(const Frame& frame, std::size_t kinds) const {
  return (!rules_.waste || frame.free - sums_.best(kinds, frame.free) <= frame.spare_room) &&
         dearest_ - frame.worth - worths_.best(kinds, frame.free) <= frame.spare_worth;
}

void Completion::try_next(Work& spent) {
  Frame& frame = frames_.back();
  if (frame.closed) return back();
  const std::size_t from = frame.next;
  while (frame.next > 0 && kinds_[frame.next - 1].left == 0) --frame.next;
  spent += 4 + (from - frame.next) / 8;
  if (!hopeful(frame, frame.next)) return back();
  if (frame.next > 0) return add(frame, --frame.next);
  frame.closed = true;
  spent += 10;
  if (dominated()) return;
  Frame after = frame;
  after.spare_room -= frame.free;
  after.spare_worth -= dearest_ - frame.worth;
  open_bin(after);
}

bool Completion::any_left(Length least, Length most) const {
  auto kind = std::partition_point(kinds_.begin(), kinds_.end(),
                                   [&](const Kind& one) { return one.size < least; });
  while (kind != kinds_.end() && kind->size <= most && kind->left == 0) ++kind;
  return kind != kinds_.end() && kind->size <= most;
}

/// Each exchange makes the bin fuller, or as full with fewer pieces, so they cannot go in a circle.
bool Completion::dominated() const {
  const Frame& last = frames_.back();
  if (rules_.maximal && any_left(1, last.free)) return true;
  if (!rules_.dominance) return false;
  Length after = 0;
  for (auto frame = frames_.rbegin(); frame != frames_.rend() && frame->bin == last.bin; ++frame) {
    const Length size = kinds_[frame->kind].size;
    if (last.free > 0 && any_left(size + 1, size + last.free)) return true;
    if (after > 0 && any_left(size + after, size + after + last.free)) return true;
    after = size;
  }
  return false;
}

void Completion::add(Frame frame, std::size_t kind) {
  --kinds_[kind].left;
  --pieces_left_;
  if (!weights_.empty()) key_ += weights_[kind];
  frame.kind = kind;
  frame.free -= kinds_[kind].size;
  frame.worth += kinds_[kind].price;
  const auto end = kinds_.begin() + static_cast<std::ptrdiff_t>(kind) + 1;
  frame.next = static_cast<std::size_t>(
      std::partition_point(kinds_.begin(), end,
                           [&](const Kind& one) { return one.size <= frame.free; }) -
      kinds_.begin());
  frames_.push_back(frame);
}

void Completion::open_bin(Frame frame) {
  const Length bin = frame.bin + 1;
  if (bin >= bins_ || dead_ends_.any(key_, [&](auto state) { return state[0] <= bin; })) return;
  std::size_t largest = kinds_.size() - 1;
  while (kinds_[largest].left == 0) --largest;
  add({0, 0, bin, capacity_, 0, frame.spare_room, frame.spare_worth}, largest);
}

void Completion::back() {
  const Frame frame = frames_.back();
  frames_.pop_back();
  ++kinds_[frame.kind].left;
  ++pieces_left_;
  if (weights_.empty()) return;
  key_ -= weights_[frame.kind];
  if (!frames_.empty() && frames_.back().bin != frame.bin)
    dead_ends_.add(key_, std::array{frame.bin});
}

std::vector<Bin> Completion::bins() const {
  std::vector<Bin> bins(static_cast<std::size_t>(frames_.back().bin) + 1);
  for (const Frame& frame : frames_)
    bins[static_cast<std::size_t>(frame.bin)].push_back(kinds_[frame.kind].type);
  return bins;
}

}  // namespace packproof
