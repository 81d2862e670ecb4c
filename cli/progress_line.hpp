#pragma once

#include <unistd.h>

#include <iostream>
#include <string>

namespace packproof::cli {

/// Rewrites the last line of standard error if that is a terminal. An empty text clears it.
inline void show_progress(const std::string& text) {
  if (isatty(STDERR_FILENO) != 0) std::cerr << "\r\033[K" << text << std::flush;
}

}  // namespace packproof::cli
