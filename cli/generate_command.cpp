#include <iostream>
#include <string>

#include "cli/command.hpp"
#include "core/export/lists.hpp"
#include "core/generate/generators.hpp"
#include "core/model/input_error.hpp"

namespace packproof::cli {
namespace {

int print_generated(const Arguments& arguments) {
  Recipe recipe{arguments.operands().front()};
  if (!find_generator(recipe.kind).cuts && (arguments.has("width") || arguments.has("height"))) {
    throw InputError(recipe.kind + " has its own width, and takes no --width or --height");
  }
  for (const auto& [name, value] : arguments.options()) parse_ingredient(recipe, name, value);
  const Job job = generate(recipe).job;
  std::cout << (job.stock.empty() ? write_plain_file(job) : write_project(job, {}, nullptr));
  return kExitResult;
}

}  // namespace

Command generate_command() {
  return {"generate",
          {"KIND"},
          "Print a random instance as a plain file",
          {{"items", "N", "Number of items (default 50)"},
           {"width", "W", "Width of the rectangle that is cut (default 20)"},
           {"height", "H", "Its height, which is the optimum (default 30)"},
           {"seed", "N", "The same seed gives the same instance (default 1)"}},
          print_generated,
          "KIND is guillotine or non-guillotine, which cut a rectangle, or class-1 to class-10,\n"
          "the classes of Berkey and Wang and of Martello and Vigo. For --problem bins it is\n"
          "falkenauer-u or falkenauer-t. For sheets it is tight-4 or tight-9, which print a "
          "project.\n"};
}

}  // namespace packproof::cli
