#include "core/strip/exact/open_nodes.hpp"

#include <utility>

namespace packproof {

OpenNodes::Key OpenNodes::depth_key(const ListNode& node, std::uint64_t serial) {
  return {-static_cast<Length>(node.poses.size()), node.bound, serial};
}

OpenNodes::Key OpenNodes::bound_key(const ListNode& node, std::uint64_t serial) {
  return {node.bound, -static_cast<Length>(node.poses.size()), serial};
}

void OpenNodes::add(ListNode node) {
  if (node.priority) with_priority_.insert(depth_key(node, serial_));
  by_depth_.insert(depth_key(node, serial_));
  by_bound_.insert(bound_key(node, serial_));
  nodes_.emplace(serial_++, std::move(node));
}

ListNode OpenNodes::take() {
  const std::set<Key>& usual = with_priority_.empty() ? by_bound_ : with_priority_;
  const std::uint64_t serial =
      std::get<2>(*(nodes_.size() > kMostNodes ? by_depth_ : usual).begin());
  ListNode node = std::move(nodes_.extract(serial).mapped());
  with_priority_.erase(depth_key(node, serial));
  by_depth_.erase(depth_key(node, serial));
  by_bound_.erase(bound_key(node, serial));
  return node;
}

std::optional<Length> OpenNodes::least_bound() const {
  if (by_bound_.empty()) return std::nullopt;
  return std::get<0>(*by_bound_.begin());
}

}  // namespace packproof
