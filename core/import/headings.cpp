#include "core/import/headings.hpp"

#include <algorithm>
#include <array>
#include <cstddef>
#include <initializer_list>
#include <span>
#include <utility>

#include "core/io/amount.hpp"
#include "core/model/input_error.hpp"
#include "core/text/text.hpp"

namespace packproof {
namespace {

constexpr std::array<std::string_view, 22> kRoleNames = {
    "width",    "height", "depth",       "length",     "size",      "quantity",
    "rotate",   "locked", "grain",       "material",   "thickness", "enabled",
    "disabled", "kind",   "length-edge", "width-edge", "edges",     "price",
    "nesting",  "label",  "skip",        "skip"};

/// Where a heading has words for several roles, the first of these wins.
constexpr std::array<std::pair<Meaning, Role>, 21> kRoleOfMeaning{
    {{Meaning::kNesting, Role::kNesting},     {Meaning::kBanding, Role::kEdges},
     {Meaning::kThickness, Role::kThickness}, {Meaning::kPrice, Role::kPrice},
     {Meaning::kWidth, Role::kWidth},         {Meaning::kHeight, Role::kHeight},
     {Meaning::kDepth, Role::kDepth},         {Meaning::kLength, Role::kLength},
     {Meaning::kSize, Role::kSize},           {Meaning::kQuantity, Role::kQuantity},
     {Meaning::kLocked, Role::kLocked},       {Meaning::kRotate, Role::kRotate},
     {Meaning::kGrain, Role::kGrain},         {Meaning::kMaterial, Role::kMaterial},
     {Meaning::kFinish, Role::kMaterial},     {Meaning::kEnabled, Role::kEnabled},
     {Meaning::kDisabled, Role::kDisabled},   {Meaning::kKind, Role::kKind},
     {Meaning::kLabel, Role::kLabel},         {Meaning::kRemark, Role::kLabel},
     {Meaning::kSerial, Role::kSerial}}};

/// "Materialname" and "Zuschnittlänge" are two words each.
void split_compound(std::vector<std::string>& words, std::size_t place) {
  constexpr std::size_t kShortestPart = 3;
  constexpr std::size_t kShortestEnding = 5;
  const std::string word = words[place];
  if (!senses_of(word).empty()) return;
  for (std::size_t at = kShortestPart; at + kShortestPart <= word.size(); ++at) {
    const std::string end = word.substr(at);
    const bool measures = end.size() >= kShortestEnding &&
                          (means(end, Meaning::kLength) || means(end, Meaning::kWidth) ||
                           means(end, Meaning::kThickness));
    if (senses_of(end).empty() || (!measures && senses_of(word.substr(0, at)).empty())) continue;
    words[place].resize(at);
    words.push_back(end);
    return;
  }
}

/// The words of a heading, and what they mean together.
class Wording {
 public:
  explicit Wording(std::vector<std::string> words) : words_(std::move(words)) {
    if (const std::string all = joined(words_); words_.size() > 1 && has_role(all)) words_ = {all};
    for (std::size_t place = words_.size(); place-- > 0;) split_compound(words_, place);
  }

  [[nodiscard]] std::size_t size() const { return words_.size(); }

  /// The languages in which a word has the meaning. A single letter counts only if it is alone, or
  /// with `letters`.
  [[nodiscard]] Languages has(Meaning meaning, bool letters = false) const {
    Languages languages = 0;
    for (const std::string& word : words_) {
      std::string_view rest = word;
      take_character(rest);
      if (rest.empty() && words_.size() > 1 && !letters) continue;
      for (const Sense sense : senses_of(word))
        languages |= sense.meaning == meaning ? sense.languages : 0;
    }
    return languages;
  }

  [[nodiscard]] bool any(std::initializer_list<Meaning> meanings, bool letters = false) const {
    return std::any_of(meanings.begin(), meanings.end(),
                       [&](Meaning meaning) { return has(meaning, letters) != 0; });
  }

 private:
  static bool has_role(const std::string& words) {
    const std::span<const Sense> senses = senses_of(words);
    return std::any_of(senses.begin(), senses.end(),
                       [](Sense sense) { return sense.meaning <= Meaning::kFinish; });
  }

  std::vector<std::string> words_;
};

Role edge_role(const Wording& wording) {
  if (wording.any({Meaning::kThickness, Meaning::kMaterial, Meaning::kFinish, Meaning::kPrice}))
    return Role::kSkip;
  if (wording.any({Meaning::kWidth, Meaning::kEnd}, true)) return Role::kWidthEdge;
  return wording.any({Meaning::kLength, Meaning::kHeight, Meaning::kSide, Meaning::kDepth}, true)
             ? Role::kLengthEdge
             : Role::kEdges;
}

/// "Name" beats "Part name", and that "Description", "Cabinet name" and "Part no".
int label_sureness(const Wording& wording) {
  const bool label = wording.has(Meaning::kLabel) != 0;
  if (wording.size() == 1) return label ? Heading::kPreferred + 1 : Heading::kExact;
  if (wording.any({Meaning::kSerial, Meaning::kOther})) return Heading::kHint;
  if (!label) return Heading::kWord;
  return wording.has(Meaning::kRemark) != 0 ? Heading::kPreferred : Heading::kWord + 1;
}

/// Lets the other words change what the first in kRoleOfMeaning says.
void qualify(Heading& heading, const Wording& wording) {
  const Role role = heading.role;
  const bool total = wording.has(Meaning::kTotal) != 0;
  const bool of_stock = wording.has(Meaning::kStock) != 0;
  if (role == Role::kLabel) {
    heading.sureness = label_sureness(wording);
  } else if (wording.has(Meaning::kOther) != 0 || (total && role != Role::kQuantity) ||
             (role == Role::kMaterial && wording.has(Meaning::kRemark) != 0 &&
              wording.has(Meaning::kPart) == 0)) {
    heading = {.harmless = true};
  } else if (of_stock && role <= Role::kQuantity) {
    heading = {};
  } else if (role == Role::kEdges) {
    heading.role = edge_role(wording);
    heading.harmless = heading.role == Role::kSkip;
  } else if (role == Role::kMaterial && wording.has(Meaning::kKind) != 0) {
    heading.role = Role::kKind;
    heading.other_role = Role::kMaterial;
  } else if (role == Role::kMaterial && wording.has(Meaning::kMaterial) == 0) {
    heading.sureness = Heading::kHint;
  } else if (role == Role::kRotate && wording.has(Meaning::kNegation) != 0) {
    heading.role = Role::kLocked;
  } else if (total || (is_size(role) && wording.has(Meaning::kRaw) != 0)) {
    heading.sureness = Heading::kPreferred;
  }
}

Heading heading_of(std::vector<std::string> words) {
  if (words == std::vector<std::string>{"x"}) return {Role::kWidth, Heading::kHint};
  if (words == std::vector<std::string>{"y"}) return {Role::kHeight, Heading::kHint};
  const Wording wording(std::move(words));
  Heading heading{.sureness = wording.size() == 1 ? Heading::kExact : Heading::kWord};
  for (const auto& [meaning, role] : kRoleOfMeaning) {
    const Languages languages = wording.has(meaning);
    if (languages == 0) continue;
    if (heading.role == Role::kSkip) {
      heading.role = role;
      heading.languages = languages;
    } else if (wording.size() == 1 && heading.other_role == Role::kSkip && role != heading.role) {
      heading.other_role = role;
      heading.other_languages = languages;
    }
  }
  if (heading.role != Role::kSkip) {
    qualify(heading, wording);
  } else if (wording.size() == 1 && wording.has(Meaning::kStock) != 0) {
    // Such a column names the material, unless it only numbers the sheets.
    heading = {.other_role = Role::kMaterial, .harmless = true};
  } else {
    heading = {.harmless = wording.any({Meaning::kOther, Meaning::kTotal})};
  }
  return heading;
}

}  // namespace

Heading column_headed(std::string_view text) {
  if (text == "#" || text.starts_with("№")) return {Role::kSerial, Heading::kExact};
  // What stands in brackets is mostly a unit or a legend, such as "(0=No / 1=Yes)".
  const std::size_t bracket = std::min(text.find_first_of("(["), text.size());
  std::array parts = {words_in(text.substr(0, bracket)), words_in(text.substr(bracket))};
  Unit unit = text.find("(\")") != std::string_view::npos ? Unit::kInch : Unit::kNone;
  for (std::vector<std::string>& words : parts) {
    // The last such word is the unit, as in "width in mm".
    std::erase_if(words, [&](const std::string& word) {
      const auto named = unit_named(word);
      unit = named.value_or(unit);
      return named.has_value();
    });
  }
  if (text.ends_with('#')) parts[0].emplace_back("number");
  Heading heading = heading_of(parts[0]);
  const auto has_in_brackets = [&](Meaning meaning) {
    return parts[1].size() == 1 && means(parts[1][0], meaning);
  };
  if ((heading.role == Role::kSkip && !heading.harmless) || has_in_brackets(Meaning::kRaw) ||
      has_in_brackets(Meaning::kTotal)) {
    parts[0].insert(parts[0].end(), parts[1].begin(), parts[1].end());
    heading = heading_of(parts[0]);
  }
  heading.unit = unit;
  return heading;
}

std::string_view name_of(Role role) {
  return kRoleNames[static_cast<std::size_t>(role)];
}

std::vector<Column> parse_columns(std::string_view text) {
  std::vector<Column> columns;
  while (!text.empty()) {
    const std::string_view name = trim(take_until(text, ','));
    const Heading heading = column_headed(name);
    const auto named = static_cast<std::size_t>(
        std::find(kRoleNames.begin(), kRoleNames.end(), name) - kRoleNames.begin());
    columns.push_back(
        {named < kRoleNames.size() ? static_cast<Role>(named) : heading.role, heading.unit});
    if (name == "skip") columns.back().role = Role::kSkip;
    if (columns.back().role == Role::kSkip && name != "skip" && !name.empty())
      throw InputError("--columns has no " + in_quotes(name) +
                       "; name each column as width, height, length, depth, size, quantity, label, "
                       "rotate, grain, material, thickness, enabled, kind, edges or skip");
  }
  return columns;
}

std::string columns_text(const std::vector<Column>& columns) {
  std::string text;
  for (const Column& column : columns)
    text.append(text.empty() ? "" : ",")
        .append(name_of(column.is_length ? Role::kLength : column.role));
  return text;
}

bool says_total(std::string_view cell) {
  const std::vector<std::string> words = words_in(cell);
  return !words.empty() && words.size() <= 3 &&
         (means(words[0], Meaning::kTotal) || means(words.back(), Meaning::kTotal));
}

}  // namespace packproof
