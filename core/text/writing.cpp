#include "core/text/writing.hpp"

#include <algorithm>
#include <cstdint>
#include <initializer_list>
#include <utility>

#include "core/text/text.hpp"

namespace packproof {
namespace {

using Code = std::uint32_t;

constexpr Code kJoiner = 0x200D;

/// A byte that is no character counts as one, so that every loop ends.
Code take_code(std::string_view& text) {
  const std::string_view before = text;
  if (const auto code = take_character(text)) return *code;
  text = before.substr(1);
  return 0xFFFD;
}

bool within(Code code, std::initializer_list<std::pair<Code, Code>> ranges) {
  return std::any_of(ranges.begin(), ranges.end(),
                     [&](auto range) { return range.first <= code && code <= range.second; });
}

bool is_right_to_left(Code code) {
  return within(code, {{0x590, 0x65F},
                       {0x66E, 0x6EF},
                       {0x6FA, 0x8FF},
                       {0xFB1D, 0xFDFF},
                       {0xFE70, 0xFEFC},
                       {0x10800, 0x10FFF},
                       {0x1E800, 0x1EFFF}});
}

bool is_left_to_right(Code code) {
  return within(code, {{'A', 'Z'},
                       {'a', 'z'},
                       {0xC0, 0xD6},
                       {0xD8, 0xF6},
                       {0xF8, 0x58F},
                       {0x900, 0x1FFF},
                       {0x3040, 0xD7FF},
                       {0x20000, 0x3FFFF}});
}

/// Devanagari to Malayalam: nine blocks of one layout.
bool is_indic(Code code) {
  return within(code, {{0x900, 0xD7F}});
}

/// Marks, vowel signs and modifiers, which belong to the character before them.
bool is_mark(Code code) {
  if (code < 0x300) return false;
  if (is_indic(code)) {
    return within(code % 0x80, {{0, 3}, {0x3A, 0x3C}, {0x3E, 0x4F}, {0x51, 0x57}, {0x62, 0x63}}) ||
           within(code, {{0xA70, 0xA71}, {0xA75, 0xA75}});
  }
  if (within(code, {{0xE00, 0xEFF}}))  // Thai and Lao.
    return within(code % 0x80, {{0x30, 0x3C}, {0x47, 0x4E}});
  return within(code, {{0x300, 0x36F},
                       {0x483, 0x489},
                       {0x1AB0, 0x1AFF},
                       {0x1DC0, 0x1DFF},
                       {0x20D0, 0x20FF},
                       {0xFE20, 0xFE2F}}) ||
         // Hebrew and Arabic.
         within(code, {{0x591, 0x5C7},
                       {0x610, 0x61A},
                       {0x64B, 0x65F},
                       {0x670, 0x670},
                       {0x6D6, 0x6ED},
                       {0x8CA, 0x8FF}}) ||
         // Sinhala, Tibetan, Myanmar and Khmer.
         within(code, {{0xD81, 0xD83},
                       {0xDCA, 0xDDF},
                       {0xDF2, 0xDF3},
                       {0xF71, 0xFBC},
                       {0x102B, 0x103E},
                       {0x17B4, 0x17D3}}) ||
         // The vowels and finals of Hangul, and the voicing marks of kana.
         within(code, {{0x1160, 0x11FF}, {0x3099, 0x309A}, {0xFF9E, 0xFF9F}}) ||
         // Joiners, variation selectors, skin tones and the tags of flags.
         within(code,
                {{0x200C, kJoiner}, {0xFE00, 0xFE0F}, {0x1F3FB, 0x1F3FF}, {0xE0020, 0xE01EF}});
}

/// The joiner, the viramas that make conjuncts, and the vowels that Thai and Lao write first.
bool binds_next(Code code) {
  return (is_indic(code) && code % 0x80 == 0x4D) || code == kJoiner || code == 0x1039 ||
         code == 0x17D2 || within(code, {{0xE40, 0xE44}, {0xEC0, 0xEC4}});
}

bool is_half_of_flag(Code code) {
  return within(code, {{0x1F1E6, 0x1F1FF}});
}

/// Chinese, Japanese and emoji, which have no spaces between words.
bool stands_alone(Code code) {
  return within(code, {{0x2E80, 0x9FFF}, {0xF900, 0xFAFF}, {0xFF00, 0xFF60}, {0x1F000, 0x3FFFF}});
}

/// Between clusters that start with these characters.
bool may_break(Code before, Code after) {
  constexpr std::u32string_view kOpening = U"([（「『【《";
  constexpr std::u32string_view kClosing = U")],.:;!?\"）」』】》、。，：；！？ー";
  constexpr std::u32string_view kSeparating = U" -_–—\u200B";
  const auto among = [](Code code, std::u32string_view set) {
    return set.find(code) != std::u32string_view::npos;
  };
  if (after == ' ' || among(before, kOpening)) return false;
  return among(before, kSeparating) ||
         ((stands_alone(before) || stands_alone(after)) && !among(after, kClosing));
}

std::vector<std::size_t> word_ends(std::string_view text) {
  std::vector<std::size_t> ends;
  std::size_t start = 0;
  Code before = 0;
  for (const std::size_t end : cluster_ends(text)) {
    std::string_view cluster = text.substr(start);
    const Code code = take_code(cluster);
    if (start > 0 && may_break(before, code)) ends.push_back(start);
    before = code;
    start = end;
  }
  ends.push_back(text.size());
  return ends;
}

}  // namespace

bool has_right_to_left(std::string_view text) {
  while (!text.empty()) {
    if (is_right_to_left(take_code(text))) return true;
  }
  return false;
}

bool starts_right_to_left(std::string_view text) {
  while (!text.empty()) {
    const Code code = take_code(text);
    if (is_right_to_left(code)) return true;
    if (is_left_to_right(code)) break;
  }
  return false;
}

std::string isolated(const std::string& label) {
  // NOLINTNEXTLINE(misc-misleading-bidirectional): the last part closes the first.
  return has_right_to_left(label) ? "\u2068" + label + "\u2069" : label;
}

std::vector<std::size_t> cluster_ends(std::string_view text) {
  std::vector<std::size_t> ends;
  Code before = 0;
  bool flag_open = false;
  for (std::string_view rest = text; !rest.empty();) {
    const Code code = take_code(rest);
    const bool closes_flag = flag_open && is_half_of_flag(code);
    const bool joins = is_mark(code) || closes_flag || (binds_next(before) && code != ' ');
    if (ends.empty() || !joins) ends.push_back(0);
    ends.back() = text.size() - rest.size();
    flag_open = is_half_of_flag(code) && !closes_flag;
    before = code;
  }
  return ends;
}

std::string_view fitting_start(std::string_view text, Break where, double room,
                               const TextWidth& width, std::string_view suffix) {
  const std::vector<std::size_t> ends =
      where == Break::kWord ? word_ends(text) : cluster_ends(text);
  const auto start = [&](std::size_t end) {
    while (end > 0 && text[end - 1] == ' ') --end;
    return text.substr(0, end);
  };
  // Joined letters change their shapes, so each try is measured whole.
  const auto too_long = std::partition_point(ends.begin(), ends.end(), [&](std::size_t end) {
    return (suffix.empty() ? width(start(end)) : width(std::string(start(end)).append(suffix))) <=
           room;
  });
  return start(too_long == ends.begin() ? 0 : *(too_long - 1));
}

}  // namespace packproof
