#include "core/import/typed_line.hpp"

#include <algorithm>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "core/text/text.hpp"

namespace packproof {
namespace {

/// Amounts, and the text between each and the next.
struct Chain {
  std::vector<Amount> amounts;
  std::vector<std::string_view> joints;
  std::string_view rest;

  [[nodiscard]] bool crossed() const {
    return std::any_of(joints.begin(), joints.end(),
                       [](auto joint) { return !trim(joint).empty(); });
  }
};

/// The blank-only joints end after a crossed one, so that a label may begin with a digit.
Chain take_chain(std::string_view text, AmountReader& reader) {
  constexpr std::size_t kLongest = 8;
  Chain chain;
  auto amount = reader.take(text);
  while (amount) {
    chain.amounts.push_back(*amount);
    chain.rest = text;
    std::string_view next = skip_blanks(text);
    const bool sign = take_times_sign(next) || take_prefix(next, "*");
    if ((!sign && (chain.crossed() || next.size() == text.size())) ||
        chain.amounts.size() == kLongest)
      break;
    next = skip_blanks(next);
    const std::string_view joint = text.substr(0, text.size() - next.size());
    if ((amount = reader.take(next))) chain.joints.push_back(joint);
    text = next;
  }
  return chain;
}

std::int64_t as_quantity(const Amount& amount) {
  if (amount.unit != Unit::kNone) throw InputError("the quantity cannot have a unit");
  return AmountReader(DecimalMark::kPoint).quantity(amount.value.to_string());
}

bool could_count(const Amount& amount) {
  return amount.unit == Unit::kNone && amount.value.denominator() == 1;
}

std::string size_names(const Problem& problem) {
  std::string names;
  for (const ItemSize& size : problem.sizes)
    names.append(names.empty() ? "" : ",").append(size.key);
  return names;
}

/// Of a chain with one amount too many: whether the quantity is its first, not its last.
bool quantity_leads(const Chain& chain, std::string_view line, const ReadOptions& options) {
  if (!options.columns.empty()) return options.columns.starts_with("quantity");
  const std::string_view first = chain.joints.front();
  const std::string_view last = chain.joints.back();
  const auto blank = [](std::string_view joint) { return trim(joint).empty(); };
  if (trim(last) == "*" && (chain.joints.size() == 1 || trim(first) != "*")) return false;
  if (chain.crossed() && could_count(chain.amounts.front()) != could_count(chain.amounts.back()) &&
      first == last)
    return could_count(chain.amounts.front());
  if (first != last && blank(first)) return true;
  if (first.size() != last.size() && chain.crossed()) return first.size() > last.size();
  if (chain.joints.size() == 1 && chain.crossed())
    return first.back() == ' ' || chain.amounts.front().value <= chain.amounts.back().value;
  const std::string sizes = size_names(*options.problem);
  throw Ambiguity(in_quotes(line) + " has one number more than its sizes",
                  {{"columns", sizes + ",quantity", "the last is the quantity"},
                   {"columns", "quantity," + sizes, "the first is the quantity"},
                   {"columns", sizes + ",skip", "the last does not matter"}});
}

std::string_view strip_punctuation(std::string_view text) {
  for (text = trim(text); text.find_first_of(",;:") == 0 || text.starts_with("- ");)
    text = trim(text.substr(1));
  while (text.ends_with(',') || text.ends_with(':') || text.ends_with(" -"))
    text = trim(text.substr(0, text.size() - 1));
  return text;
}

/// Takes "3 pcs", "x3" or "qty 3" out of the text, wherever it stands.
std::optional<std::int64_t> take_spelled_quantity(std::string& text) {
  for (std::size_t at = 0; at < text.size(); ++at) {
    if (at > 0 && text[at - 1] != ' ' && text[at - 1] != ',') continue;
    std::string_view rest = std::string_view(text).substr(at);
    const bool bracket = take_prefix(rest, "(");
    bool marked = take_times_sign(rest);
    if (lower_case(rest.substr(0, 3)) == "qty") {
      rest = strip_punctuation(rest.substr(3));
      marked = true;
    }
    const std::string_view digits = rest.substr(0, rest.find_first_not_of("0123456789"));
    rest.remove_prefix(digits.size());
    marked = !digits.empty() && (take_pieces_word(rest) || marked);
    if (!marked || (bracket && !take_prefix(rest, ")")) ||
        (!rest.empty() && rest.find_first_of(" ,") != 0))
      continue;
    const std::int64_t quantity = AmountReader().quantity(digits);
    text = text.substr(0, at) + std::string(skip_blanks(rest));
    return quantity;
  }
  return std::nullopt;
}

std::string_view skip_bullet(std::string_view line) {
  for (const std::string_view bullet : {"- ", "* ", "• "}) {
    if (take_prefix(line, bullet)) return line;
  }
  const std::size_t digits = std::min(line.size(), line.find_first_not_of("0123456789"));
  const std::string_view after = line.substr(digits, 2);
  return digits > 0 && (after == ". " || after == ") ") ? line.substr(digits + 2) : line;
}

/// The first chain with enough amounts, and the text before it. Else the first chain at all.
std::pair<std::string_view, Chain> find_chain(std::string_view line, std::size_t needed,
                                              AmountReader& reader) {
  constexpr int kMostWordsBefore = 40;
  std::pair<std::string_view, Chain> shorter;
  std::string_view rest = line;
  for (int word = 0; word < kMostWordsBefore && !rest.empty(); ++word, take_word(rest)) {
    rest = skip_blanks(rest);
    Chain chain = take_chain(rest, reader);
    std::string_view after = chain.rest;
    if (chain.amounts.empty() || (chain.amounts.size() == 1 && take_pieces_word(after))) continue;
    const std::string_view before = line.substr(0, line.size() - rest.size());
    if (chain.amounts.size() >= needed) return {before, std::move(chain)};
    if (shorter.second.amounts.empty()) shorter = {before, std::move(chain)};
  }
  return shorter;
}

[[noreturn]] void refuse_short(std::string_view line, const Chain& chain,
                               std::string_view missing) {
  if (chain.amounts.empty()) throw InputError("there is no size in " + in_quotes(line));
  std::string_view rest = skip_blanks(chain.rest);
  if (rest.size() == chain.rest.size()) take_times_sign(rest);
  rest = take_word(rest);
  throw InputError(std::string(missing) +
                   (rest.empty() ? " is missing" : ' ' + in_quotes(rest) + " is not a number"));
}

void take_line(Line line, Source& source, Listing& listing) {
  const Amendments& amendments = source.options.amendments;
  if (const auto amended = amendments.cells.find({line.number, 0});
      amended != amendments.cells.end())
    line.text = trim(amended->second);
  RowReport row{line.number, {}, RowReport::Fate::kSkipped, kLeftOutByUser};
  try {
    if (!amendments.left_out.contains(line.number)) {
      Entry entry = at_line(line.number, [&] { return read_typed_line(line.text, source); });
      entry.line = line.number;
      at_line(line.number, [&] { listing.add(std::move(entry)); });
      row = {line.number, {}, RowReport::Fate::kPart};
    }
  } catch (const Ambiguity&) {
    throw;
  } catch (const InputError& error) {
    if (source.options.report == nullptr) throw;
    row = {line.number, {}, RowReport::Fate::kBad, error.what()};
  }
  if (source.options.report != nullptr)
    source.options.report->rows.emplace_back(std::move(row)).cells = {std::string(line.text)};
}

}  // namespace

Entry read_typed_line(std::string_view line, Source& source) {
  const std::span<const ItemSize> sizes = source.options.problem->sizes;
  auto [before, chain] = find_chain(skip_bullet(line), sizes.size(), source.amounts);
  std::vector<Amount>& amounts = chain.amounts;
  if (amounts.size() < sizes.size()) refuse_short(line, chain, sizes[amounts.size()].phrase);
  if (!chain.rest.empty() && chain.rest.find_first_of(" \t,;:") != 0)
    throw InputError("cannot read " + in_quotes(chain.rest) + " in " + in_quotes(line) +
                     "; write sizes such as 60x40*3 shelf");
  std::optional<std::int64_t> quantity;
  if (amounts.size() == sizes.size() + 1) {
    const bool counted_last = take_pieces_word(chain.rest);
    const auto extra = !counted_last && quantity_leads(chain, line, source.options)
                           ? amounts.begin()
                           : amounts.end() - 1;
    if (!source.options.columns.ends_with("skip")) quantity = as_quantity(*extra);
    amounts.erase(extra);
  }
  if (amounts.size() > sizes.size())
    throw InputError("there are too many numbers in " + in_quotes(line) +
                     "; write sizes such as 60x40*3 shelf");
  Entry entry;
  for (std::size_t index = 0; index < sizes.size(); ++index) {
    if (amounts[index].unit == Unit::kNone) amounts[index].unit = amounts.back().unit;
    require_positive(amounts[index], sizes[index].phrase);
    size_on(sizes[index].axis, entry) = amounts[index];
  }
  std::string label(strip_punctuation(before));
  label.append(" ").append(strip_punctuation(chain.rest));
  if (!quantity) quantity = take_spelled_quantity(label);
  entry.quantity = quantity.value_or(1);
  entry.label = strip_punctuation(label);
  return entry;
}

Listing read_typed_lines(Source& source) {
  Listing listing{source.options.problem};
  if (source.options.report != nullptr) *source.options.report = {};
  for (const Line& line : source.lines) {
    if (listing.entries.empty() && &line != &source.lines.back() && starts_with_letter(line.text) &&
        !has_digit(line.text)) {
      if (listing.notes.empty())
        listing.notes.push_back(in_quotes(line.text) + " is taken as a title");
      continue;
    }
    take_line(line, source, listing);
  }
  return listing;
}

}  // namespace packproof
