#include "ui/state/learn/course.hpp"

#include <algorithm>

#include "core/io/link.hpp"
#include "core/text/text.hpp"

namespace packproof::ui {
namespace {

/// Progress is this, then the ids of the passed lessons, each followed by a comma.
constexpr std::string_view kProgressVersion = "1:";

}  // namespace

void Course::load(std::string_view lessons, std::string_view progress) {
  lessons_ = read_lessons(lessons);
  may_save_ = progress.empty() || take_prefix(progress, kProgressVersion);
  while (may_save_ && !progress.empty()) passed_.emplace(take_until(progress, ','));
}

bool Course::open(std::string_view id) {
  const auto found = std::find_if(lessons_.begin(), lessons_.end(),
                                  [&](const Lesson& one) { return one.id == id; });
  if (found == lessons_.end()) return false;
  index_ = static_cast<std::size_t>(found - lessons_.begin());
  checking_ = false;
  point_earned_ = passed(*found);
  choose_variant(0);
  return true;
}

void Course::choose_variant(std::size_t variant) {
  variant_ = variant;
  const Lesson::Variant& chosen = lesson().variants[variant];
  by_hand() ? puzzle_.open(read_link(chosen.link))
            : player_.load(lesson().shows, chosen.bounds, chosen.link);
}

bool Course::point_earned() const {
  point_earned_ |= by_hand() ? puzzle_.plan().has_value() : player_.at_end();
  return point_earned_;
}

void Course::start_check() {
  checking_ = true;
  player_.pause();
  quiz_.reset();
  given_.reset();
  const auto seed = static_cast<std::uint64_t>(host_->now() * 1e6) + ++questions_asked_;
  task_.start("quiz", lesson().check, std::to_string(seed),
              [this](ByteReader& in) { quiz_ = read_quiz(in); });
}

void Course::answer(std::size_t choice) {
  if (given_ || !quiz_) return;
  given_ = choice;
  if (choice != quiz_->right) return;
  passed_.insert(lesson().id);
  std::string progress(kProgressVersion);
  for (const std::string& id : passed_) progress += id + ',';
  if (may_save_) host_->save_progress(progress);
}

std::string Course::prompt() const {
  if (quiz_) return quiz_->step.sentence;
  return task_.waiting() ? "Thinking of a question…" : task_.error();
}

std::string Course::feedback() const {
  return (given_ == quiz_->right
              ? "Right. "
              : "Not quite. The answer: " + quiz_->answers[quiz_->right] + ". ") +
         quiz_->explanation.sentence;
}

std::string Course::status() const {
  const std::string title = lesson().title + ". ";
  if (checking_) return title + (given_ ? feedback() : "Check: " + prompt());
  return title + (by_hand() ? puzzle_.status() : player_.status());
}

}  // namespace packproof::ui
