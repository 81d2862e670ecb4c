#pragma once

#include <initializer_list>
#include <string>
#include <vector>

#include "cli/arguments.hpp"
#include "core/import/options.hpp"
#include "core/io/claim.hpp"
#include "core/io/document.hpp"

namespace packproof::cli {

/// The options that change the instance, then `more`.
[[nodiscard]] std::vector<Option> instance_options(std::initializer_list<Option> more);

/// Those, the options that change the settings, then `more`.
[[nodiscard]] std::vector<Option> solving_options(std::initializer_list<Option> more);

[[nodiscard]] ReadOptions read_options(const Arguments& arguments);

/// Reads a file and applies the instance options. The job is valid, and the plan, if a
/// link or a project brought one, is a layout of it.
[[nodiscard]] Document load_document(const Arguments& arguments, const std::string& path);

/// The same for the first operand.
[[nodiscard]] inline Document load_document(const Arguments& arguments) {
  return load_document(arguments, arguments.operands().front());
}

/// Reads the JSON of `solve --json` from a file, or from standard input for "-".
[[nodiscard]] Claim load_claim(const std::string& path, const Job& job);

}  // namespace packproof::cli
