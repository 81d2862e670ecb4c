#include "core/text/bytes.hpp"

#include <array>
#include <cstring>
#include <limits>

#include "core/model/input_error.hpp"
#include "core/text/text.hpp"

namespace packproof {
namespace {

constexpr std::string_view kAlphabet =
    "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-_";
constexpr std::size_t kChecksumBytes = 4;

[[noreturn]] void damaged() {
  throw InputError("it was cut short or changed on the way");
}

constexpr std::array<std::uint32_t, 256> kCrcTable = [] {
  std::array<std::uint32_t, 256> table{};
  for (std::uint32_t byte = 0; byte < table.size(); ++byte) {
    std::uint32_t crc = byte;
    for (int bit = 0; bit < 8; ++bit) crc = (crc >> 1U) ^ ((crc & 1U) * 0xEDB88320U);
    table[byte] = crc;
  }
  return table;
}();

std::string checksum(std::string_view bytes) {
  std::uint32_t crc = ~0U;
  for (const char byte : bytes) {
    crc = (crc >> 8U) ^ kCrcTable[(crc ^ static_cast<unsigned char>(byte)) & 0xFFU];
  }
  std::string result;
  for (crc = ~crc; result.size() < kChecksumBytes; crc >>= 8U) result += static_cast<char>(crc);
  return result;
}

}  // namespace

void ByteWriter::number(std::uint64_t value) {
  for (; value >= 0x80; value >>= 7U) bytes_ += static_cast<char>(value | 0x80U);
  bytes_ += static_cast<char>(value);
}

void ByteWriter::real(float value) {
  std::uint32_t bits = 0;
  std::memcpy(&bits, &value, sizeof bits);
  number(bits);
}

float ByteReader::real() {
  const auto bits = static_cast<std::uint32_t>(number_up_to(UINT32_MAX));
  float value = 0;
  std::memcpy(&value, &bits, sizeof bits);
  return value;
}

void ByteWriter::text(std::string_view text) {
  number(text.size());
  bytes_ += text;
}

void ByteWriter::measure(Measure value) {
  const bool whole = value.denominator() == 1;
  number(2 * static_cast<std::uint64_t>(value.numerator()) + (whole ? 0 : 1));
  if (!whole) number(value.denominator());
}

std::uint64_t ByteReader::number() {
  std::uint64_t value = 0;
  for (unsigned shift = 0; shift < 64 && !rest_.empty(); shift += 7) {
    const auto byte = static_cast<unsigned char>(rest_.front());
    rest_.remove_prefix(1);
    value |= std::uint64_t{byte & 0x7FU} << shift;
    if (byte < 0x80) return value;
  }
  damaged();
}

std::uint64_t ByteReader::number_up_to(std::uint64_t most) {
  const std::uint64_t value = number();
  if (value > most) damaged();
  return value;
}

std::int64_t ByteReader::length() {
  return static_cast<std::int64_t>(number_up_to(std::numeric_limits<std::int64_t>::max()));
}

std::string ByteReader::text() {
  const std::size_t size = count();
  const std::string_view text = rest_.substr(0, size);
  if (text.size() < size || !is_utf8(text)) damaged();
  rest_.remove_prefix(size);
  return std::string(text);
}

Measure ByteReader::measure() {
  const std::uint64_t head = number();
  const std::int64_t denominator = head % 2 == 0 ? 1 : length();
  if (denominator == 0) damaged();
  return Measure::fraction(head / 2, denominator);
}

void ByteReader::expect_end() const {
  if (!rest_.empty()) damaged();
}

std::string seal(std::string_view bytes) {
  std::string text;
  std::uint32_t pending = 0;
  unsigned bits = 0;
  for (const char byte : std::string(bytes) + checksum(bytes)) {
    pending = pending << 8U | static_cast<unsigned char>(byte);
    for (bits += 8; bits >= 6; bits -= 6) text += kAlphabet[(pending >> (bits - 6)) & 63U];
  }
  if (bits > 0) text += kAlphabet[(pending << (6 - bits)) & 63U];
  return text;
}

std::string unseal(std::string_view text) {
  std::string bytes;
  std::uint32_t pending = 0;
  unsigned bits = 0;
  for (const char letter : text) {
    const std::size_t digit = kAlphabet.find(letter);
    if (digit == std::string_view::npos) damaged();
    pending = pending << 6U | static_cast<std::uint32_t>(digit);
    for (bits += 6; bits >= 8; bits -= 8) bytes += static_cast<char>(pending >> (bits - 8));
  }
  if (bytes.size() < kChecksumBytes) damaged();
  const std::string sum = bytes.substr(bytes.size() - kChecksumBytes);
  bytes.resize(bytes.size() - kChecksumBytes);
  if (sum != checksum(bytes)) damaged();
  return bytes;
}

}  // namespace packproof
