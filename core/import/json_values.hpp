#pragma once

#include <cstdint>
#include <nlohmann/json.hpp>
#include <string>
#include <string_view>

#include "core/import/listing.hpp"
#include "core/io/fields.hpp"

namespace packproof {

using Json = nlohmann::json;

// What the readers of JSON share. Each throws an InputError that names the key.

[[nodiscard]] inline const Json& member(const Json& object, std::string_view key) {
  if (!object.contains(key)) throw InputError(in_quotes(key) + " is missing");
  return object[key];
}

[[nodiscard]] inline const Json& list_at(const Json& object, std::string_view key) {
  const Json& value = member(object, key);
  if (!value.is_array() || value.empty())
    throw InputError(in_quotes(key) + " must be a list that is not empty");
  return value;
}

/// A string as it is, and anything else as JSON.
[[nodiscard]] inline std::string text_of(const Json& value) {
  return value.is_string() ? value.get<std::string>() : value.dump();
}

/// A number, or a string with a fraction that no decimal is.
[[nodiscard]] inline Measure measure_of(const Json& value, std::string_view what) {
  return value.is_number() ? Measure::parse_printed(value.dump())
                           : parse_distance(text_of(value), what);
}

[[nodiscard]] inline Amount size_at(const Json& object, std::string_view key) {
  const Amount amount{measure_of(member(object, key), in_quotes(key))};
  require_positive(amount, in_quotes(key));
  return amount;
}

[[nodiscard]] inline std::int64_t quantity_at(const Json& object, std::string_view key) {
  return object.contains(key) ? AmountReader(DecimalMark::kPoint).quantity(text_of(object[key]))
                              : 1;
}

struct StockKeys {
  const char* width;
  const char* height;  ///< Null for bars.
  const char* count = "count";
  const char* price = "price";
};

/// A count or a price that is null is not given.
[[nodiscard]] inline StockEntry stock_of(const Json& object, StockKeys keys) {
  StockEntry entry{size_at(object, keys.width)};
  if (keys.height != nullptr) entry.height = size_at(object, keys.height);
  if (const Json count = object.value(keys.count, Json()); !count.is_null())
    entry.count = parse_stock_count(text_of(count));
  if (const Json price = object.value(keys.price, Json()); !price.is_null())
    entry.price = measure_of(price, in_quotes(keys.price));
  entry.material = text_of(object.value("material", Json("")));
  entry.fixed = object.value("fixed", Json()) == true;
  return entry;
}

template <typename Read>
void read_items(const Json& items, Listing& listing, Read read) {
  for (const Json& item : items) {
    try {
      listing.add(read(item));
    } catch (const InputError& error) {
      throw InputError("item " + std::to_string(listing.entries.size() + 1) + ": " + error.what());
    }
  }
}

}  // namespace packproof
