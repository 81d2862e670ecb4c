#pragma once

#include <emscripten/val.h>

#include <string>

namespace packproof::web {

/// A Uint8Array of its own, which outlives the text and any growth of the module's memory.
inline emscripten::val copy_of(const std::string& text) {
  const auto* bytes = reinterpret_cast<const unsigned char*>(text.data());
  return emscripten::val(emscripten::typed_memory_view(text.size(), bytes))
      .call<emscripten::val>("slice");
}

}  // namespace packproof::web
