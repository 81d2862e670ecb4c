#pragma once

#include <cstddef>
#include <cstdint>
#include <map>
#include <memory>
#include <optional>
#include <set>
#include <tuple>
#include <vector>

#include "core/lp/slice_lp.hpp"

namespace packproof {

/// A node of Mesyagutov's tree: a list of poses for next-fit to place.
struct ListNode {
  std::vector<std::uint16_t> poses;
  Length bound = 0;
  bool priority = false;
  /// The columns of its parent's LP, to start its own from.
  std::shared_ptr<const std::vector<SliceLp::Column>> hints = nullptr;
};

/// The nodes that wait to be branched, in the order of the steps LP1 and LP2: the deepest node with
/// priority, and if there is none the one with the least bound.
///
/// Past kMostNodes it hands out the deepest node of all. That makes the search depth first, so the
/// list grows by at most the square of the pieces more.
class OpenNodes {
 public:
  static constexpr std::size_t kMostNodes = 20'000;

  void add(ListNode node);
  [[nodiscard]] ListNode take();
  [[nodiscard]] std::size_t size() const { return nodes_.size(); }
  [[nodiscard]] std::optional<Length> least_bound() const;

 private:
  /// Two figures to sort by, and the node's serial number.
  using Key = std::tuple<Length, Length, std::uint64_t>;
  static Key depth_key(const ListNode& node, std::uint64_t serial);
  static Key bound_key(const ListNode& node, std::uint64_t serial);

  std::map<std::uint64_t, ListNode> nodes_;
  std::set<Key> with_priority_;
  std::set<Key> by_depth_;
  std::set<Key> by_bound_;
  std::uint64_t serial_ = 0;
};

}  // namespace packproof
