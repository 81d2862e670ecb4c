#include "core/strip/exact/contiguous_search.hpp"

namespace packproof {

ContiguousSearch::ContiguousSearch(const FitQuery& query, const Pricing& pricing,
                                   ContiguousSearchOptions options)
    : options_(options),
      stack_(query.width, query.height, query.types, options.rules, options.order),
      remainder_(stack_, pricing) {
  if (options.dead_ends) weights_ = key_weights(stack_.left());
  Work spent = 0;
  if (!options.remainder || remainder_.enter_band(spent)) frames_.emplace_back();
}

Verdict ContiguousSearch::run(Work budget, Work& spent) {
  if (stack_.complete() && !frames_.empty()) back();
  while (!frames_.empty()) {
    if (spent >= budget) return Verdict::kUnknown;
    try_next(spent);
    if (stack_.complete()) {
      frames_.back().fruitful = true;
      return Verdict::kFound;
    }
  }
  return Verdict::kExhausted;
}

void ContiguousSearch::reject_prefix(std::size_t pieces) {
  while (stack_.pieces().size() >= pieces) back();
}

void ContiguousSearch::try_next(Work& spent) {
  Frame& frame = frames_.back();
  const std::size_t count = stack_.poses().size();
  if (frame.next > count) return back();
  const std::size_t from = frame.next;
  while (frame.next < count && !stack_.may_start(frame.next)) ++frame.next;
  const std::size_t index = frame.next++;
  spent += 5 + (index - from) / 4 + stack_.state().running.size();
  if (options_.remainder && !remainder_.hopeful(options_.rules.order ? index : 0)) return back();
  index < count ? start(index) : advance(spent);
}

void ContiguousSearch::start(std::size_t index) {
  const Pose& pose = stack_.poses()[index];
  stack_.start(index);
  remainder_.take(pose);
  if (!weights_.empty()) key_ += weights_[pose.kind];
  frames_.push_back({&pose, stack_.state().first_pose});
}

void ContiguousSearch::advance(Work& spent) {
  spent += stack_.poses().size() / 4;
  if (!stack_.advance()) return;
  spent += 10;
  if (dominated() || (options_.remainder && !remainder_.enter_band(spent))) return stack_.undo();
  frames_.emplace_back();
}

void ContiguousSearch::back() {
  const Frame frame = frames_.back();
  frames_.pop_back();
  if (frames_.empty()) return;
  frames_.back().fruitful = frames_.back().fruitful || frame.fruitful;
  if (frame.started != nullptr) {
    remainder_.give_back(*frame.started);
    if (!weights_.empty()) key_ -= weights_[frame.started->kind];
  } else {
    if (!frame.fruitful) remember();
    if (options_.remainder) remainder_.leave_band();
  }
  stack_.undo();
}

// A state is its time, then the end and the width of what is running, the latest end first.

void ContiguousSearch::remember() {
  if (weights_.empty()) return;
  scratch_.assign(1, stack_.state().time);
  for (const BandStack::Running& piece : stack_.state().running)
    scratch_.insert(scratch_.end(), {piece.end, piece.width});
  dead_ends_.add(key_, scratch_);
}

bool ContiguousSearch::dominated() const {
  const BandStack::State& now = stack_.state();
  return dead_ends_.any(key_, [&](std::span<const Length> state) {
    if (state[0] > now.time) return false;
    Length spare = 0;  // How much more this state has running than the dead end had.
    auto own = now.running.begin();
    for (std::size_t at = 1; at < state.size() && state[at] > now.time; at += 2) {
      for (; own != now.running.end() && own->end >= state[at]; ++own) spare += own->width;
      spare -= state[at + 1];
      if (spare < 0) return false;
    }
    return true;
  });
}

}  // namespace packproof
