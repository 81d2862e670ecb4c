#pragma once

#include <cstddef>
#include <cstdint>
#include <string>
#include <vector>

#include "core/export/boards.hpp"
#include "ui/state/list/solution.hpp"
#include "ui/state/page/host.hpp"

namespace packproof::ui {

/// Leads through the cuts of a plan one at a time. The browser keeps how far each plan has come.
class CutGuide {
 public:
  /// Requires a result that a saw can follow, with some cut.
  void open(Host& host, const Solution& solution);

  [[nodiscard]] const Job& job() const { return job_; }
  [[nodiscard]] std::int64_t done() const { return done_; }
  [[nodiscard]] std::int64_t total() const { return total_; }
  [[nodiscard]] bool finished() const { return done_ == total_; }
  void go_to(std::int64_t done);

  // The next cut; once all is done, the last.
  [[nodiscard]] const Board& board() const { return boards_[board_]; }
  [[nodiscard]] const std::vector<CutStep>& steps() const { return steps_; }
  [[nodiscard]] std::size_t step() const { return step_; }

  /// The board's caption, and which of those alike it is.
  [[nodiscard]] std::string board_text() const;
  [[nodiscard]] std::string progress_text() const;

  /// What follows the fence's figure: "mm from the left, on the panel of 600 × 2440."
  [[nodiscard]] std::string instruction() const;
  [[nodiscard]] std::string freed_text() const;
  [[nodiscard]] std::string status() const;

 private:
  void locate();

  Host* host_ = nullptr;
  std::string key_;
  Job job_;
  std::vector<Board> boards_;
  std::int64_t total_ = 0;
  std::int64_t done_ = 0;
  std::size_t board_ = 0;
  std::int64_t copy_ = 0;
  std::vector<CutStep> steps_;
  std::size_t step_ = 0;
};

}  // namespace packproof::ui
