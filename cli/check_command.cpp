#include <iostream>
#include <optional>
#include <string>

#include "cli/command.hpp"
#include "cli/input.hpp"
#include "core/bounds/all_bounds.hpp"
#include "core/io/json_writer.hpp"
#include "core/io/result_text.hpp"
#include "core/model/checker.hpp"

namespace packproof::cli {
namespace {

std::optional<std::string> fault_in(const StripJob& job, const Claim& claim) {
  if (claim.width && *claim.width != job.width) {
    return "the result is for a strip of width " + claim.width->to_string() + ", not " +
           job.width.to_string();
  }
  if (auto fault = find_fault(job, claim.plan)) return fault;
  if (claim.lower_bound && *claim.lower_bound > claim.plan.height) {
    return "the lower bound is above the result's own height";
  }
  if (claim.optimal && claim.lower_bound && *claim.lower_bound != claim.plan.height) {
    return "the status is optimal, but the lower bound is below the height";
  }
  return std::nullopt;
}

int refute(const std::string& fault, bool as_json) {
  JsonWriter json;
  json.begin_object().key("valid").boolean(false).key("fault").text(fault).end_object();
  std::cout << (as_json ? json.str() : "Not valid: " + fault + '.') << '\n';
  return kExitRefuted;
}

int check(const Arguments& arguments) {
  const Scaling scaling(load_document(arguments).job);
  const Claim claim = load_claim(arguments.operands()[1]);
  if (const auto fault = fault_in(scaling.job(), claim))
    return refute(*fault, arguments.has("json"));

  const Measure bound = scaling.job_height(strongest(all_bounds(scaling.instance())).height);
  const Result result(scaling.job(), claim.plan, bound);
  const Measure claimed = claim.optimal ? claim.plan.height : claim.lower_bound.value_or(0);
  if (arguments.has("json")) {
    JsonWriter json;
    json.begin_object().key("valid").boolean(true).key("height").measure(result.height());
    json.key("lower_bound").measure(bound);
    json.key("status").text(result.optimal() ? "optimal" : "feasible");
    std::cout << json.key("bound_confirmed").boolean(claimed <= bound).end_object().str() << '\n';
    return kExitResult;
  }
  std::cout << "The layout is valid. " << result_sentence(result) << '\n';
  if (claimed > bound) {
    std::cout << "The result claims a lower bound of " << claimed.to_string()
              << ", which could not be confirmed.\n";
  }
  return kExitResult;
}

}  // namespace

Command check_command() {
  return {"check",
          {"FILE", "RESULT"},
          "Check the JSON of a result against its instance",
          instance_options({kJsonOption}),
          check};
}

}  // namespace packproof::cli
