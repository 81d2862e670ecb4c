#include "core/export/markup.hpp"

#include <array>
#include <cstddef>
#include <cstdio>

#include "core/model/colours.hpp"
#include "core/text/text.hpp"

namespace packproof {

std::string escape_markup(std::string_view text) {
  std::string escaped;
  while (!text.empty()) {
    const auto character = take_character(text);
    if (!character) break;
    const std::uint32_t code = *character;
    const bool spacing = code == '\t' || code == '\n' || code == '\r';
    if (spacing || code == '<' || code == '>' || code == '&' || code == '"' || code == '\'') {
      escaped += "&#" + std::to_string(code) + ';';
    } else {
      append_utf8(escaped, code < ' ' || code == 0xFFFE || code == 0xFFFF ? ' ' : code);
    }
  }
  return escaped;
}

std::string attribute(std::string_view name, const std::string& value) {
  return ' ' + std::string(name) + "=\"" + value + '"';
}

std::string number(double value) {
  std::array<char, 32> digits{};
  std::snprintf(digits.data(), digits.size(), "%.7g", value);
  return digits.data();
}

std::string item_fill(std::uint32_t item) {
  std::array<char, 8> fill{};
  std::snprintf(fill.data(), fill.size(), "#%06x", item_colour(item) & 0xFFFFFFU);
  return fill.data();
}

std::string element(const std::string& tag, std::string_view text) {
  return text.empty() ? "" : '<' + tag + '>' + escape_markup(text) + "</" + tag + ">\n";
}

std::string html_table(const std::string& title, const TableRows& rows) {
  if (rows.size() < 2) return {};
  std::vector<bool> used(rows[0].size());
  for (std::size_t row = 1; row < rows.size(); ++row) {
    for (std::size_t column = 0; column < used.size(); ++column)
      used[column] = used[column] || !rows[row][column].empty();
  }
  std::string html = "<div>" + element("h3", title) + "<table><thead>";
  for (std::size_t row = 0; row < rows.size(); ++row) {
    html += "<tr>";
    for (std::size_t column = 0; column < used.size(); ++column) {
      if (used[column])
        html.append(row == 0 ? "<th>" : "<td>")
            .append(escape_markup(rows[row][column]))
            .append(row == 0 ? "</th>" : "</td>");
    }
    html += row == 0 ? "</tr></thead>\n" : "</tr>\n";
  }
  return html + "</table></div>\n";
}

std::string html_page(const std::string& title, const std::string& style, const std::string& body) {
  // The app prints the page from a shadow tree, where `:host` stands for the body.
  return "<!doctype html>\n<html lang=\"en\">\n<meta charset=\"utf-8\">\n" +
         element("title", title) +
         "<style>\nbody, :host { font: 10pt/1.3 Inter, Helvetica, Arial, sans-serif; color: "
         "#1b2230; "
         "margin: auto; print-color-adjust: exact; -webkit-print-color-adjust: exact; }" +
         style + "</style>\n" + body + "</html>\n";
}

}  // namespace packproof
