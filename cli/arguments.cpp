#include "cli/arguments.hpp"

#include <algorithm>

#include "core/model/input_error.hpp"
#include "core/text/text.hpp"

namespace packproof::cli {

Arguments::Arguments(std::span<const std::string_view> words, std::span<const Option> known) {
  bool options_ended = false;
  for (std::size_t at = 0; at < words.size(); ++at) {
    const std::string_view word = words[at];
    if (options_ended || word == "-" || !word.starts_with('-')) {
      operands_.emplace_back(word);
      continue;
    }
    if (word == "--") {
      options_ended = true;
      continue;
    }
    std::string_view value = word;
    const std::string_view flag = take_until(value, '=');
    const auto option = std::find_if(known.begin(), known.end(), [&](const Option& one) {
      return flag.starts_with("--") && flag.substr(2) == one.name;
    });
    if (option == known.end())
      throw InputError("unknown option " + in_quotes(flag) + "; see --help");
    const bool joined = flag.size() < word.size();
    if (option->value.empty() && joined) throw InputError(std::string(flag) + " takes no value");
    if (!option->value.empty() && !joined) {
      if (++at == words.size()) {
        throw InputError(std::string(flag) + " needs a value: " + std::string(option->value));
      }
      value = words[at];
    }
    options_.emplace_back(option->name, value);
  }
}

std::optional<std::string> Arguments::value(std::string_view name) const {
  const auto found = std::find_if(options_.rbegin(), options_.rend(),
                                  [&](const auto& option) { return option.first == name; });
  if (found == options_.rend()) return std::nullopt;
  return found->second;
}

}  // namespace packproof::cli
