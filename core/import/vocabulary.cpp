#include "core/import/vocabulary.hpp"

#include <algorithm>
#include <cstddef>
#include <map>

#include "core/import/vocabulary_data.hpp"
#include "core/text/text.hpp"

namespace packproof {
namespace {

constexpr std::size_t kLongestHeading = 200;

/// The letters from U+00E0 to U+017F without their accents.
constexpr std::string_view kPlainLetters =
    "aaaaaaaceeeeiiiidnooooo.ouuuuyty"
    "aaaaaaccccccccddddeeeeeeeeeegggggggghhhhiiiiiiiiiiiijjkkkllllllllllnnnnnnnnnoooooooo"
    "rrrrrrssssssssttttttuuuuuuuuuuuuwwyyyzzzzzzs";

void append_plain(std::string& word, std::uint32_t code) {
  constexpr std::uint32_t kFirstAccented = 0xE0;
  constexpr std::uint32_t kSharpS = 0xDF;
  constexpr std::uint32_t kYo = 0x451;
  constexpr std::uint32_t kYe = 0x435;
  if (code == kSharpS) {
    word += "ss";
  } else if (code >= kFirstAccented && code - kFirstAccented < kPlainLetters.size()) {
    word += kPlainLetters[code - kFirstAccented];
  } else {
    append_utf8(word, code == kYo ? kYe : code);
  }
}

/// Its words, or if it has none or has a digit, the text itself.
std::string key_of(std::string_view text) {
  const std::string words = joined(words_in(text));
  const bool literal = words.empty() || text.find_first_of("0123456789") != std::string_view::npos;
  return literal ? std::string(trim(text)) : words;
}

const std::map<std::string, std::vector<Sense>>& dictionary() {
  static const auto entries = [] {
    std::map<std::string, std::vector<Sense>> all;
    for (std::size_t language = 0; language < kVocabulary.size(); ++language) {
      for (std::string_view lines = kVocabulary[language]; !lines.empty();) {
        std::string_view line = take_until(lines, '\n');
        const std::string_view name = take_until(line, ':');
        std::uint8_t meaning = 0;
        for (std::string_view names = kMeaningNames; !names.empty() && take_word(names) != name;)
          ++meaning;
        while (!line.empty())
          all[key_of(take_until(line, ','))].push_back(
              {static_cast<Meaning>(meaning), static_cast<Languages>(1U << language)});
      }
    }
    return all;
  }();
  return entries;
}

}  // namespace

std::vector<std::string> words_in(std::string_view text) {
  std::string spaced;
  for (const char letter : text.substr(0, kLongestHeading)) {
    if (letter >= 'A' && letter <= 'Z' && !spaced.empty() && spaced.back() >= 'a' &&
        spaced.back() <= 'z')
      spaced += ' ';
    spaced += letter;
  }
  const std::string lower = lower_case(spaced);
  std::vector<std::string> words(1);
  for (std::string_view rest = lower; !rest.empty();) {
    const bool letter =
        starts_with_letter(rest) && !rest.starts_with("（") && !rest.starts_with("）");
    const std::uint32_t code = *take_character(rest);
    const bool joins = code == '\'' || code == 0x2019 ||
                       (code == '-' && words.back().size() <= 6 && !words.back().empty() &&
                        words.back()[0] == '\xD0');
    if (letter) {
      append_plain(words.back(), code);
    } else if (!joins && !words.back().empty()) {
      words.emplace_back();
    }
  }
  if (words.back().empty()) words.pop_back();
  return words;
}

std::string joined(std::span<const std::string> words) {
  std::string text;
  for (const std::string& word : words) text.append(text.empty() ? "" : " ").append(word);
  return text;
}

std::span<const Sense> senses_of(const std::string& words) {
  const auto found = dictionary().find(words);
  return found != dictionary().end() ? found->second : std::span<const Sense>();
}

bool means(const std::string& words, Meaning meaning) {
  const std::span<const Sense> senses = senses_of(words);
  return std::any_of(senses.begin(), senses.end(),
                     [meaning](Sense sense) { return sense.meaning == meaning; });
}

bool cell_means(std::string_view cell, Meaning meaning) {
  constexpr std::size_t kLongestValue = 40;
  return cell.size() <= kLongestValue && means(key_of(cell), meaning);
}

}  // namespace packproof
