#include "core/io/result_text.hpp"

#include <algorithm>
#include <cmath>

#include "core/io/material_results.hpp"
#include "core/io/proof_json.hpp"
#include "core/model/cut_sizes.hpp"
#include "core/text/text.hpp"

namespace packproof {
namespace {

void write_unplaced(JsonWriter& json, const Job& job, const Plan& plan) {
  json.key("unplaced").begin_array();
  for (const auto& [index, quantity] : plan.unplaced) {
    const Item& item = job.items[index];
    json.begin_object().key("item").whole(index).key("label").text(item.label);
    for (const ItemSize& size : job.problem->sizes)
      json.key(size.key).measure(size_on(size.axis, item));
    json.key("quantity").whole(quantity).end_object();
  }
  json.end_array();
}

/// The keys with the pieces, or without `whole` only those that sum them up.
void write_plan_keys(JsonWriter& json, const Job& job, const Plan& plan, bool whole) {
  const ResultFormat& format = job.problem->result;
  if (!job.stock.empty()) write_unplaced(json, job, plan);
  if (format.write_more != nullptr) format.write_more(json, job, plan);
  if (whole) format.write_list(json.key(format.list_key), job, plan);
}

void write_materials(JsonWriter& json, const Scaling& scaling, const Result& result,
                     const Findings& findings) {
  const Job& job = scaling.job();
  json.key("materials").begin_array();
  for (const MaterialResult& own :
       material_results(scaling, result, scaling.material_bounds(), findings)) {
    json.begin_object().key("material").text(own.name);
    if (job.by_material) write_problem(json, job);
    json.key(job.problem->result.value_key)
        .measure(own.plan.value)
        .key("lower_bound")
        .measure(own.lower_bound);
    json.key("status").text(own.optimal() ? "optimal" : "feasible");
    write_plan_keys(json, job, own.plan, job.by_material);
    json.end_object();
  }
  json.end_array();
}

void write_bands(JsonWriter& json, const Job& job) {
  const std::vector<BandLength> bands = band_lengths(job);
  if (bands.empty()) return;
  json.key("banding").begin_array();
  for (const auto& [band, length] : bands)
    json.begin_object().key("band").text(band).key("length").measure(length).end_object();
  json.end_array();
}

}  // namespace

void write_problem(JsonWriter& json, const Job& job) {
  json.key("problem").text(job.problem->name);
  for (const ContainerSize& size : job.problem->container)
    json.key(size.result_key).measure(container_on(size.axis, job));
  if (job.problem->cutting.sawn) json.key("guillotine").boolean(job.guillotine);
  if (job.stages > 0) json.key("stages").whole(job.stages);
  if (job.stock.empty()) return;
  const std::vector<Measure> prices = prices_of(job);
  json.key("stock").begin_array();
  for (std::size_t index = 0; index < prices.size(); ++index) {
    const Stock& stock = job.stock[index];
    json.begin_object();
    json.key(job.problem->sizes.front().key).measure(stock.width);
    if (stock.height > 0) json.key("height").measure(stock.height);
    if (stock.count) json.key("count").whole(*stock.count);
    json.key("price").measure(prices[index]).key("material").text(stock.material).end_object();
  }
  json.end_array();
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
  if (!job.stock.empty()) json.key("stock_runs_out").boolean(result.stock_runs_out());
  write_bands(json, job);
  if (job.by_material || scaling.materials().several())
    write_materials(json, scaling, result, findings);
  if (job.problem->cutting.rolls) return json.end_object().str();
  if (!findings.slicing.empty()) write_slicing(json, scaling, findings);
  if (settings.method == "matrix") write_matrices(json, job, result.plan());
  write_plan_keys(json, job, result.plan(), true);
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

std::string result_value_text(const Result& result) {
  std::string value = value_text(result.kind(), result.value());
  if (!result.problem().cutting.from_stock || *result.kind().counted != 0) return value;
  return counted(sheet_count(result.plan()), result.problem().words.counted) + ", " +
         lower_case(value);
}

std::string verdict_text(const Result& result) {
  if (result.optimal()) return "proven optimal";
  if (!result.complete()) return counted(unplaced_count(result.plan()), "piece") + " left over";
  return result.lower_bound() == 0 ? "not proven"
                                   : "at most " + gap_text(result) + " above optimal";
}

std::string result_sentence(const Result& result) {
  const bool open = result.complete() && !result.optimal();
  return result_value_text(result) + ", " + verdict_text(result) +
         (open ? " (lower bound " + result.lower_bound().to_exact_string() + ")" : "") + ". " +
         result.problem().words.short_waste + ' ' + waste_text(result) + '.';
}

std::string unplaced_text(const Job& job, const Result& result) {
  constexpr std::size_t kMostNamed = 12;
  if (result.complete()) return {};
  std::string text = result.stock_runs_out()
                         ? "The stock cannot hold all pieces."
                         : "No plan was found in which the stock holds all pieces.";
  const std::vector<Unplaced>& unplaced = result.plan().unplaced;
  for (std::size_t index = 0; index < std::min(unplaced.size(), kMostNamed); ++index) {
    text += (index == 0 ? " Left over: " : ", ") + grouped(unplaced[index].quantity) + " of " +
            describe_item(job, unplaced[index].item);
  }
  if (unplaced.size() > kMostNamed)
    text += " and " + counted(unplaced.size() - kMostNamed, "more item");
  return text + '.';
}

}  // namespace packproof
