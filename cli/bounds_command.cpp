#include <algorithm>
#include <iostream>

#include "cli/command.hpp"
#include "cli/input.hpp"
#include "cli/table.hpp"
#include "core/io/fields.hpp"
#include "core/io/proof_json.hpp"
#include "core/lp/lp_bound.hpp"
#include "core/model/proven_bounds.hpp"
#include "core/model/scaling.hpp"
#include "core/strip/bounds/all_bounds.hpp"
#include "core/strip/bounds/integer_model.hpp"
#include "core/text/json_writer.hpp"

namespace packproof::cli {
namespace {

/// The items that force a bound. One that rests on all items, or does not apply, is left out.
void write_witness(JsonWriter& json, const Bound& bound, const Scaling& scaling) {
  if (bound.witness.empty()) return;
  std::vector<bool> counts(scaling.instance().types.size());
  for (const std::uint32_t type : bound.witness) counts[type] = true;
  json.key(bound.name).begin_array();
  for (std::size_t item = 0; item < scaling.job().items.size(); ++item) {
    if (counts[scaling.type_of(item)]) json.whole(item);
  }
  json.end_array();
}

void ask_integer_model(Incumbent& incumbent, const Arguments& arguments) {
  IntegerModelOptions options;
  if (const auto seconds = arguments.value("time"))
    options = {20'000, INT32_MAX, parse_seconds(*seconds)};
  incumbent.prove(
      {Argument::kIntegerModel, integer_model_bound(incumbent.instance(), options).value_or(0)});
}

std::vector<Argument> arguments_for(Problem problem) {
  if (problem == Problem::kBins) return {Argument::kLp};
  if (problem == Problem::kMachines) return {Argument::kLpTransposed};
  if (problem == Problem::kBoxes) return {};
  return {Argument::kLp, Argument::kLpTransposed, Argument::kIntegerModel};
}

/// The LP bounds and L_F1, as far as they get in their time.
Findings prove(const StripInstance& instance, Length known, const Arguments& arguments) {
  if (instance.solid()) return {};
  Incumbent incumbent(instance);
  incumbent.raise_bound(known);
  run_lp_bound(incumbent);
  if (!is_linear(instance.problem)) ask_integer_model(incumbent, arguments);
  verify(instance, incumbent.findings());
  return incumbent.findings();
}

int bounds(const Arguments& arguments) {
  const Scaling scaling(load_document(arguments).job);
  const Problem problem = scaling.job().problem;
  std::vector<Bound> all = all_bounds(scaling.instance());
  const Findings findings = prove(scaling.instance(), strongest(all).height, arguments);
  for (const Argument argument : arguments_for(problem)) {
    const Proof* proof = findings.find(argument);
    all.push_back(bound_of(proof != nullptr ? *proof : Proof{argument}, problem));
  }
  const Bound& best = strongest(all);
  const auto value = [&](const Bound& bound) {
    return bound.height == 0 ? Measure() : scaling.job_height(bound.height);
  };
  if (arguments.has("json")) {
    JsonWriter json;
    json.begin_object()
        .key("problem")
        .text(name_of(problem))
        .key(json_keys(problem).width)
        .measure(scaling.job().width);
    json.key("lower_bound").measure(value(best)).key("strongest").text(best.name);
    if (const Proof* proof = findings.best_certified()) write_certificate(json, scaling, *proof);
    json.key("trusts_mip").boolean(best.name == name_of(Argument::kIntegerModel));
    json.key("bounds").begin_object();
    for (const Bound& bound : all) json.key(bound.name).measure(value(bound));
    json.end_object().key("witnesses").begin_object();
    for (const Bound& bound : all) write_witness(json, bound, scaling);
    std::cout << json.end_object().end_object().str() << '\n';
    return kExitResult;
  }
  Table rows;
  for (const Bound& bound : all) {
    rows.push_back(
        {std::string(bound.name), bound.height == 0 ? "-" : value(bound).to_string(),
         std::string(bound.title) + (bound.detail.empty() ? "" : " [" + bound.detail + ']')});
  }
  print_table(std::cout, rows);
  std::cout << (problem == Problem::kBins ? "\nNo packing takes fewer bins than "
                                          : "\nNo layout is lower than ")
            << value(best).to_string() << " (" << best.name << ").\n"
            << best.reason << '\n';
  return kExitResult;
}

}  // namespace

Command bounds_command() {
  return {"bounds",
          {"FILE"},
          "Print heights that no layout can beat",
          instance_options(
              {{"time", "SECONDS", "Let the MIP solver work this long on f1, 0 for no limit"},
               kJsonOption}),
          bounds};
}

}  // namespace packproof::cli
