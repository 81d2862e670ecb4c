#pragma once

#include <cstdint>

namespace packproof {

/// Where a complete search stands when it returns. Running it again goes on from there.
enum class Verdict : std::uint8_t {
  kUnknown,    ///< Its budget is spent.
  kFound,      ///< It holds a solution.
  kExhausted,  ///< There is no further one.
};

}  // namespace packproof
