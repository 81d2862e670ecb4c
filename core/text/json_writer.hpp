#pragma once

#include <cstdint>
#include <string>
#include <string_view>

#include "core/model/measure.hpp"

namespace packproof {

/// Streams JSON on one line. JSON libraries hold numbers as doubles; this prints a Measure exactly.
class JsonWriter {
 public:
  JsonWriter& begin_object() { return open('{'); }
  JsonWriter& end_object() { return close('}'); }
  JsonWriter& begin_array() { return open('['); }
  JsonWriter& end_array() { return close(']'); }

  JsonWriter& key(std::string_view name);

  /// Requires UTF-8.
  JsonWriter& text(std::string_view value);
  JsonWriter& measure(Measure value) { return literal(value.to_string()); }
  JsonWriter& whole(std::uint64_t value) { return literal(std::to_string(value)); }
  JsonWriter& boolean(bool value) { return literal(value ? "true" : "false"); }

  /// Rounded to at most six decimals. Null if it is not finite.
  JsonWriter& real(double value);

  [[nodiscard]] const std::string& str() const { return out_; }

 private:
  JsonWriter& literal(std::string_view token);
  JsonWriter& open(char bracket);
  JsonWriter& close(char bracket);

  std::string out_;
  bool needs_comma_ = false;
};

}  // namespace packproof
