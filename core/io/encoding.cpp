#include "core/io/encoding.hpp"

#include <algorithm>
#include <utility>

#include "core/model/input_error.hpp"
#include "core/text/text.hpp"

namespace packproof {
namespace {

/// The characters of the bytes from 128 on.
constexpr std::array<std::u16string_view, 3> kCodePages = {
    u"€\uFFFD‚\uFFFD„…†‡\uFFFD‰Š‹ŚŤŽŹ\uFFFD‘’“”•–—\uFFFD™š›śťžź"
    u"\u00A0ˇ\u02D8Ł¤Ą¦§¨©Ş«¬\u00AD®Ż°±\u02DBł´µ¶·¸ąş»Ľ\u02DDľż"
    u"ŔÁÂĂÄĹĆÇČÉĘËĚÍÎĎĐŃŇÓÔŐÖ×ŘŮÚŰÜÝŢß"
    u"ŕáâăäĺćçčéęëěíîďđńňóôőö÷řůúűüýţ\u02D9",
    u"ЂЃ‚ѓ„…†‡€‰Љ‹ЊЌЋЏђ‘’“”•–—\uFFFD™љ›њќћџ"
    u"\u00A0ЎўЈ¤Ґ¦§Ё©Є«¬\u00AD®Ї°±Ііґµ¶·ё№є»јЅѕї"
    u"АБВГДЕЖЗИЙКЛМНОПРСТУФХЦЧШЩЪЫЬЭЮЯ"
    u"абвгдежзийклмнопрстуфхцчшщъыьэюя",
    u"€\uFFFD‚ƒ„…†‡ˆ‰Š‹Œ\uFFFDŽ\uFFFD\uFFFD‘’“”•–—\u02DC™š›œ\uFFFDžŸ"
    u"\u00A0¡¢£¤¥¦§¨©ª«¬\u00AD®¯°±²³´µ¶·¸¹º»¼½¾¿"
    u"ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏÐÑÒÓÔÕÖ×ØÙÚÛÜÝÞß"
    u"àáâãäåæçèéêëìíîïðñòóôõö÷øùúûüýþÿ"};

enum class Utf16 : std::uint8_t { kNo, kLittle, kBig };

/// By its mark, or by the zero that goes with each of the first few ASCII characters.
Utf16 utf16_order(std::string_view bytes) {
  if (bytes.starts_with("\xFF\xFE")) return Utf16::kLittle;
  if (bytes.starts_with("\xFE\xFF")) return Utf16::kBig;
  const auto zero = [&](std::size_t at) { return bytes[at] == 0; };
  if (bytes.size() < 6 || bytes.size() % 2 != 0) return Utf16::kNo;
  for (std::size_t at = 0; at < 6; ++at) {
    if (zero(at) != (zero(0) == (at % 2 == 0))) return Utf16::kNo;
  }
  return zero(0) ? Utf16::kBig : Utf16::kLittle;
}

std::string from_utf16(std::string_view bytes, bool big_endian) {
  if (bytes.size() % 2 != 0) throw InputError("the UTF-16 text is cut off in a character");
  const auto unit = [&](std::size_t at) -> std::uint32_t {
    const auto first = static_cast<unsigned char>(bytes[at]);
    const auto second = static_cast<unsigned char>(bytes[at + 1]);
    return big_endian ? first * 256U + second : second * 256U + first;
  };
  std::string text;
  for (std::size_t at = 0; at < bytes.size(); at += 2) {
    std::uint32_t code = unit(at);
    if (code >> 10U == 0x36 && at + 2 < bytes.size() && unit(at + 2) >> 10U == 0x37) {
      at += 2;
      code = 0x10000 + ((code & 0x3FFU) << 10U) + (unit(at) & 0x3FFU);
    }
    append_utf8(text, code);
  }
  return text;
}

char16_t letter_of(char byte, CodePage page) {
  const auto code = static_cast<unsigned char>(byte);
  return code < 0x80 ? code : kCodePages[static_cast<std::size_t>(page)][code - 0x80U];
}

void refuse_other_files(std::string_view bytes) {
  constexpr std::string_view kInstead = "; give the sizes as text, CSV, .xlsx or .ods";
  for (const std::string_view start : {"\x89PNG", "\xFF\xD8\xFF", "GIF8", "RIFF"}) {
    if (bytes.starts_with(start))
      throw InputError("this is a picture, not a text file" + std::string(kInstead));
  }
  if (bytes.starts_with("%PDF"))
    throw InputError("this is a PDF, not a text file" + std::string(kInstead));
  const auto control = [](char byte) { return static_cast<unsigned char>(byte) < '\t'; };
  const auto first = std::find_if(bytes.begin(), bytes.end(), control);
  if (first == bytes.end()) return;
  throw InputError("line " + std::to_string(1 + std::count(bytes.begin(), first, '\n')) +
                   " has a control character, so this is not a text file" + std::string(kInstead));
}

/// Words of Cyrillic letters alone, with no capital after a small letter.
bool reads_as_cyrillic(std::string_view bytes) {
  constexpr std::u16string_view kSigns = u"«»–—№°“”„’…\u00A0";
  bool has_word = false;
  char16_t before = ' ';
  for (const char byte : bytes) {
    const char16_t letter = letter_of(byte, CodePage::k1251);
    const auto cyrillic = [](char16_t code) {
      return (0x410 <= code && code < 0x450) ||
             std::u16string_view(u"ЁёЄєІіЇїҐґЎў").find(code) != std::u16string_view::npos;
    };
    const auto latin = [](char16_t code) { return 'a' <= (code | 0x20U) && (code | 0x20U) <= 'z'; };
    const bool small_before = 0x430 <= before && before < 0x460;
    if (letter >= 0x80 && !cyrillic(letter) && kSigns.find(letter) == std::u16string_view::npos)
      return false;
    if ((cyrillic(letter) && latin(before)) || (small_before && cyrillic(letter) && letter < 0x430))
      return false;
    has_word = has_word || (cyrillic(letter) && cyrillic(before));
    before = letter;
  }
  return has_word;
}

/// Accented letters and signs that come singly or in pairs.
bool reads_as_western(std::string_view bytes) {
  int run = 0;
  for (const char byte : bytes) {
    run = static_cast<unsigned char>(byte) < 0x80 ? 0 : run + 1;
    if (run > 2 || letter_of(byte, CodePage::k1252) == u'\uFFFD') return false;
  }
  return true;
}

std::string normalise(std::string_view rest) {
  constexpr char kEndOfFile = 0x1A;  // DOS editors end a file with it.
  if (rest.ends_with(kEndOfFile)) rest.remove_suffix(1);
  refuse_other_files(rest);
  return plain_text(rest);
}

}  // namespace

bool is_unicode(std::string_view bytes) {
  if (bytes.size() > kMaxTextBytes) throw InputError("the input is larger than the limit of 64 MB");
  if (utf16_order(bytes) != Utf16::kNo) return true;
  refuse_other_files(bytes);
  return is_utf8(bytes);
}

std::optional<CodePage> likely_code_page(std::string_view bytes) {
  if (reads_as_cyrillic(bytes)) return CodePage::k1251;
  for (std::string_view rest = bytes; !rest.empty();) {
    const auto code = take_character(rest);
    if (!code) rest.remove_prefix(1);
    if (code >= 0x80U) return std::nullopt;  // Partly UTF-8.
  }
  return reads_as_western(bytes) ? std::optional(CodePage::k1252) : std::nullopt;
}

std::size_t first_foreign_line(std::string_view bytes) {
  std::size_t line = 1;
  while (!bytes.empty() && is_utf8(take_until(bytes, '\n'))) ++line;
  return line;
}

std::string plain_text(std::string_view rest) {
  std::string text;
  text.reserve(rest.size());
  while (!rest.empty()) {
    if (rest.starts_with("\r\n")) rest.remove_prefix(1);
    const auto code = take_character(rest);
    if (!code) {
      throw InputError("line " + std::to_string(1 + std::count(text.begin(), text.end(), '\n')) +
                       ": the text is not UTF-8; save the file as UTF-8");
    }
    if (*code == '\r') {
      text += '\n';
    } else if (*code == 0xA0 || *code == 0x202F || *code == 0x2009) {
      text += ' ';
    } else if (*code == 0xFF0E || (0xFF10 <= *code && *code <= 0xFF19)) {
      text += static_cast<char>(*code - 0xFEE0);  // Full-width digits.
    } else if (*code != 0xFEFF) {
      append_utf8(text, *code);
    }
  }
  return text;
}

std::string decode_text(std::string_view bytes, std::optional<CodePage> page) {
  if (!is_unicode(bytes) && page) {
    std::string text;
    for (const char byte : bytes) append_utf8(text, letter_of(byte, *page));
    return normalise(text);
  }
  const Utf16 order = utf16_order(bytes);
  return order == Utf16::kNo ? normalise(bytes)
                             : normalise(from_utf16(bytes, order == Utf16::kBig));
}

}  // namespace packproof
