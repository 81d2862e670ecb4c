#include <algorithm>
#include <iostream>
#include <optional>
#include <string>

#include "cli/command.hpp"
#include "cli/input.hpp"
#include "core/io/proof_json.hpp"
#include "core/io/result_text.hpp"
#include "core/model/checker.hpp"
#include "core/text/json_writer.hpp"

namespace packproof::cli {
namespace {

std::optional<std::string> fault_in(const Job& job, const Claim& claim) {
  for (const ContainerSize& size : job.problem->container) {
    const std::optional<Measure>& stated = container_on(size.axis, claim);
    const Measure own = container_on(size.axis, job);
    if (stated && *stated != own)
      return "the result gives " + size.phrase() + " as " + stated->to_exact_string() + ", not " +
             own.to_exact_string();
  }
  if (auto fault = find_fault(job, claim.plan)) return fault;
  const std::string noun = job.stock.empty() ? "height" : "cost";
  if (claim.lower_bound && *claim.lower_bound > claim.plan.value)
    return "the lower bound is above the result's own " + noun;
  if (claim.optimal && claim.lower_bound && *claim.lower_bound != claim.plan.value)
    return "the status is optimal, but the lower bound is below the " + noun;
  if (claim.optimal && !claim.plan.unplaced.empty())
    return "the status is optimal, but pieces are left over";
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
  const Claim claim = load_claim(arguments.operands()[1], scaling.job());
  if (const auto fault = fault_in(scaling.job(), claim))
    return refute(*fault, arguments.has("json"));

  const auto certified =
      claim.certificate ? bound_proven_by(scaling, *claim.certificate) : Measure();
  if (!certified)
    return refute("the certificate does not suit this instance", arguments.has("json"));
  if (claim.certificate && *certified < claim.certificate->bound) {
    return refute("the certificate does not prove a lower bound of " +
                      claim.certificate->bound.to_exact_string(),
                  arguments.has("json"));
  }

  const Measure bound = std::max(*certified, scaling.job_value(strongest(scaling.bounds()).height));
  const Result result(scaling.job(), claim.plan, bound);
  const Measure claimed = claim.optimal ? claim.plan.value : claim.lower_bound.value_or(0);
  if (arguments.has("json")) {
    JsonWriter json;
    json.begin_object()
        .key("valid")
        .boolean(true)
        .key(result.problem().result.value_key)
        .measure(result.value());
    json.key("lower_bound").measure(result.lower_bound());
    json.key("status").text(result.optimal() ? "optimal" : "feasible");
    if (claim.certificate) json.key("certified_bound").measure(*certified);
    std::cout << json.key("bound_confirmed").boolean(claimed <= bound).end_object().str() << '\n';
    return kExitResult;
  }
  std::cout << "The layout is valid. " << result_sentence(result) << '\n';
  if (!result.complete()) std::cout << unplaced_text(scaling.job(), result) << '\n';
  if (claim.certificate && !result.stock_runs_out())
    std::cout << "The certificate proves a lower bound of " << certified->to_exact_string()
              << ".\n";
  if (claimed > bound) {
    std::cout << "The result claims a lower bound of " << claimed.to_exact_string()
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
