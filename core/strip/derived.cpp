#include "core/strip/derived.hpp"

#include <algorithm>
#include <tuple>
#include <utility>
#include <vector>

#include "core/strip/bounds/strip_bounds.hpp"
#include "core/strip/reduce/reduction.hpp"

namespace packproof {
namespace {

/// A fixed type, and what it is in the instance with rotation.
struct Origin {
  ItemType fixed;
  std::uint32_t type = 0;
  bool rotated = false;
};

/// In the order that a Scaling of the job without rotation gives its types.
std::vector<Origin> origins_of(const StripInstance& instance) {
  std::vector<Origin> origins;
  for (std::uint32_t index = 0; index < instance.types.size(); ++index) {
    const ItemType& type = instance.types[index];
    if (type.count > type.listed_turned) {
      origins.push_back({{type.width, type.height, type.count - type.listed_turned}, index, false});
    }
    if (type.listed_turned > 0) {
      origins.push_back({{type.height, type.width, type.listed_turned}, index, true});
    }
  }
  std::stable_sort(origins.begin(), origins.end(), [](const Origin& a, const Origin& b) {
    return std::tie(a.fixed.width, a.fixed.height) < std::tie(b.fixed.width, b.fixed.height);
  });
  return origins;
}

class Unturned final : public Engine {
 public:
  Unturned(Incumbent& incumbent, const EngineFactory& make_engine)
      : outer_(&incumbent),
        origins_(origins_of(incumbent.instance())),
        instance_{incumbent.instance().width, {}},
        inner_(instance_) {
    for (const Origin& origin : origins_) instance_.types.push_back(origin.fixed);
    inner_.raise_bound(strongest(strip_bounds(instance_)).height);
    engine_ = make_engine(inner_);
  }

  Work step(Work budget) override {
    const Work spent = engine_->step(budget);
    if (inner_.height() < outer_->height()) {
      Layout layout = inner_.layout();
      for (Piece& piece : layout) {
        piece.rotated = origins_[piece.type].rotated;
        piece.type = origins_[piece.type].type;
      }
      outer_->offer(std::move(layout));
    }
    return spent;
  }

  [[nodiscard]] bool finished() const override {
    return inner_.lower_bound() >= outer_->height() || engine_->finished();
  }

 private:
  Incumbent* outer_;
  std::vector<Origin> origins_;
  StripInstance instance_;
  Incumbent inner_;
  std::unique_ptr<Engine> engine_;
};

class Reduced final : public Engine {
 public:
  Reduced(Incumbent& incumbent, Reduction reduction, const EngineFactory& make_engine)
      : outer_(&incumbent), reduction_(std::move(reduction)), inner_(reduction_.instance()) {
    if (reduction_.instance().types.empty()) return;
    inner_.raise_bound(incumbent.lower_bound() - reduction_.fixed_height());
    engine_ = make_engine(inner_);
  }

  Work step(Work budget) override {
    const Length fixed = reduction_.fixed_height();
    if (!engine_) {
      outer_->offer(reduction_.restore({}));
      return 1;
    }
    inner_.raise_bound(outer_->lower_bound() - fixed);
    if (inner_.has_layout()) inner_.aim_below(outer_->height() - fixed);
    const Work spent = inner_.optimal() ? 1 : engine_->step(budget);
    if (inner_.has_layout() && fixed + inner_.height() < outer_->height()) {
      outer_->offer(reduction_.restore(inner_.layout()));
    }
    if (const Length searched = inner_.findings().proven_by(Argument::kSearch); searched > 0)
      outer_->prove({Argument::kSearch, fixed + searched});
    return spent;
  }

  [[nodiscard]] bool finished() const override { return engine_ && engine_->finished(); }

 private:
  Incumbent* outer_;
  Reduction reduction_;
  Incumbent inner_;
  std::unique_ptr<Engine> engine_;
};

}  // namespace

std::unique_ptr<Engine> make_unturned(Incumbent& incumbent, const EngineFactory& make_engine) {
  return std::make_unique<Unturned>(incumbent, make_engine);
}

std::unique_ptr<Engine> make_reduced(Incumbent& incumbent, const EngineFactory& make_engine) {
  Reduction reduction = reduce(incumbent.instance());
  if (reduction.instance() == incumbent.instance()) return make_engine(incumbent);
  return std::make_unique<Reduced>(incumbent, std::move(reduction), make_engine);
}

}  // namespace packproof
