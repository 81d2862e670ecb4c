#include "core/import/reader.hpp"

#include "core/text/text.hpp"
#include "tests/support/jobs.hpp"

namespace packproof {
namespace {

std::string as_utf16(std::u16string_view text, bool big_endian) {
  std::string bytes;
  for (const char16_t unit : text) {
    bytes += static_cast<char>(big_endian ? unit >> 8U : unit);
    bytes += static_cast<char>(big_endian ? unit : unit >> 8U);
  }
  return bytes;
}

}  // namespace

TEST_CASE("the plain file reads the same however it was saved") {
  const Job expected = test::job_of("width=10&items=3x4,5.5x2");
  for (const std::string& bytes : {
           std::string("2\n10\n3 4\n5.5 2\n"),
           std::string("2\r\n10\r\n3 4\r\n5.5 2"),
           std::string("2\r10\r3 4\r5.5 2\r\x1A"),
           std::string("\uFEFF 2\n\n10\t\n3\t4 \n# a note\n5.50\u00A02\n\n"),
           std::string("2\n10\n3X4\n5.5×2*1\n"),
           as_utf16(u"\uFEFF2\r\n10\r\n3 4\r\n5.5 2\r\n", false),
           as_utf16(u"\uFEFF2\n10\n3 4\n5.5 2\n", true),
           std::string("http://localhost/app/#width=10&items=3x4,5.5x2\n"),
       }) {
    CAPTURE(bytes);
    CHECK(read_document(bytes).job == expected);
  }
}

TEST_CASE("rows may have quantities and labels, and need no header") {
  const Document document =
      read_document(as_utf16(u"\uFEFF60x40*3 top  полка 🪚\n\n7 8\n", false));
  CHECK(document.job == Job{&kStrip, 0, {{60, 40, 3, false, "top  полка 🪚"}, {7, 8}}});
  CHECK(document.item_lines == std::vector<std::size_t>{1, 3});
}

TEST_CASE("a bad file is refused with its line and cause") {
  const std::vector<std::pair<std::string, const char*>> cases = {
      {"", "empty"},
      {"w,h\n", "no items below the header"},
      {"name,w,h\nshelf,3,\n", "line 2: \"shelf\": the height is missing"},
      {"name,w,h\nshelf,3,4\ndoor", "line 3: \"door\": the width is missing"},
      {"name,w,h\n\"shelf,3,4\n", "line 2: a quotation mark opens a cell"},
      {"w,h\n3,5,4\n", "line 2: the row has more cells"},
      {"w,h,qty\n3,4,1.5\n", "line 2: the quantity must be a whole number"},
      {"w,h,rotate\n3,4,maybe\n", "neither yes nor no"},
      {"3x4\n5xNaN\n", "line 2: the height \"NaN\" is not a number"},
      {"3x4\nnothing here\n", "line 2: there is no size"},
      {"3x4x5x6\n", "too many numbers"},
      {"3x1/0\n", "cannot read"},
      {R"({"Objects": [{"Length": 4}], "Items": [{"Length": 0}]})",
       "item 1: \"Length\" must be greater than 0"},
      {"{\"Objects\": [", "cut short"},
      {std::string(70, '[') + std::string(70, ']'), "nested more than 64"},
      {R"({"strip_height": 9, "items": [{"shape": {"type": "simple_polygon", "data": [[0, 0], [1, 0], [0, 1]]}}]})",
       "item 1: its shape is not a rectangle"},
      {R"({"format": "packproof-project", "version": 3})", "format version \"3\""},
      {"PK\x03\x04 and no more", "the workbook is damaged"},
      {"\xD0\xCF\x11\xE0", "save it as plain .xlsx"},
      {"%PDF-1.4", "a PDF"},
      {"2\n first \n 10 2 1\n7\n", "line 4: the file ends in the middle"},
      {"2\n10\n3 4\n\n5 x\n", "line 5: the height \"x\" is not a number"},
      {"1\n10\n3\n", "line 3: the height is missing"},
      {"1\n10\n0 4\n", "line 3: the width must be greater than 0"},
      {"1\n10\n3 -4\n", "line 3: the height must be greater than 0, not -4"},
      {"1\n10\n2 3 4\n", "line 3: the numbers do not say what they mean; give --format quantities"},
      {"1\n10\n3x4*0\n", "line 3: the quantity must be a whole number from 1"},
      {"1\n10 20 30\n3 4\n", "line 2: expected the strip width alone"},
      {"1.5\n10\n3 4\n", "line 1: the number of items must be a whole number"},
      {"99999999999\n10\n3 4\n", "line 1: the number of items"},
      {"3\n10\n3 4\n", "line 3: the list ends after 1 item, but line 1 announces 3 items"},
      {"1\n10\n3 4\n5 6\n", "line 4: one row too many"},
      {"1\n10\n3x4 я caf\xE9\n", "line 3: the text is not UTF-8"},
      {std::string("\x89PNG\r\n\x1A\n\0\0", 10), "not a text file"},
      {"\xFF\xFE"
       "1",
       "cut off"},
  };
  for (const auto& entry : cases) CHECK_REFUSES(read_document(entry.first), entry.second);
  CHECK_REFUSES(validate(read_document("2\n10\n\n3 4\n11 4\n")),
                "line 5: item 2 (11 × 4) is wider");
}

TEST_CASE("a message quotes little of a long value, and no control characters") {
  const std::string message = test::error_of(
      [] { static_cast<void>(read_document("\x1B[2J" + std::string(500, 'z') + " 1")); });
  CHECK(message.size() < 100);
  CHECK(message.find('\x1B') == std::string::npos);
}

TEST_CASE("only well-formed UTF-8 passes") {
  CHECK(is_utf8("aя€🪚"));
  for (const char* bad :
       {"\xC0\x80", "\xE0\x80\x80", "\xED\xA0\x80", "\xF4\x90\x80\x80", "\xD1", "\x80"}) {
    CHECK_FALSE(is_utf8(bad));
  }
}

}  // namespace packproof
