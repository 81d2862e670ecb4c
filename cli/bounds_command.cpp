#include <algorithm>
#include <iostream>

#include "cli/command.hpp"
#include "cli/input.hpp"
#include "cli/table.hpp"
#include "core/bounds/quick_bounds.hpp"
#include "core/io/json_writer.hpp"
#include "core/model/scaling.hpp"

namespace packproof::cli {
namespace {

int bounds(const Arguments& arguments) {
  const Scaling scaling(load_document(arguments).job);
  const std::vector<Bound> all = quick_bounds(scaling.instance());
  const Bound& best = strongest(all);
  const auto value = [&](const Bound& bound) {
    return bound.height == 0 ? Measure() : scaling.job_height(bound.height);
  };
  if (arguments.has("json")) {
    JsonWriter json;
    json.begin_object().key("problem").text("strip").key("width").measure(scaling.job().width);
    json.key("lower_bound").measure(value(best)).key("strongest").text(best.name);
    json.key("bounds").begin_object();
    for (const Bound& bound : all) json.key(bound.name).measure(value(bound));
    std::cout << json.end_object().end_object().str() << '\n';
    return kExitResult;
  }
  Table rows;
  for (const Bound& bound : all) {
    rows.push_back({std::string(bound.name), value(bound).to_string(),
                    bound.height == 0 ? "Does not apply here." : std::string(bound.reason)});
  }
  print_table(std::cout, rows);
  std::cout << "\nNo layout is lower than " << value(best).to_string() << " (" << best.name
            << ").\n";
  return kExitResult;
}

}  // namespace

Command bounds_command() {
  return {"bounds",
          {"FILE"},
          "Print heights that no layout can beat",
          instance_options({kJsonOption}),
          bounds};
}

}  // namespace packproof::cli
