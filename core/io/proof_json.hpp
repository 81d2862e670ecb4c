#pragma once

#include <optional>

#include "core/io/claim.hpp"
#include "core/model/findings.hpp"
#include "core/model/scaling.hpp"
#include "core/text/json_writer.hpp"

namespace packproof {

// The parts of a result's JSON that say why it is as good as it is. Each adds keys to an open
// object.

/// `certificate`. Requires a proof that has one.
void write_certificate(JsonWriter& json, const Scaling& scaling, const Proof& proof);

/// `proof`, which names what the lower bound rests on, and the strongest `certificate`, if any.
void write_proof(JsonWriter& json, const Scaling& scaling, const Findings& findings,
                 Measure lower_bound);

/// `sliced`. Requires a slicing.
void write_slicing(JsonWriter& json, const Scaling& scaling, const Findings& findings);

/// `matrices`.
void write_matrices(JsonWriter& json, const Job& job, const Plan& plan);

/// The lower bound that a stated certificate proves, or 0. Nothing if it does not suit the job or
/// is too large to work through.
[[nodiscard]] std::optional<Measure> bound_proven_by(const Scaling& scaling,
                                                     const StatedCertificate& stated);

}  // namespace packproof
