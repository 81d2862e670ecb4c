#include "core/io/result_text.hpp"

#include <algorithm>
#include <cmath>

#include "core/io/proof_json.hpp"
#include "core/text/text.hpp"

namespace packproof {

void write_problem(JsonWriter& json, const Job& job) {
  json.key("problem").text(job.problem->name);
  for (const ContainerSize& size : job.problem->container)
    json.key(size.result_key).measure(container_on(size.axis, job));
}

std::string result_json(const Scaling& scaling, const Result& result, const Findings& findings,
                        const Settings& settings, Effort effort) {
  const Job& job = scaling.job();
  JsonWriter json;
  write_problem(json.begin_object(), job);
  json.key(job.problem->result.value_key).measure(result.value());
  json.key("lower_bound").measure(result.lower_bound());
  json.key("status").text(result.optimal() ? "optimal" : "feasible");
  json.key("gap_percent").real(result.gap_percent());
  json.key("waste_percent").real(result.waste_percent());
  json.key("kerf").measure(job.kerf).key("margin").measure(job.margin);
  if (job.unit != Unit::kNone) json.key("unit").text(name_of(job.unit));
  json.key("method").text(settings.method).key("seed").whole(settings.seed);
  json.key("seconds").real(effort.seconds).key("work").whole(effort.work);
  write_proof(json, scaling, findings, result.lower_bound());
  if (!findings.slicing.empty()) write_slicing(json, scaling, findings);
  if (settings.method == "matrix") write_matrices(json, job, result.plan());
  job.problem->result.write_list(json.key(job.problem->result.list_key), job, result.plan());
  return json.end_object().str();
}

std::string gap_text(const Result& result) {
  if (result.optimal()) return "0%";
  const double scale = result.gap_percent() < 1 ? 100 : 10;
  constexpr double kRoundingNoise = 1e-9;
  const double steps = std::max(1.0, std::ceil(result.gap_percent() * scale - kRoundingNoise));
  return rounded(steps / scale, 2) + '%';
}

std::string waste_text(const Result& result) {
  const double waste = result.waste_percent();
  if (waste > 0 && waste < 0.01) return "under 0.01%";
  return rounded(waste, waste < 1 ? 2 : 1) + '%';
}

std::string slicing_sentence(const Scaling& scaling, const Findings& findings) {
  const Length bound = findings.proven_by(Argument::kContiguous);
  const std::string text =
      "Sliced (1CBP): height " + scaling.job_value(findings.slicing.height).to_string();
  if (bound == findings.slicing.height) return text + ", proven optimal.";
  return text + (bound > 0 ? ", lower bound " + scaling.job_value(bound).to_string() : "") + '.';
}

std::string result_sentence(const Result& result) {
  const std::string verdict = result.optimal()
                                  ? "proven optimal"
                                  : "at most " + gap_text(result) + " above optimal (lower bound " +
                                        result.lower_bound().to_exact_string() + ")";
  return value_text(result.problem(), result.value(), result.unit()) + ", " + verdict + ". " +
         result.problem().words.short_waste + ' ' + waste_text(result) + '.';
}

}  // namespace packproof
