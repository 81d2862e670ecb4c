#include "ui/state/learn/player.hpp"

#include <algorithm>

namespace packproof::ui {

void Player::load(const std::string& kind, const std::string& argument, const std::string& link) {
  story_ = {};
  place_ = 0;
  playing_ = false;
  task_.start(kind, argument, link, [this](ByteReader& in) { story_ = read_story(in); });
}

std::string Player::caption() const {
  if (step() != nullptr) return step()->sentence;
  return task_.waiting() ? "Working it out…" : task_.error();
}

std::string Player::status() const {
  if (step() == nullptr) return caption();
  return "Step " + std::to_string(place_ + 1) + " of " + std::to_string(story_.steps.size()) +
         ". " + caption();
}

void Player::seek(std::ptrdiff_t place) {
  playing_ = false;
  if (step() != nullptr)
    place_ = std::min(static_cast<std::size_t>(std::max<std::ptrdiff_t>(place, 0)),
                      story_.steps.size() - 1);
}

void Player::toggle() {
  playing_ = !playing_ && story_.steps.size() > 1;
  if (!playing_) return;
  place_ = at_end() ? 0 : place_ + 1;
  playing_ = !at_end();
  stepped_at_ = host_->now();
}

void Player::tick() {
  if (next_tick() != 0) return;
  ++place_;
  playing_ = !at_end();
  stepped_at_ = host_->now();
}

double Player::next_tick() const {
  constexpr double kSecondsPerStep = 1.6;
  return playing_ ? std::max(0.0, stepped_at_ + kSecondsPerStep / speed() - host_->now()) : -1;
}

}  // namespace packproof::ui
