#include "cli/interrupt.hpp"

#include <atomic>
#include <csignal>

namespace packproof::cli {
namespace {

std::atomic<bool> caught = false;

void on_interrupt(int /*signal*/) {
  caught = true;
  std::signal(SIGINT, SIG_DFL);
}

}  // namespace

void catch_interrupt() {
  std::signal(SIGINT, on_interrupt);
}

bool interrupted() {
  return caught;
}

}  // namespace packproof::cli
