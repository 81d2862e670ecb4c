#include "core/engine/pipeline.hpp"

#include <cstddef>
#include <utility>

namespace packproof {
namespace {

class Pipeline final : public Engine {
 public:
  explicit Pipeline(std::vector<PipelineEntry> entries)
      : entries_(std::move(entries)), engine_(entries_.front().make()) {}

  Work step(Work budget) override {
    if (over()) {
      engine_ = entries_[++current_].make();
      spent_ = 0;
      return 1;
    }
    const Work spent = engine_->step(budget);
    spent_ += spent;
    return spent;
  }

  [[nodiscard]] bool finished() const override { return current_ + 1 == entries_.size() && over(); }
  [[nodiscard]] bool has_own_question() const override { return engine_->has_own_question(); }

 private:
  [[nodiscard]] bool over() const {
    return engine_->finished() || spent_ >= entries_[current_].most;
  }

  std::vector<PipelineEntry> entries_;
  std::size_t current_ = 0;
  std::unique_ptr<Engine> engine_;
  Work spent_ = 0;
};

}  // namespace

std::unique_ptr<Engine> make_pipeline(std::vector<PipelineEntry> entries) {
  return std::make_unique<Pipeline>(std::move(entries));
}

}  // namespace packproof
