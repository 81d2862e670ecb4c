#include "core/io/result_text.hpp"

#include <algorithm>
#include <cmath>

#include "core/bins/bars.hpp"
#include "core/io/proof_json.hpp"
#include "core/text/json_writer.hpp"
#include "core/text/text.hpp"

namespace packproof {

namespace {

void write_placement(JsonWriter& json, const Job& job, const Placement& piece) {
  json.begin_object().key("item").whole(piece.item);
  json.key("label").text(job.items[piece.item].label);
  json.key("x").measure(piece.x).key("y").measure(piece.y);
  json.key("width").measure(piece.width).key("height").measure(piece.height);
  if (job.solid()) json.key("z").measure(piece.z).key("depth").measure(piece.depth);
  json.key("rotated").boolean(piece.rotated).end_object();
}

void write_bars(JsonWriter& json, const Job& job, const Plan& plan) {
  const bool bins = job.problem == Problem::kBins;
  json.key(name_of(job.problem)).begin_array();
  for (const BarContents& bar : bars_of(job, plan)) {
    json.begin_array();
    for (const Cut& cut : bar) {
      json.begin_object().key("item").whole(cut.item).key("label").text(job.items[cut.item].label);
      json.key("size").measure(cut.size).key(bins ? "offset" : "start").measure(cut.start);
      json.end_object();
    }
    json.end_array();
  }
  json.end_array();
}

}  // namespace

std::string result_json(const Scaling& scaling, const Result& result, const Findings& findings,
                        const Settings& settings, Effort effort) {
  const Job& job = scaling.job();
  JsonWriter json;
  json.begin_object().key("problem").text(name_of(job.problem));
  json.key(json_keys(job.problem).width).measure(job.width);
  if (job.solid()) json.key("depth").measure(job.depth);
  json.key(json_keys(job.problem).height).measure(result.height());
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
  if (job.linear()) {
    write_bars(json, job, result.plan());
  } else {
    json.key("placements").begin_array();
    for (const Placement& piece : result.plan().placements) write_placement(json, job, piece);
    json.end_array();
  }
  return json.end_object().str();
}

std::string length_text(Measure length, Unit unit) {
  return length.to_exact_string() + (unit == Unit::kNone ? "" : ' ' + std::string(name_of(unit)));
}

std::string value_text(Problem problem, Measure height, Unit unit) {
  if (problem == Problem::kBins) return counted(height.numerator(), "bin");
  return (problem == Problem::kMachines ? "Makespan " : "Height ") + length_text(height, unit);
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
      "Sliced (1CBP): height " + scaling.job_height(findings.slicing.height).to_string();
  if (bound == findings.slicing.height) return text + ", proven optimal.";
  return text + (bound > 0 ? ", lower bound " + scaling.job_height(bound).to_string() : "") + '.';
}

std::string result_sentence(const Result& result) {
  const std::string verdict = result.optimal()
                                  ? "proven optimal"
                                  : "at most " + gap_text(result) + " above optimal (lower bound " +
                                        result.lower_bound().to_exact_string() + ")";
  return value_text(result.problem(), result.height(), result.unit()) + ", " + verdict +
         (result.problem() == Problem::kMachines ? ". Idle " : ". Waste ") + waste_text(result) +
         '.';
}

}  // namespace packproof
