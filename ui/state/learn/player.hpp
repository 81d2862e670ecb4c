#pragma once

#include <array>
#include <cstddef>
#include <string>

#include "core/story/story.hpp"
#include "ui/state/page/pending_task.hpp"

namespace packproof::ui {

/// A place in a story, which may move on by itself.
class Player {
 public:
  static constexpr std::array kSpeeds = {1, 2, 5, 20};

  explicit Player(TaskDispatcher& dispatcher) : host_(&dispatcher.host()), task_(dispatcher) {}

  /// `kind` is "method", "bounds" or "reductions".
  void load(const std::string& kind, const std::string& argument, const std::string& link);

  [[nodiscard]] const Story& story() const { return story_; }
  [[nodiscard]] std::size_t place() const { return place_; }

  /// Null until the story has come.
  [[nodiscard]] const Step* step() const {
    return story_.steps.empty() ? nullptr : &story_.steps[place_];
  }
  [[nodiscard]] bool at_end() const { return place_ + 1 == story_.steps.size(); }

  /// The step's sentence, or why there is none.
  [[nodiscard]] std::string caption() const;
  [[nodiscard]] std::string status() const;

  /// Pauses there, or at the nearer end.
  void seek(std::ptrdiff_t place);

  [[nodiscard]] bool playing() const { return playing_; }
  void toggle();
  void pause() { playing_ = false; }
  [[nodiscard]] int speed() const { return kSpeeds[gear_]; }
  void shift_speed() { gear_ = (gear_ + 1) % kSpeeds.size(); }

  /// Takes a step if one is due.
  void tick();

  /// Seconds until one is; negative for never.
  [[nodiscard]] double next_tick() const;

 private:
  Host* host_;
  PendingTask task_;
  Story story_;
  std::size_t place_ = 0;
  std::size_t gear_ = 0;
  bool playing_ = false;
  double stepped_at_ = 0;
};

}  // namespace packproof::ui
