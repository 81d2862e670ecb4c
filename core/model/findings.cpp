#include "core/model/findings.hpp"

#include <algorithm>
#include <map>
#include <stdexcept>

namespace packproof {

bool Findings::merge(const Findings& other) {
  bool gained = false;
  for (const Proof& proof : other.proofs) {
    if (proof.height <= proven_by(proof.argument)) continue;
    gained = true;
    const auto place = std::find_if(proofs.begin(), proofs.end(), [&](const Proof& own) {
      return own.argument >= proof.argument;
    });
    if (place != proofs.end() && place->argument == proof.argument) {
      *place = proof;
    } else {
      proofs.insert(place, proof);
    }
  }
  by_material.resize(std::max(by_material.size(), other.by_material.size()));
  for (std::size_t index = 0; index < other.by_material.size(); ++index) {
    gained = gained || other.by_material[index] > by_material[index];
    by_material[index] = std::max(by_material[index], other.by_material[index]);
  }
  if (other.slicing.beats(slicing)) {
    slicing = other.slicing;
    gained = true;
  }
  return gained;
}

const Proof* Findings::find(Argument argument) const {
  for (const Proof& proof : proofs) {
    if (proof.argument == argument) return &proof;
  }
  return nullptr;
}

Length Findings::proven_by(Argument argument) const {
  const Proof* proof = find(argument);
  return proof != nullptr ? proof->height : 0;
}

Length Findings::lower_bound() const {
  Length bound = 0;
  for (const Proof& proof : proofs) bound = std::max(bound, proof.height);
  return bound;
}

const Proof* Findings::best_certified() const {
  const Proof* best = nullptr;
  for (const Proof& proof : proofs) {
    if (proof.certificate && (best == nullptr || proof.height > best->height)) best = &proof;
  }
  return best;
}

bool is_slicing_of(const StripInstance& instance, const Slicing& slicing) {
  std::vector<std::int64_t> placed(instance.types.size());
  std::map<Length, Length> changes;
  for (const Piece& piece : slicing.pieces) {
    const ItemType& type = instance.types[piece.type];
    if (piece.y < 0 || (piece.rotated && !type.may_rotate)) return false;
    ++placed[piece.type];
    changes[piece.y] += type.placed_width(piece.rotated);
    changes[top_of(instance, piece)] -= type.placed_width(piece.rotated);
  }
  Length used = 0;
  for (const auto& change : changes) {
    used += change.second;
    if (used > instance.width) return false;
  }
  for (std::size_t index = 0; index < placed.size(); ++index) {
    if (placed[index] != instance.types[index].count) return false;
  }
  return slicing.height == height_of(instance, slicing.pieces);
}

bool VerifiedFindings::learn(const StripInstance& instance, const Findings& more) {
  auto appraisals = appraisals_;
  for (const Proof& proof : more.proofs) {
    if (!proof.certificate || proof.height <= findings_.proven_by(proof.argument)) continue;
    const auto appraisal = appraise(instance, *proof.certificate);
    if (!appraisal || appraisal->bound < proof.height)
      throw std::logic_error("a certificate does not prove its bound");
    appraisals[static_cast<std::size_t>(proof.argument)] = *appraisal;
  }
  if (more.slicing.beats(findings_.slicing) && !is_slicing_of(instance, more.slicing))
    throw std::logic_error("the checker refused a sliced solution");
  appraisals_ = appraisals;
  return findings_.merge(more);
}

}  // namespace packproof
