#include "core/io/fields.hpp"

#include <algorithm>
#include <limits>
#include <string>

#include "core/io/amount.hpp"
#include "core/model/input_error.hpp"
#include "core/text/text.hpp"

namespace packproof {
namespace {

Measure parse_bare(std::string_view text, std::string_view what, bool may_be_zero) {
  const Amount amount = parse_amount(text, what, may_be_zero);
  if (amount.unit != Unit::kNone)
    throw InputError(std::string(what) + ' ' + in_quotes(text) + " takes no unit here");
  return amount.value;
}

}  // namespace

std::optional<std::string_view> take_before_cross(std::string_view& text) {
  constexpr std::string_view kTimes = "×";
  const std::size_t sign = text.find(kTimes);
  const std::size_t at = std::min(sign, text.find_first_of("xX"));
  if (at == std::string_view::npos) return std::nullopt;
  const std::string_view before = text.substr(0, at);
  text.remove_prefix(at + (at == sign ? kTimes.size() : 1));
  return before;
}

Measure parse_size(std::string_view text, std::string_view what) {
  return parse_bare(text, what, false);
}

Measure parse_distance(std::string_view text, std::string_view what) {
  return parse_bare(text, what, true);
}

Unit parse_unit(std::string_view text) {
  if (const auto unit = unit_named(text)) return *unit;
  throw InputError("there is no unit " + in_quotes(text) + "; choose from mm, cm, m, in, ft");
}

std::int64_t parse_quantity(std::string_view text) {
  return static_cast<std::int64_t>(parse_whole(trim(text), "the quantity", 1, kMaxPieces));
}

double parse_seconds(std::string_view text) {
  const Measure seconds = parse_distance(text, "the time limit");
  if (seconds > kMaxSeconds) throw InputError("the time limit must be at most a year, in seconds");
  return seconds.to_double();
}

Item parse_item_term(std::string_view text, const Problem& problem) {
  std::string_view quantity = text;
  std::string_view sizes = take_until(quantity, '*');
  const bool has_quantity = sizes.size() < text.size();
  Item item;
  for (const ItemSize& size : problem.sizes.first(problem.sizes.size() - 1)) {
    const auto own = take_before_cross(sizes);
    if (!own) throw InputError(in_quotes(text) + ' ' + problem.words.item_advice);
    size_on(size.axis, item) = parse_size(*own, size.phrase);
  }
  size_on(problem.sizes.back().axis, item) = parse_size(sizes, problem.sizes.back().phrase);
  if (has_quantity) item.quantity = parse_quantity(quantity);
  return item;
}

bool parse_setting(Settings& settings, std::string_view name, std::string_view value) {
  constexpr std::uint64_t kAny = std::numeric_limits<std::uint64_t>::max();
  if (name == "method") {
    settings.method = value;
  } else if (name == "param") {
    if (value.find('=') == std::string_view::npos) {
      throw InputError("a parameter is written KEY=VALUE, not " + in_quotes(value));
    }
    const std::string key(take_until(value, '='));
    settings.parameters[key] = value;
  } else if (name == "time") {
    settings.seconds = parse_seconds(value);
  } else if (name == "work") {
    settings.work = parse_whole(value, "the work limit", 0, kAny);
  } else if (name == "seed") {
    settings.seed = parse_whole(value, "the seed", 0, kAny);
  } else if (name == "threads") {
    settings.workers =
        static_cast<std::uint32_t>(parse_whole(value, "the number of threads", 0, kMaxWorkers));
  } else {
    return false;
  }
  return true;
}

}  // namespace packproof
