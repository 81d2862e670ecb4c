#pragma once

#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>

#include "core/model/measure.hpp"

namespace packproof {

/// Writes the values of the binary formats. A number takes 7 bits a byte, low bits first.
class ByteWriter {
 public:
  void number(std::uint64_t value);
  void text(std::string_view text);

  void real(float value);

  /// Requires value ≥ 0.
  void measure(Measure value);

  [[nodiscard]] const std::string& bytes() const { return bytes_; }

 private:
  std::string bytes_;
};

/// Reads what a ByteWriter wrote. Bytes that it cannot have written throw InputError.
class ByteReader {
 public:
  explicit ByteReader(std::string_view bytes) : rest_(bytes) {}

  std::uint64_t number();
  std::uint64_t number_up_to(std::uint64_t most);

  /// How many records follow. As each takes a byte or more, a false count allocates nothing.
  std::size_t count() { return static_cast<std::size_t>(number_up_to(rest_.size())); }

  /// A number that is a Length.
  std::int64_t length();
  bool flag() { return number_up_to(1) != 0; }
  std::string text();
  Measure measure();
  float real();

  void expect_end() const;

 private:
  std::string_view rest_;
};

/// Bytes and their CRC-32 as base64url text, which is safe in a link and in browser storage.
[[nodiscard]] std::string seal(std::string_view bytes);

/// Throws InputError if the text was cut short or changed.
[[nodiscard]] std::string unseal(std::string_view text);

}  // namespace packproof
