#include "core/io/proof_json.hpp"

#include <algorithm>
#include <string>

#include "core/model/matrices.hpp"

namespace packproof {

void write_certificate(JsonWriter& json, const Scaling& scaling, const Proof& proof) {
  const Certificate& certificate = *proof.certificate;
  const bool across = certificate.axis == Axis::kAcross;
  json.key("certificate").begin_object().key("bound").measure(scaling.job_value(proof.height));
  json.key("slices").text(across ? "across" : "along");
  if (!across) json.key("height").measure(scaling.job_value(certificate.height));
  json.key("unit").whole(certificate.unit);
  for (const bool rotated : {false, true}) {
    json.key(rotated ? "rotated_prices" : "prices").begin_array();
    for (std::size_t item = 0; item < scaling.job().items.size(); ++item)
      json.whole(certificate.prices[scaling.type_of(item)].of(rotated != scaling.is_turned(item)));
    json.end_array();
  }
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
  if (stated.prices.size() != items || stated.rotated_prices.size() != items) return std::nullopt;
  const Measure above_nothing = stated.height - scaling.job_value(0);
  Certificate certificate{stated.axis, 0, stated.unit};
  if (above_nothing > 0)
    certificate.height = whole_steps(above_nothing, scaling.step(Axis::kAlong));
  // Any prices prove something, so where equal items have different ones the last will do.
  certificate.prices.resize(scaling.instance().types.size());
  for (std::size_t item = 0; item < items; ++item) {
    Price& price = certificate.prices[scaling.type_of(item)];
    price = {stated.prices[item], stated.rotated_prices[item]};
    if (scaling.is_turned(item)) std::swap(price.upright, price.turned);
  }
  const auto appraisal = appraise(scaling.instance(), certificate);
  if (!appraisal) return std::nullopt;
  return appraisal->bound > 0 ? scaling.job_value(appraisal->bound) : 0;
}

}  // namespace packproof
