#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <string_view>
#include <vector>

#include "core/model/certificate.hpp"
#include "core/model/instance.hpp"

namespace packproof {

/// How a bound that takes a search or a solver was reached, the easiest to check first.
enum class Argument : std::uint8_t {
  kLp,
  kLpTransposed,
  kLpPatterns,
  kLpSearch,
  kContiguous,
  kSearch,
  kMaterials,     ///< The sum of what is proven of each material.
  kIntegerModel,  ///< The only one that rests on floating point.
};

constexpr std::array<std::string_view, 8> kArgumentNames = {
    "lp", "lp-transposed", "lp-patterns", "lp-search", "contiguous", "search", "materials", "f1"};

[[nodiscard]] constexpr std::string_view name_of(Argument argument) {
  return kArgumentNames[static_cast<std::size_t>(argument)];
}

/// No layout is lower than `height`.
struct Proof {
  Argument argument = Argument::kSearch;
  Length height = 0;
  std::optional<Certificate> certificate = std::nullopt;  ///< For the LP arguments.
};

/// A solution of the contiguous relaxation (1CBP): every piece has its y, and the pieces at any
/// one height are together no wider than the strip. Their x means nothing.
struct Slicing {
  Length height = 0;
  Layout pieces;

  [[nodiscard]] bool empty() const { return pieces.empty(); }
  [[nodiscard]] bool beats(const Slicing& other) const {
    return !empty() && (other.empty() || height < other.height);
  }
};

/// What a search knows besides its best layout. Workers pass it round whole.
struct Findings {
  std::vector<Proof> proofs;  ///< The strongest of each argument, in their order.
  Slicing slicing = {};
  std::vector<Length> by_material = {};  ///< A bound for each, if there are several.

  /// Keeps the better of each part, and says whether any was better in `other`.
  bool merge(const Findings& other);

  [[nodiscard]] const Proof* find(Argument argument) const;

  /// What this argument proves, or any; 0 for nothing.
  [[nodiscard]] Length proven_by(Argument argument) const;
  [[nodiscard]] Length lower_bound() const;

  /// The strongest proof that has a certificate, or null.
  [[nodiscard]] const Proof* best_certified() const;
};

/// Whether the slicing has every piece once, stays within the width, and states its height.
[[nodiscard]] bool is_slicing_of(const StripInstance& instance, const Slicing& slicing);

/// Findings that hold. Each part is worked through once, when it is new.
class VerifiedFindings {
 public:
  /// Takes what is better in `more`, and says whether any was. Throws std::logic_error, which means
  /// a bug in a solver, if a certificate does not prove its height or the slicing is none. It then
  /// keeps nothing.
  bool learn(const StripInstance& instance, const Findings& more);

  [[nodiscard]] const Findings& findings() const { return findings_; }

  /// Requires a proof by this argument that has a certificate.
  [[nodiscard]] const Appraisal& appraisal(Argument argument) const {
    return appraisals_[static_cast<std::size_t>(argument)];
  }

 private:
  Findings findings_;
  std::array<Appraisal, kArgumentNames.size()> appraisals_;
};

/// Throws likewise.
inline void verify(const StripInstance& instance, const Findings& findings) {
  VerifiedFindings().learn(instance, findings);
}

}  // namespace packproof
