#pragma once

#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace packproof::cli {

struct Option {
  std::string_view name;   ///< Without the dashes.
  std::string_view value;  ///< What the help calls its value. Empty for a switch.
  std::string_view help;
};

/// The words after a command's name: `--name value`, `--name=value`, and operands.
class Arguments {
 public:
  /// Throws InputError for an option that is not in `known`, or that lacks its value.
  Arguments(std::span<const std::string_view> words, std::span<const Option> known);

  [[nodiscard]] const std::vector<std::string>& operands() const { return operands_; }

  /// Names and values, in the order given.
  [[nodiscard]] const std::vector<std::pair<std::string, std::string>>& options() const {
    return options_;
  }

  /// The last value given.
  [[nodiscard]] std::optional<std::string> value(std::string_view name) const;
  [[nodiscard]] bool has(std::string_view name) const { return value(name).has_value(); }

 private:
  std::vector<std::string> operands_;
  std::vector<std::pair<std::string, std::string>> options_;
};

}  // namespace packproof::cli
