#include "core/io/proof_json.hpp"

#include <algorithm>
#include <string>

#include "core/model/matrices.hpp"

namespace packproof {

void write_certificate(JsonWriter& json, const Scaling& scaling, const Proof& proof) {
  const Certificate& certificate = *proof.certificate;
  const bool across = certificate.axis == Axis::kAcross;
  const bool lanes = !certificate.lane_prices.empty();
  const auto write_prices = [&](const std::string& prefix, const std::vector<Price>& prices,
                                Length unit) {
    json.key(prefix + "unit").whole(unit);
    for (const bool rotated : {false, true}) {
      json.key((rotated ? "rotated_" : "") + prefix + "prices").begin_array();
      for (std::size_t item = 0; item < scaling.job().items.size(); ++item)
        json.whole(prices[scaling.type_of(item)].of(rotated != scaling.is_turned(item)));
      json.end_array();
    }
  };
  json.key("certificate").begin_object().key("bound").measure(scaling.job_value(proof.height));
  if (scaling.job().stock.empty()) {
    json.key("slices").text(across ? "across" : "along");
  } else {
    json.key("slices").text(lanes ? "both" : "none");
  }
  if (!across) json.key("height").measure(scaling.job_value(certificate.height));
  write_prices("", certificate.prices, certificate.unit);
  if (lanes) write_prices("lane_", certificate.lane_prices, certificate.lane_unit);
  json.end_object();
}

void write_proof(JsonWriter& json, const Scaling& scaling, const Findings& findings,
                 Measure lower_bound) {
  const auto deciding = std::find_if(
      findings.proofs.begin(), findings.proofs.end(),
      [&](const Proof& proof) { return scaling.job_value(proof.height) >= lower_bound; });
  const bool quick = deciding == findings.proofs.end();
  json.key("proof").begin_object().key("by").text(quick ? "quick" : name_of(deciding->argument));
  json.key("trusts_mip").boolean(!quick && deciding->argument == Argument::kIntegerModel);
  json.end_object();
  if (const Proof* proof = findings.best_certified()) write_certificate(json, scaling, *proof);
}

void write_slicing(JsonWriter& json, const Scaling& scaling, const Findings& findings) {
  const Length bound = findings.proven_by(Argument::kContiguous);
  const Plan plan = scaling.to_plan(findings.slicing.pieces);
  json.key("sliced").begin_object().key("height").measure(plan.value);
  json.key("lower_bound").measure(bound > 0 ? scaling.job_value(bound) : 0);
  json.key("status").text(bound == findings.slicing.height ? "optimal" : "feasible");
  json.key("pieces").begin_array();
  for (const Placement& piece : plan.placements) {
    json.begin_object().key("item").whole(piece.item).key("y").measure(piece.y);
    json.key("width").measure(piece.width).key("height").measure(piece.height);
    json.key("rotated").boolean(piece.rotated).end_object();
  }
  json.end_array().end_object();
}

void write_matrices(JsonWriter& json, const Job& job, const Plan& plan) {
  json.key("matrices").begin_object();
  for (const PackingMatrix& matrix : packing_matrices(job, plan)) {
    json.key(matrix.axis).begin_object().key("vector").begin_array();
    for (const Measure band : matrix.bands) json.measure(band);
    json.end_array().key("rows").begin_array();
    for (std::size_t row = 0; row < matrix.rows.size(); ++row) {
      json.begin_array();
      for (std::size_t band = 0; band < matrix.bands.size(); ++band)
        json.whole(matrix.crosses(row, band) ? 1 : 0);
      json.end_array();
    }
    json.end_array().end_object();
  }
  json.end_object();
}

std::optional<Measure> bound_proven_by(const Scaling& scaling, const StatedCertificate& stated) {
  const std::size_t items = scaling.job().items.size();
  const auto by_type = [&](const StatedPrices& given, std::vector<Price>& prices) {
    if (given.upright.size() != items || given.rotated.size() != items) return false;
    // Any prices prove something, so where equal items have different ones the last will do.
    prices.resize(scaling.instance().types.size());
    for (std::size_t item = 0; item < items; ++item) {
      Price& price = prices[scaling.type_of(item)];
      price = {given.upright[item], given.rotated[item]};
      if (scaling.is_turned(item)) std::swap(price.upright, price.turned);
    }
    return true;
  };
  const Measure above_nothing = stated.height - scaling.job_value(0);
  Certificate certificate{
      .axis = stated.axis, .unit = stated.prices.unit, .lane_unit = stated.lanes.unit};
  if (above_nothing > 0)
    certificate.height = whole_steps(above_nothing, scaling.step(Axis::kAlong));
  if (!by_type(stated.prices, certificate.prices) ||
      (!stated.lanes.upright.empty() && !by_type(stated.lanes, certificate.lane_prices)))
    return std::nullopt;
  const auto appraisal = appraise(scaling.instance(), certificate);
  if (!appraisal) return std::nullopt;
  return appraisal->bound > 0 ? scaling.job_value(appraisal->bound) : 0;
}

}  // namespace packproof
