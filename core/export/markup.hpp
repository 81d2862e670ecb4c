#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace packproof {

// Pieces of SVG and HTML.

/// For text and for attributes. Characters that XML forbids become blanks.
[[nodiscard]] std::string escape_markup(std::string_view text);

/// With a blank before it. The value is not escaped.
[[nodiscard]] std::string attribute(std::string_view name, const std::string& value);

/// With seven significant digits, for what need not be exact.
[[nodiscard]] std::string number(double value);

/// "#77aadd"
[[nodiscard]] std::string item_fill(std::uint32_t item);

/// Round escaped text; nothing if that is empty.
[[nodiscard]] std::string element(const std::string& tag, std::string_view text);

using TableRows = std::vector<std::vector<std::string>>;

/// The first row has the headings. A column without any text below that is left out, and so is a
/// table without rows.
[[nodiscard]] std::string html_table(const std::string& title, const TableRows& rows);

/// A whole page, which has no script and loads nothing.
[[nodiscard]] std::string html_page(const std::string& title, const std::string& style,
                                    const std::string& body);

}  // namespace packproof
