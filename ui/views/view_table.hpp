#pragma once

#include <memory>
#include <vector>

#include "ui/views/view_parts.hpp"

namespace packproof::ui {

/// A view for each problem. Each keeps its state while another is shown.
class PlanViews {
 public:
  PlanViews();

  [[nodiscard]] PlanView& of(const Problem& problem) const;
  void reset() const;
  void forget_textures() const;

 private:
  struct Entry {
    const Problem* problem;
    std::unique_ptr<PlanView> view;
  };

  std::vector<Entry> entries_;
};

}  // namespace packproof::ui
