#include "ui/state/page/memory.hpp"

#include <cstddef>

#include "core/io/binary.hpp"
#include "core/model/input_error.hpp"

namespace packproof::ui {

Memory recall(Host& host, const std::string& key) {
  const std::string text = host.recall(key);
  if (!text.starts_with("1.")) return {};
  try {
    const std::string bytes = unseal(text.substr(2));
    ByteReader in(bytes);
    return read_pairs(in);
  } catch (const InputError&) {
    return {};
  }
}

bool remember(Host& host, const std::string& key, const std::string& name,
              const std::string& value) {
  constexpr std::size_t kMostValues = 300;
  if (const std::string stored = host.recall(key); !stored.empty() && !stored.starts_with("1."))
    return false;
  Memory memory = recall(host, key);
  if (memory.size() >= kMostValues && !memory.contains(name)) memory.erase(memory.begin());
  memory[name] = value;
  ByteWriter out;
  write_pairs(out, memory);
  return host.remember(key, "1." + seal(out.bytes()));
}

}  // namespace packproof::ui
