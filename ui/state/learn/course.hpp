#pragma once

#include <cstdint>
#include <optional>
#include <set>
#include <string>
#include <string_view>
#include <vector>

#include "ui/state/learn/lesson.hpp"
#include "ui/state/learn/player.hpp"
#include "ui/state/learn/puzzle.hpp"

namespace packproof::ui {

/// The lessons, which of them are passed, and the one that is open.
class Course {
 public:
  explicit Course(TaskDispatcher& dispatcher)
      : host_(&dispatcher.host()), player_(dispatcher), puzzle_(dispatcher), task_(dispatcher) {}

  /// `progress` is what Host::save_progress was last given, or empty.
  void load(std::string_view lessons, std::string_view progress);

  [[nodiscard]] const std::vector<Lesson>& lessons() const { return lessons_; }
  [[nodiscard]] bool passed(const Lesson& lesson) const { return passed_.contains(lesson.id); }

  /// False if there is no such lesson.
  bool open(std::string_view id);
  [[nodiscard]] const Lesson& lesson() const { return lessons_[index_]; }
  [[nodiscard]] std::size_t index() const { return index_; }

  [[nodiscard]] std::size_t variant() const { return variant_; }
  void choose_variant(std::size_t variant);
  [[nodiscard]] bool by_hand() const { return lesson().shows == "puzzle"; }
  [[nodiscard]] Player& player() { return player_; }
  [[nodiscard]] const Player& player() const { return player_; }
  [[nodiscard]] Puzzle& puzzle() { return puzzle_; }
  [[nodiscard]] const Puzzle& puzzle() const { return puzzle_; }

  /// The lesson's point is held back until the student has seen one variant through.
  [[nodiscard]] bool point_earned() const;

  // The check. Each start asks a new question.
  [[nodiscard]] bool checking() const { return checking_; }
  void start_check();
  void leave_check() { checking_ = false; }
  [[nodiscard]] const std::optional<Quiz>& quiz() const { return quiz_; }
  [[nodiscard]] std::optional<std::size_t> given() const { return given_; }
  void answer(std::size_t choice);

  /// The question, or why there is none.
  [[nodiscard]] std::string prompt() const;

  /// Requires an answer.
  [[nodiscard]] std::string feedback() const;
  [[nodiscard]] std::string status() const;

 private:
  Host* host_;
  std::vector<Lesson> lessons_;
  std::set<std::string> passed_;
  bool may_save_ = true;  ///< Not over the progress of a newer release.
  std::size_t index_ = 0;
  std::size_t variant_ = 0;
  mutable bool point_earned_ = false;  ///< It stays once it has been seen to hold.
  Player player_;
  Puzzle puzzle_;
  PendingTask task_;
  bool checking_ = false;
  std::uint64_t questions_asked_ = 0;
  std::optional<Quiz> quiz_;
  std::optional<std::size_t> given_;
};

}  // namespace packproof::ui
