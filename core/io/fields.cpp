#include "core/io/fields.hpp"

#include <limits>
#include <string>

#include "core/io/text.hpp"
#include "core/model/input_error.hpp"

namespace packproof {
namespace {

Measure parse_number(std::string_view text, std::string_view what) {
  text = trim(text);
  if (text.empty()) throw InputError(std::string(what) + " is missing");
  try {
    return Measure::parse(text);
  } catch (const InputError& error) {
    const bool comma = text.find(',') != std::string_view::npos;
    throw InputError(std::string(what) + ' ' + error.what() +
                     (comma ? "; write decimals with a point, and no other separator" : ""));
  }
}

struct Cross {
  std::size_t at = std::string_view::npos;
  std::size_t length = 1;
};

/// Finds the x of 3x4, as a letter or as the multiplication sign.
Cross find_cross(std::string_view text) {
  constexpr std::string_view kTimes = "×";
  if (const std::size_t at = text.find(kTimes); at != std::string_view::npos) {
    return {at, kTimes.size()};
  }
  return {text.find_first_of("xX")};
}

}  // namespace

Measure parse_size(std::string_view text, std::string_view what) {
  const Measure size = parse_number(text, what);
  if (size <= 0) {
    throw InputError(std::string(what) + " must be greater than 0, not " + size.to_string());
  }
  return size;
}

Measure parse_distance(std::string_view text, std::string_view what) {
  const Measure distance = parse_number(text, what);
  if (distance < 0) {
    throw InputError(std::string(what) + " must be 0 or more, not " + distance.to_string());
  }
  return distance;
}

std::int64_t parse_quantity(std::string_view text) {
  return static_cast<std::int64_t>(parse_whole(trim(text), "the quantity", 1, kMaxPieces));
}

double parse_seconds(std::string_view text) {
  const Measure seconds = parse_distance(text, "the time limit");
  if (seconds > kMaxSeconds) throw InputError("the time limit must be at most a year, in seconds");
  return seconds.to_double();
}

bool is_item_term(std::string_view text) {
  return find_cross(text).at != std::string_view::npos && text.find_first_of("0123456789.+-") == 0;
}

Item parse_item_term(std::string_view text) {
  const Cross cross = find_cross(text);
  if (cross.at == std::string_view::npos) {
    throw InputError(in_quotes(text) + " is not an item; write it as 3x4, or 3x4*2 for two");
  }
  std::string_view rest = text.substr(cross.at + cross.length);
  const bool has_quantity = rest.find('*') != std::string_view::npos;
  Item item;
  item.width = parse_size(text.substr(0, cross.at), "the width");
  item.height = parse_size(take_until(rest, '*'), "the height");
  if (has_quantity) item.quantity = parse_quantity(rest);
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
