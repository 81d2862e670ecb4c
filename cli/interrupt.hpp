#pragma once

namespace packproof::cli {

/// From now on the first Ctrl-C only sets `interrupted`. The second ends the program.
void catch_interrupt();

[[nodiscard]] bool interrupted();

}  // namespace packproof::cli
