#include <iostream>

#include "cli/command.hpp"
#include "cli/input.hpp"
#include "core/io/link.hpp"
#include "core/model/checker.hpp"
#include "core/model/input_error.hpp"
#include "core/solve/request.hpp"

namespace packproof::cli {
namespace {

int link(const Arguments& arguments) {
  Document document = load_document(arguments);
  const Settings settings = settings_for(document, arguments.options());
  if (const auto path = arguments.value("result")) {
    document.plan = load_claim(*path, document.job).plan;
    if (const auto fault = find_fault(document.job, *document.plan)) {
      throw InputError(*path + " is not a layout of this instance: " + *fault);
    }
  }
  std::cout << arguments.value("base").value_or("")
            << write_link(document.job, settings, document.plan ? &*document.plan : nullptr)
            << '\n';
  return kExitResult;
}

}  // namespace

Command link_command() {
  return {
      "link",
      {"FILE"},
      "Print a link that opens the instance in the app",
      solving_options({{"result", "RESULT", "Include the layout of this JSON result"},
                       {"base", "URL", "The app's address (default: print only the fragment)"}}),
      link};
}

}  // namespace packproof::cli
