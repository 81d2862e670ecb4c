#include "core/io/amount.hpp"

#include <algorithm>
#include <array>
#include <utility>

#include "core/model/input_error.hpp"
#include "core/model/job.hpp"
#include "core/text/text.hpp"

namespace packproof {
namespace {

constexpr std::string_view kDigits = "0123456789";

struct UnitWord {
  std::string_view word;
  Unit unit;
};

/// Where one begins another, the longer comes first.
constexpr std::array<UnitWord, 9> kUnitSigns{{{"\"", Unit::kInch},
                                              {"''", Unit::kInch},
                                              {"″", Unit::kInch},
                                              {"”", Unit::kInch},
                                              {"“", Unit::kInch},
                                              {"’’", Unit::kInch},
                                              {"'", Unit::kFoot},
                                              {"′", Unit::kFoot},
                                              {"’", Unit::kFoot}}};
constexpr std::array<UnitWord, 20> kUnitWords{{{"mm", Unit::kMillimetre},
                                               {"мм", Unit::kMillimetre},
                                               {"millimetres", Unit::kMillimetre},
                                               {"millimeters", Unit::kMillimetre},
                                               {"cm", Unit::kCentimetre},
                                               {"см", Unit::kCentimetre},
                                               {"centimetres", Unit::kCentimetre},
                                               {"centimeters", Unit::kCentimetre},
                                               {"m", Unit::kMetre},
                                               {"м", Unit::kMetre},
                                               {"metres", Unit::kMetre},
                                               {"meters", Unit::kMetre},
                                               {"in", Unit::kInch},
                                               {"inch", Unit::kInch},
                                               {"inches", Unit::kInch},
                                               {"дюйм", Unit::kInch},
                                               {"ft", Unit::kFoot},
                                               {"foot", Unit::kFoot},
                                               {"feet", Unit::kFoot},
                                               {"фут", Unit::kFoot}}};

struct Vulgar {
  std::string_view sign;
  int numerator;
  int denominator;
};
constexpr std::array<Vulgar, 15> kVulgars{{{"½", 1, 2},
                                           {"¼", 1, 4},
                                           {"¾", 3, 4},
                                           {"⅛", 1, 8},
                                           {"⅜", 3, 8},
                                           {"⅝", 5, 8},
                                           {"⅞", 7, 8},
                                           {"⅓", 1, 3},
                                           {"⅔", 2, 3},
                                           {"⅕", 1, 5},
                                           {"⅖", 2, 5},
                                           {"⅗", 3, 5},
                                           {"⅘", 4, 5},
                                           {"⅙", 1, 6},
                                           {"⅚", 5, 6}}};

bool starts_with_digit(std::string_view text) {
  return !text.empty() && '0' <= text[0] && text[0] <= '9';
}

std::string_view take_digits(std::string_view& text) {
  const std::string_view digits = text.substr(0, text.find_first_not_of(kDigits));
  text.remove_prefix(digits.size());
  return digits;
}

std::string_view take_exponent(std::string_view& text) {
  if (text.substr(0, 1).find_first_of("eE") != 0) return {};
  std::string_view rest = text.substr(text.substr(0, 2).find_first_of("+-") == 1 ? 2 : 1);
  if (take_digits(rest).empty()) return {};
  const std::string_view power = text.substr(0, text.size() - rest.size());
  text = rest;
  return power;
}

std::optional<Measure> take_fraction(std::string_view& text) {
  if (!starts_with_digit(text)) {
    for (const Vulgar& vulgar : kVulgars) {
      if (take_prefix(text, vulgar.sign))
        return Measure::fraction(vulgar.numerator, vulgar.denominator);
    }
    return std::nullopt;
  }
  std::string_view rest = text;
  const std::string_view above = take_digits(rest);
  if ((!take_prefix(rest, "/") && !take_prefix(rest, "⁄")) || !starts_with_digit(rest))
    return std::nullopt;
  const Measure below = Measure::parse(take_digits(rest));
  if (below == 0) return std::nullopt;
  text = rest;
  return Measure::fraction(Measure::parse(above).numerator(), below.numerator());
}

/// A word ends where no letter follows, or only the x before another size.
bool ends_word(std::string_view rest) {
  if (take_times_sign(rest)) return !starts_with_letter(rest);
  return !starts_with_letter(rest);
}

Unit take_unit(std::string_view& text) {
  std::string_view rest = skip_blanks(text);
  if (rest.empty() || starts_with_digit(rest)) return Unit::kNone;
  for (const UnitWord& sign : kUnitSigns) {
    // After a blank, a quotation mark before a letter opens a label.
    const bool apart = rest.size() < text.size();
    if (!rest.starts_with(sign.word) || (apart && !ends_word(rest.substr(sign.word.size()))))
      continue;
    text = rest.substr(sign.word.size());
    return sign.unit;
  }
  const std::string lower = lower_case(rest.substr(0, 12));
  for (const UnitWord& word : kUnitWords) {
    if (!lower.starts_with(word.word) || !ends_word(rest.substr(word.word.size()))) continue;
    rest.remove_prefix(word.word.size());
    if (word.unit == Unit::kMetre && starts_with_digit(rest)) break;  // A label such as M8.
    if (rest.starts_with(". ") || rest == ".") rest.remove_prefix(1);
    text = rest;
    return word.unit;
  }
  return Unit::kNone;
}

/// Whether every run of digits after the first has three, and the first one to three.
bool groups_thousands(std::string_view digits) {
  const std::string_view first = take_digits(digits);
  if (first.empty() || first.size() > 3 || first[0] == '0') return false;
  const char mark = digits.empty() ? ' ' : digits[0];
  while (!digits.empty() && digits[0] == mark) {
    digits.remove_prefix(1);
    if (take_digits(digits).size() != 3) return false;
  }
  return digits.empty();
}

}  // namespace

Measure Amount::in(Unit wanted) const {
  if (unit == Unit::kNone || wanted == Unit::kNone || unit == wanted) return value;
  return Measure::fraction(Area{value.numerator()} * length_of(unit),
                           Area{value.denominator()} * length_of(wanted));
}

std::optional<Unit> unit_named(std::string_view text) {
  text = trim(text);
  const Unit unit = take_unit(text);
  return unit != Unit::kNone && text.empty() ? std::optional(unit) : std::nullopt;
}

bool take_times_sign(std::string_view& text) {
  constexpr std::array<std::string_view, 6> kSigns = {"x", "X", "×", "х", "Х", "✕"};
  return std::any_of(kSigns.begin(), kSigns.end(),
                     [&](auto sign) { return take_prefix(text, sign); });
}

bool take_pieces_word(std::string_view& text) {
  constexpr std::array<std::string_view, 8> kWords = {"pieces", "piece", "pcs",  "pc",
                                                      "off",    "ea",    "штук", "шт"};
  const std::string_view rest = skip_blanks(text);
  const std::string lower = lower_case(rest.substr(0, 10));
  for (const std::string_view word : kWords) {
    if (!lower.starts_with(word) || starts_with_letter(rest.substr(word.size()))) continue;
    text = rest.substr(word.size());
    take_prefix(text, ".");
    return true;
  }
  return false;
}

/// The character that is the decimal mark in these digits and marks, or 0.
char AmountReader::decimal_mark_in(std::string_view digits) {
  const std::size_t last = digits.find_last_of(".,");
  unpadded_ = unpadded_ || last == std::string_view::npos || digits.size() != last + 4;
  if (last == std::string_view::npos) return 0;
  const char mark = digits[last];
  Evidence& own = mark == '.' ? point_ : comma_;
  if (!groups_thousands(digits)) {
    own.decimal = true;
    return mark;
  }
  if (digits.find(mark) != last) return 0;
  if (mark_ != DecimalMark::kUnknown)
    return (mark_ == DecimalMark::kPoint) == (mark == '.') ? mark : '\0';
  if (own.open.empty()) own.open = digits;
  if (own.padded.empty() && digits.back() == '0') own.padded = digits;
  return mark;
}

std::optional<Measure> AmountReader::take_decimal(std::string_view& text) {
  std::string_view rest = text;
  take_digits(rest);
  while (rest.substr(0, 1).find_first_of(".,") == 0 && starts_with_digit(rest.substr(1))) {
    rest.remove_prefix(1);
    take_digits(rest);
  }
  const std::string_view digits = text.substr(0, text.size() - rest.size());
  if (digits.empty()) return std::nullopt;
  const std::string_view power = take_exponent(rest);
  const std::size_t only_mark = digits.find_first_of(".,");
  const bool scientific = !power.empty() && only_mark != std::string_view::npos;
  unpadded_ = unpadded_ || scientific;
  const char mark = scientific ? digits[only_mark] : decimal_mark_in(digits);
  const std::string_view before = mark == 0 ? digits : digits.substr(0, digits.rfind(mark));
  const bool grouped = before.find_first_of(".,") != std::string_view::npos;
  if (grouped && (!groups_thousands(before) || before.find(mark) != std::string_view::npos))
    return std::nullopt;
  std::string plain(before);
  if (grouped) std::erase_if(plain, [](char letter) { return letter == '.' || letter == ','; });
  if (mark != 0) plain.append(".").append(digits.substr(before.size() + 1));
  plain += power;
  if (rest == "." && mark == 0) rest = {};
  text = rest;
  return Measure::parse(plain);
}

std::optional<Measure> AmountReader::take_mixed(std::string_view& text) {
  if (const auto fraction = take_fraction(text)) return fraction;
  const auto number = take_decimal(text);
  if (!number || number->denominator() != 1 || text.empty()) return number;
  std::string_view rest = skip_blanks(text);
  take_prefix(rest, "-");
  const auto fraction = take_fraction(rest);
  if (!fraction || *fraction >= 1) return number;
  text = rest;
  return *number + *fraction;
}

std::optional<Amount> AmountReader::take(std::string_view& text) {
  std::string_view rest = skip_blanks(text);
  const int sign =
      !take_prefix(rest, "+") && (take_prefix(rest, "-") || take_prefix(rest, "−")) ? -1 : 1;
  const auto number = take_mixed(rest);
  if (!number) return std::nullopt;
  Amount amount{*number, take_unit(rest)};
  if (amount.unit == Unit::kFoot) {
    std::string_view after = skip_blanks(rest);
    const bool joined = take_prefix(after, "-") || after.size() == rest.size();
    after = skip_blanks(after);
    const auto inches = take_mixed(after);
    const Unit unit = inches ? take_unit(after) : Unit::kNone;
    if (inches && (unit == Unit::kInch || (unit == Unit::kNone && joined))) {
      amount = {*number * 12 + *inches, Unit::kInch};
      rest = after;
    }
  }
  amount.value = amount.value * sign;
  text = rest;
  return amount;
}

std::optional<Amount> AmountReader::whole(std::string_view text) {
  text = trim(text);
  const std::string_view head = trim(text.substr(0, text.find_first_not_of("0123456789 ")));
  std::string joined;
  if (head.find(' ') != std::string_view::npos && groups_thousands(head) &&
      text.find('/') != head.size()) {
    joined = head;
    std::erase(joined, ' ');
    text = joined += text.substr(head.size());
  }
  const auto amount = take(text);
  return text.empty() ? amount : std::nullopt;
}

std::optional<Amount> AmountReader::certain(std::string_view text) {
  unpadded_ = true;
  return AmountReader(DecimalMark::kPoint).whole(text);
}

void require_positive(const Amount& amount, std::string_view what) {
  if (amount.value > 0) return;
  throw InputError(std::string(what) + " must be greater than 0, not " + amount.value.to_string());
}

Amount AmountReader::size(std::string_view text, std::string_view what) {
  if (trim(text).empty()) throw InputError(std::string(what) + " is missing");
  const auto amount = whole(text);
  if (!amount)
    throw InputError(std::string(what) + ' ' + in_quotes(trim(text)) + " is not a number");
  require_positive(*amount, what);
  return *amount;
}

std::int64_t AmountReader::quantity(std::string_view text) {
  text = trim(text);
  std::string_view rest = text;
  take_times_sign(rest);
  std::string_view number = trim(rest.substr(0, rest.find_first_not_of("0123456789., eE+")));
  if (number.ends_with('e') || number.ends_with('E')) number.remove_suffix(1);
  rest = skip_blanks(rest).substr(number.size());
  auto count = whole(number);
  if (count && count->value.denominator() != 1 && groups_thousands(number))
    count->value = count->value * 1000;
  if (rest = trim(rest); !take_pieces_word(rest)) take_times_sign(rest);
  if (!count || !rest.empty() || count->value.denominator() != 1 || count->value < 1 ||
      count->value > kMaxPieces)
    throw InputError("the quantity must be a whole number from 1 to 1,000,000, not " +
                     in_quotes(text));
  return count->value.numerator();
}

std::string AmountReader::doubtful(DecimalMark custom) const {
  for (const Evidence* own : {&point_, &comma_}) {
    const Evidence& other = own == &point_ ? comma_ : point_;
    if (own->open.empty() || (other.decimal && !own->decimal)) continue;
    if (own == &point_ && custom == DecimalMark::kPoint && !other.decimal) continue;
    if (!own->padded.empty() && unpadded_) return own->padded;
    const bool usual = (custom == DecimalMark::kComma) == (own == &comma_) && other.open.empty();
    if (own->decimal ? other.decimal : !usual) return own->open;
  }
  return {};
}

std::optional<DecimalMark> AmountReader::correction() const {
  if (!comma_.open.empty() && point_.decimal) return DecimalMark::kPoint;
  if (!point_.open.empty() && comma_.decimal) return DecimalMark::kComma;
  return std::nullopt;
}

Amount parse_amount(std::string_view text, std::string_view what, bool may_be_zero) {
  AmountReader reader(text.find(',') == std::string_view::npos ? DecimalMark::kPoint
                                                               : DecimalMark::kUnknown);
  const auto amount = reader.whole(text);
  if (const std::string number = reader.doubtful(DecimalMark::kUnknown); !number.empty()) {
    throw InputError(
        std::string(what) + ' ' + in_quotes(number) +
        " could be read two ways; write decimals with a point, and thousands without a mark");
  }
  if (!amount || !may_be_zero) return reader.size(text, what);
  if (amount->value < 0)
    throw InputError(std::string(what) + " must be 0 or more, not " + amount->value.to_string());
  return *amount;
}

}  // namespace packproof
