#pragma once

#include <algorithm>
#include <cstdint>
#include <limits>
#include <utility>

#include "core/engine/trace.hpp"
#include "core/model/findings.hpp"
#include "core/model/instance.hpp"
#include "core/model/rank.hpp"

namespace packproof {

/// The best layout and the best bound known for an instance.
///
/// Engines report to it and read from it, so whatever one engine finds, or a message from another
/// worker brings, every engine sees at its next step.
class Incumbent {
 public:
  /// The instance and the observer must outlive this.
  explicit Incumbent(const StripInstance& instance, trace::Observer* observer = nullptr)
      : instance_(&instance), trace_(observer) {}

  [[nodiscard]] const StripInstance& instance() const { return *instance_; }
  [[nodiscard]] trace::Sink trace() const { return trace_; }
  [[nodiscard]] bool has_layout() const { return !layout_.empty(); }
  [[nodiscard]] const Layout& layout() const { return layout_; }

  /// The height to beat: the layout's, unless aim_below lowered it. The largest Length until there
  /// is a layout of all pieces.
  [[nodiscard]] Length height() const { return height_; }
  [[nodiscard]] const Rank& rank() const { return rank_; }
  [[nodiscard]] Length lower_bound() const { return lower_bound_; }
  [[nodiscard]] bool optimal() const { return height_ <= lower_bound_; }

  /// Whether the pieces would fill the strip up to the bound without any waste.
  [[nodiscard]] bool bound_is_tight() const {
    return Area{instance_->width} * lower_bound_ == instance_->total_area();
  }

  /// Keeps a layout if it ranks better than the best, and says whether it did. Only with stock may
  /// it lack pieces.
  bool offer(Layout layout) {
    const Rank rank = rank_of(*instance_, layout);
    return offer(std::move(layout), rank);
  }

  /// The same, where its rank is known.
  bool offer(Layout layout, const Rank& rank) {
    const bool beaten_elsewhere = height_ < rank_.height && rank.height >= height_;
    if (!(rank < rank_) || beaten_elsewhere) return false;
    const bool gains = rank.gains_on(rank_);
    rank_ = rank;
    if (rank.left_out == 0) height_ = rank.height;
    layout_ = std::move(layout);
    if (gains) trace_(trace::Improved{layout_, rank.height});
    return true;
  }

  /// A layout of this height is known elsewhere, in a form that cannot be offered here.
  void aim_below(Length height) { height_ = std::min(height_, height); }

  void raise_bound(Length bound) { lower_bound_ = std::max(lower_bound_, bound); }

  /// What the engines have found besides layouts.
  [[nodiscard]] const Findings& findings() const { return findings_; }

  /// Adds what is new in `more`, raises the bound by it, and says whether anything was.
  bool learn(const Findings& more) {
    if (!findings_.merge(more)) return false;
    for (const Proof& proof : findings_.proofs) {
      if (proof.height > lower_bound_) trace_(trace::Proved{name_of(proof.argument), proof.height});
      raise_bound(proof.height);
    }
    return true;
  }

  void prove(Proof proof) { learn({{std::move(proof)}}); }

 private:
  const StripInstance* instance_;
  trace::Sink trace_;
  Layout layout_;
  Rank rank_ = Rank::none();
  Findings findings_;
  Length height_ = std::numeric_limits<Length>::max();
  Length lower_bound_ = 0;
};

}  // namespace packproof
