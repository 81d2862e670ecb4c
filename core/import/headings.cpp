#include "core/import/headings.hpp"

#include <algorithm>
#include <array>

#include "core/io/amount.hpp"
#include "core/model/input_error.hpp"
#include "core/text/text.hpp"

namespace packproof {
namespace {

/// For each role up to kSerial, its words between blanks. The first is its name in an option.
constexpr std::array<std::string_view, 11> kWords = {
    " width w wide wid ширина шир ш breite largeur ancho larghezza szerokość ",
    " height h high ht hgt tall высота висота выс вис в höhe hauteur alto altura altezza wysokość ",
    " depth d deep глубина глибина г tiefe profondeur ",
    " length l len long длина довжина длинна дл д länge longueur largo lunghezza długość ",
    " size sizes dimensions dimension dims weight duration time размер размеры розмір розміри вес "
    "вага ",
    " quantity qty q qnty count copies demand amount pcs pieces n количество кол колво кількість "
    "кть кіл шт штук anzahl menge stück quantité qté cantidad quantità ilość ",
    " rotate rotation rotatable rot turn поворот поворачивать вращение вращать обертання обертати "
    "повертати ",
    " locked lock fixed grain текстура волокно ",
    " label name title имя название наименование метка назва найменування імя мітка bezeichnung "
    "nom nombre nome nazwa ",
    " remark part item description piece panel job деталь изделие описание виріб опис ",
    " serial id no nr pos index номер ",
};

constexpr std::string_view kTotals =
    " total totals sum subtotal итого всего сумма разом усього всього сума summe gesamt ";

/// These make a heading mean something else, as in "total length" or "edge width".
constexpr std::string_view kOthers =
    " edge edging banding max min price cost value profit area thickness sheet stock roll strip "
    "кромка цена площадь ціна площа ";

bool among(std::string_view word, std::string_view words) {
  return !word.empty() && words.find(' ' + std::string(word) + ' ') != std::string_view::npos;
}

/// Runs of letters, in lower case. Hyphens and apostrophes join, as in "кол-во".
std::vector<std::string> words_in(std::string_view text) {
  constexpr std::size_t kLongestHeading = 200;
  const std::string lower = lower_case(text.substr(0, kLongestHeading));
  std::vector<std::string> words(1);
  for (std::string_view rest = lower; !rest.empty();) {
    const bool letter = starts_with_letter(rest);
    const std::uint32_t code = *take_character(rest);
    const bool joins = code == '\'' || code == 0x2019 ||
                       (code == '-' && words.back().size() <= 6 && !words.back().empty() &&
                        words.back()[0] == '\xD0');
    if (letter) {
      append_utf8(words.back(), code);
    } else if (!joins && !words.back().empty()) {
      words.emplace_back();
    }
  }
  if (words.back().empty()) words.pop_back();
  return words;
}

}  // namespace

Column column_headed(std::string_view heading) {
  Column column;
  if (heading == "#" || heading.starts_with("№")) return {Role::kSerial};
  std::vector<std::string> words = words_in(heading);
  // The last such word is the unit, as in "width in mm".
  std::erase_if(words, [&](const std::string& word) {
    const auto unit = unit_named(word);
    column.unit = unit.value_or(column.unit);
    return unit.has_value();
  });
  if (heading.find("(\")") != std::string_view::npos) column.unit = Unit::kInch;
  for (const std::string& word : words) {
    if (among(word, kOthers) || among(word, kTotals)) return {};
    std::string_view after_first = word;
    take_character(after_first);
    for (std::size_t role = 0; role < kWords.size() && (words.size() == 1 || !after_first.empty());
         ++role) {
      if (among(word, kWords[role])) column.role = std::min(column.role, static_cast<Role>(role));
    }
  }
  const bool negated = std::any_of(words.begin(), words.end(),
                                   [](auto& word) { return among(word, " no not не без "); });
  if (negated && column.role == Role::kRotate) column.role = Role::kLocked;
  return column;
}

std::vector<Column> parse_columns(std::string_view text) {
  std::vector<Column> columns;
  while (!text.empty()) {
    const std::string_view name = trim(take_until(text, ','));
    columns.push_back(column_headed(name));
    if (columns.back().role == Role::kSkip && name != "skip" && !name.empty())
      throw InputError(
          "--columns has no " + in_quotes(name) +
          "; name each column as width, height, depth, size, quantity, label, rotate or skip");
  }
  return columns;
}

std::string columns_text(const std::vector<Column>& columns) {
  std::string text;
  for (const Column& column : columns) {
    std::string_view words =
        column.role >= Role::kRemark ? "skip" : kWords[static_cast<std::size_t>(column.role)];
    text += (text.empty() ? "" : ",") + std::string(take_word(words));
  }
  return text;
}

std::optional<bool> parse_yes_or_no(std::string_view text) {
  const std::string word = lower_case(text.substr(0, 20));
  if (among(word,
            " 1 1.0 yes y true t on x ✓ ✔ + allowed да д так истина істина можно можна ja oui sí "))
    return true;
  if (among(word, " 0 0.0 no n false f off - нет н ні ложь хибність нельзя nein non "))
    return false;
  return std::nullopt;
}

bool says_total(std::string_view cell) {
  const std::vector<std::string> words = words_in(cell);
  return !words.empty() && words.size() <= 2 &&
         (among(words[0], kTotals) || among(words.back(), kTotals));
}

}  // namespace packproof
