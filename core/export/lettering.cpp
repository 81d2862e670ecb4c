#include "core/export/lettering.hpp"

#include <algorithm>

#include "core/model/input_error.hpp"
#include "core/text/text.hpp"

namespace packproof {

std::vector<std::string> captions_of(const Job& job, std::uint32_t item) {
  std::vector<std::string> lines = {size_text(job, job.items[item])};
  if (!job.items[item].label.empty()) lines.insert(lines.begin(), printable(job.items[item].label));
  return lines;
}

double estimated_width(std::string_view line) {
  constexpr double kLetter = 0.62;
  constexpr double kSquareLetter = 1.05;  // East Asian letters and emoji.
  double width = 0;
  while (!line.empty()) {
    const auto code = take_character(line);
    if (!code) break;
    width += *code >= 0x2E80 ? kSquareLetter : kLetter;
  }
  return width;
}

double letter_height(const std::vector<std::string>& lines, double width, double height,
                     double most) {
  for (const std::string& line : lines) most = std::min(most, width / estimated_width(line + ' '));
  return std::min(most, height / (1.35 * static_cast<double>(lines.size())));
}

}  // namespace packproof
