#pragma once

#include <cstdint>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace packproof {

/// What a word of a heading or a cell can mean.
enum class Meaning : std::uint8_t {
  kWidth,
  kHeight,
  kDepth,
  kLength,
  kSize,
  kQuantity,
  kRotate,
  kLocked,
  kGrain,
  kMaterial,
  kThickness,
  kEnabled,
  kDisabled,
  kKind,
  kBanding,
  kPrice,
  kNesting,
  kLabel,
  kRemark,
  kSerial,
  kFinish,  ///< A colour, a grade or a profile, which also keeps parts apart.
  // These change what the words beside them mean.
  kTotal,
  kRaw,    ///< The size to cut, where there is a finished one too.
  kOther,  ///< Nothing that changes a plan, as an area or holes.
  kNegation,
  kSide,  ///< An edge along the length.
  kEnd,   ///< One along the width.
  // Values.
  kYes,
  kNo,
  kFree,
  kAlong,
  kAcross,
  kPart,
  kStock,
  // Names of the settings above a table.
  kContainer,
  kKerf,
  kMargin,
};

/// A bit for each language of the vocabulary.
using Languages = std::uint16_t;

struct Sense {
  Meaning meaning = Meaning::kOther;
  Languages languages = 0;
};

/// Runs of letters, in lower case and without accents. "EdgeWidth" is two. Apostrophes join, and so
/// does the hyphen of "кол-во".
[[nodiscard]] std::vector<std::string> words_in(std::string_view text);

/// With a blank between each two.
[[nodiscard]] std::string joined(std::span<const std::string> words);

/// Of one such word, or of several that are joined; in English, Russian, Ukrainian, German, French,
/// Spanish, Italian, Portuguese and Polish.
[[nodiscard]] std::span<const Sense> senses_of(const std::string& words);

[[nodiscard]] bool means(const std::string& words, Meaning meaning);

/// Whether a whole cell does. It may also be a sign or a digit, such as ✓ or 0.
[[nodiscard]] bool cell_means(std::string_view cell, Meaning meaning);

}  // namespace packproof
