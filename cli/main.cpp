#include <algorithm>
#include <exception>
#include <iostream>
#include <string>
#include <vector>

#include "cli/command.hpp"
#include "cli/table.hpp"
#include "core/model/input_error.hpp"

namespace packproof::cli {
namespace {

std::string usage_of(const Command& command) {
  std::string usage(command.name);
  for (const std::string_view operand : command.operands) usage += ' ' + std::string(operand);
  return usage;
}

void print_overview(std::ostream& out, const std::vector<Command>& commands) {
  out << "Packproof packs rectangles into a strip or onto sheets, and shows how close to optimal "
         "it is.\n\n"
         "Usage: packproof COMMAND [OPTIONS]\n\n";
  Table rows;
  for (const Command& command : commands) {
    rows.push_back({usage_of(command), std::string(command.summary)});
  }
  print_table(out, rows, "  ");
  out << '\n' << kFileHelp << "\n`packproof COMMAND --help` lists a command's options.\n";
}

void print_help(const Command& command) {
  std::cout << "Usage: packproof " << usage_of(command) << " [OPTIONS]\n\n"
            << command.summary << ".\n\n";
  Table rows;
  for (const Option& option : command.options) {
    rows.push_back({"--" + std::string(option.name) + ' ' + std::string(option.value),
                    std::string(option.help)});
  }
  print_table(std::cout, rows, "  ");
  if (!command.operands.empty()) std::cout << '\n' << command.operand_help;
}

bool asks_for_help(std::string_view word) {
  return word == "--help" || word == "-h";
}

int dispatch(const std::vector<std::string_view>& words) {
  const std::vector<Command> commands = {solve_command(), bounds_command(), methods_command(),
                                         check_command(), link_command(),   generate_command(),
                                         bench_command()};
  if (words.empty()) {
    print_overview(std::cerr, commands);
    return kExitBadInput;
  }
  if (asks_for_help(words[0]) || words[0] == "help") {
    print_overview(std::cout, commands);
    return kExitResult;
  }
  if (words[0] == "--version") {
    std::cout << "packproof " PACKPROOF_VERSION "\n";
    return kExitResult;
  }
  const auto command = std::find_if(commands.begin(), commands.end(),
                                    [&](const Command& one) { return one.name == words[0]; });
  if (command == commands.end()) {
    throw InputError("unknown command " + in_quotes(words[0]) + "; see --help");
  }
  if (std::any_of(words.begin(), words.end(), asks_for_help)) {
    print_help(*command);
    return kExitResult;
  }
  const Arguments arguments({words.data() + 1, words.size() - 1}, command->options);
  const bool repeats = !command->operands.empty() && command->operands.back().ends_with("...");
  const std::size_t given = arguments.operands().size();
  if (given < command->operands.size() || (given > command->operands.size() && !repeats)) {
    throw InputError("usage: packproof " + usage_of(*command) + " [OPTIONS]; see --help");
  }
  return command->run(arguments);
}

}  // namespace
}  // namespace packproof::cli

int main(int argc, char** argv) {
  namespace cli = packproof::cli;
  try {
    const int status = cli::dispatch({argv + 1, argv + argc});
    if (std::cout.flush()) return status;
    std::cerr << "packproof: the output could not be written\n";
  } catch (const packproof::InputError& error) {
    std::cerr << "packproof: " << error.what() << '\n';
    return cli::kExitBadInput;
  } catch (const std::exception& error) {
    std::cerr << "packproof: internal error: " << error.what() << '\n';
  }
  return cli::kExitFailure;
}
