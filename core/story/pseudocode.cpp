#include "core/story/pseudocode.hpp"

#include "core/text/text.hpp"

namespace packproof {
namespace {

constexpr std::string_view kPortfolio =
    "bgwpe|make a first layout\ni|let several searches look for a lower one\nr|meanwhile, prove "
    "higher and higher bounds\n|stop when the two meet";

}  // namespace

std::vector<CodeLine> pseudocode_of(std::string_view method, std::span<const Pseudocode> listings) {
  std::string_view lines = kPortfolio;
  for (const Pseudocode& listing : listings) {
    if (listing.methods.find(' ' + std::string(method) + ' ') != std::string_view::npos)
      lines = listing.lines;
  }
  std::vector<CodeLine> code;
  while (!lines.empty()) {
    std::string_view line = take_until(lines, '\n');
    const std::string_view tags = take_until(line, '|');
    code.push_back({tags, line});
  }
  return code;
}

}  // namespace packproof
