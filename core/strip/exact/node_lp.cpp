#include "core/strip/exact/node_lp.hpp"

#include <utility>

namespace packproof {
namespace {

constexpr std::int64_t kMostCells = 200'000;

std::vector<ItemType> pieces_left(const BandStack& stack, std::vector<ItemType> types) {
  for (const Piece& piece : stack.pieces()) --types[piece.type].count;
  return types;
}

}  // namespace

SliceProblem slices_above(const BandStack& stack, std::vector<ItemType> types) {
  SliceProblem problem{stack.width(), pieces_left(stack, std::move(types)), {}, kMostCells};
  const BandStack::State& now = stack.state();
  Length time = now.time;
  Length free = now.free;
  for (auto piece = now.running.rbegin(); piece != now.running.rend(); ++piece) {
    problem.supplies.push_back({free, piece->end - time});
    time = piece->end;
    free += piece->width;
  }
  return problem;
}

SliceProblem lanes_above(const BandStack& stack, std::vector<ItemType> types) {
  const BandStack::State& now = stack.state();
  const Length longest = stack.horizon() - now.time;
  SliceProblem problem{
      longest, exchanged(pieces_left(stack, std::move(types))), {{longest, now.free}}, kMostCells};
  for (const BandStack::Running& piece : now.running)
    problem.supplies.push_back({stack.horizon() - piece.end, piece.width});
  return problem;
}

Length top_of(const BandStack& stack) {
  const BandStack::State& now = stack.state();
  return now.running.empty() ? now.time : now.running.front().end;
}

}  // namespace packproof
