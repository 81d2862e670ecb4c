#include "core/text/csv.hpp"

namespace packproof {

std::string csv_line(const std::vector<std::string>& cells) {
  std::string line;
  for (const std::string& cell : cells) {
    if (&cell != cells.data()) line += ',';
    const bool quoted = cell.find_first_of(",\"\r\n") != std::string::npos;
    if (quoted) line += '"';
    const std::size_t formula = cell.find_first_of("=+-@\t\r");
    if (formula != std::string::npos && formula == cell.find_first_not_of('\'')) line += '\'';
    for (const char letter : cell) line.append(letter == '"' ? 2 : 1, letter);
    if (quoted) line += '"';
  }
  return line + '\n';
}

}  // namespace packproof
