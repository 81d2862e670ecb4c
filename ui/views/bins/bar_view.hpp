#pragma once

#include <memory>
#include <vector>

#include "core/bins/bars.hpp"
#include "ui/picture/captions.hpp"
#include "ui/views/view_parts.hpp"

namespace packproof::ui {

/// Bins or machines as a scrolling list of labelled bars. Identical ones are drawn once, with
/// their number.
class BarView final : public PlanView {
 public:
  void draw(const Sight& sight, PieceChoice& choice) override;

 private:
  std::shared_ptr<const Result> result_;
  std::vector<BarGroup> groups_;
  Captions captions_;
};

}  // namespace packproof::ui
