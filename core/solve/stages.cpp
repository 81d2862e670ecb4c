#include "core/solve/stages.hpp"

#include <cstddef>
#include <utility>

namespace packproof {
namespace {

class Stages final : public Engine {
 public:
  explicit Stages(std::vector<Stage> stages)
      : stages_(std::move(stages)), engine_(stages_.front().make()) {}

  Work step(Work budget) override {
    if (over()) {
      engine_ = stages_[++current_].make();
      spent_ = 0;
      return 1;
    }
    const Work spent = engine_->step(budget);
    spent_ += spent;
    return spent;
  }

  [[nodiscard]] bool finished() const override { return current_ + 1 == stages_.size() && over(); }
  [[nodiscard]] bool has_own_question() const override { return engine_->has_own_question(); }

 private:
  [[nodiscard]] bool over() const {
    return engine_->finished() || spent_ >= stages_[current_].most;
  }

  std::vector<Stage> stages_;
  std::size_t current_ = 0;
  std::unique_ptr<Engine> engine_;
  Work spent_ = 0;
};

}  // namespace

std::unique_ptr<Engine> make_stages(std::vector<Stage> stages) {
  return std::make_unique<Stages>(std::move(stages));
}

}  // namespace packproof
