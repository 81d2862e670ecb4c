#pragma once

#include <string>
#include <vector>

#include "core/bins/search/bin_plan.hpp"
#include "core/story/illustrator.hpp"

namespace packproof {

/// Draws each bin or machine as a column, and calls an item by its size.
class BinIllustrator final : public Illustrator {
 public:
  using Illustrator::Illustrator;

  [[nodiscard]] std::string letter(std::uint32_t type) const override;
  [[nodiscard]] std::string name(std::uint32_t type) const override;
  void mark_height(Panel& /*panel*/, Length /*height*/, Length /*bound*/) const override {}
  [[nodiscard]] Length headroom(Length /*height*/) const override { return 0; }
  [[nodiscard]] Panel dressed_items(const Dresser& dress) const override;

  /// What lies above the capacity is marked.
  [[nodiscard]] Panel columns(const std::vector<Bin>& bins, Length capacity) const;

 private:
  [[nodiscard]] Panel draw_layout(Layout shown, Length ceiling, bool last_is_fresh) const override;
};

}  // namespace packproof
