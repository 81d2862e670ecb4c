#include "core/export/svg.hpp"

#include <algorithm>
#include <array>

#include "core/export/caption.hpp"
#include "core/export/lettering.hpp"
#include "core/export/markup.hpp"
#include "core/io/result_text.hpp"
#include "core/model/drawing.hpp"
#include "core/text/text.hpp"

namespace packproof {
namespace {

/// In heights of the letters.
constexpr double kLineHeight = 1.2;

std::string place_of(const Drawing& drawing, const Rectangle& place) {
  return attribute("x", place.x.to_string()) +
         attribute("y", (drawing.height - place.y - place.height).to_string()) +
         attribute("width", place.width.to_string()) +
         attribute("height", place.height.to_string());
}

/// Browsers draw very small fonts badly, so the text is 10 high and scaled.
std::string text_at(double x, double y, double height, bool upright,
                    const std::vector<std::string>& lines) {
  if (lines.empty()) return {};
  std::string svg =
      "<text" +
      attribute("transform", "translate(" + number(x) + ' ' + number(y) + ") scale(" +
                                 number(height / 10) + (upright ? ")" : ") rotate(-90)")) +
      '>';
  double line_y = 3.5 - 5 * kLineHeight * static_cast<double>(lines.size() - 1);
  for (const std::string& line : lines) {
    svg +=
        "<tspan x=\"0\"" + attribute("y", number(line_y)) + '>' + escape_markup(line) + "</tspan>";
    line_y += 10 * kLineHeight;
  }
  return svg + "</text>\n";
}

std::string piece_caption(const Job& job, const Drawing& drawing, const DrawnPiece& piece) {
  // Below about half of its size, a label cannot be read on paper.
  constexpr std::array kShrinking = {1.0, 0.85, 0.7, 0.55};
  const Item& item = job.items[piece.item];
  const std::string size = size_text(job, item);
  const double width = piece.place.width.to_double();
  const double height = piece.place.height.to_double();
  // A drawing can be magnified, so a small piece starts from letters in which its size fits, and a
  // label that is no longer.
  const std::vector<std::string> least(item.label.empty() ? 1 : 2, size);
  const double largest =
      letter_height(least, std::max(width, height), std::min(width, height), drawing.text_height);
  if (largest < drawing.text_height / 12) return {};
  std::vector<Lettering> letterings;
  for (const double share : kShrinking) {
    const double letters = share * largest;
    letterings.push_back({kLineHeight * letters, [letters](std::string_view line) {
                            return letters * estimated_width(line);
                          }});
  }
  const double padding = largest / 8;
  const Caption caption =
      fit_caption({item.label, size, true}, width - 4 * padding, height - padding, letterings);
  return text_at(piece.place.x.to_double() + width / 2,
                 (drawing.height - piece.place.y).to_double() - height / 2,
                 kShrinking[caption.lettering] * largest, !caption.turned, caption.lines);
}

/// Only on one that has room for it in letters of a fair size.
std::string offcut_caption(const Drawing& drawing, const Rectangle& offcut) {
  const std::vector<std::string> lines = {
      "Offcut", offcut.width.to_exact_string() + " × " + offcut.height.to_exact_string()};
  const double width = offcut.width.to_double();
  const double height = offcut.height.to_double();
  const double letters = letter_height(lines, std::max(width, height), std::min(width, height),
                                       0.8 * drawing.text_height);
  if (letters < 0.5 * drawing.text_height) return {};
  const bool upright = letter_height(lines, width, height, letters) >= letters;
  return "<g fill=\"#5b6577\">" +
         text_at(offcut.x.to_double() + width / 2,
                 (drawing.height - offcut.y).to_double() - height / 2, letters, upright, lines) +
         "</g>\n";
}

std::string cut_lines(const Drawing& drawing, double width) {
  if (drawing.cuts.empty()) return {};
  std::string path;
  for (const Rectangle& cut : drawing.cuts) {
    path += 'M' + cut.x.to_string() + ' ' + (drawing.height - cut.y).to_string() + 'l' +
            cut.width.to_string() + " -" + cut.height.to_string();
  }
  return R"(<path class="cuts" fill="none" stroke="#1b2230")" +
         attribute("stroke-width", number(width)) + attribute("d", path) + "/>\n";
}

std::string opening(const Job& job, const Drawing& drawing) {
  constexpr double kPixelsWithoutUnit = 900;
  const double pad = 2 * drawing.text_height;
  const double width = drawing.width.to_double() + 2 * pad;
  const double height = drawing.height.to_double() + 2 * pad;
  const bool inches = job.unit == Unit::kInch || job.unit == Unit::kFoot;
  const double scale =
      job.unit == Unit::kNone
          ? kPixelsWithoutUnit / width
          : static_cast<double>(length_of(job.unit)) /
                static_cast<double>(length_of(inches ? Unit::kInch : Unit::kMillimetre));
  const char* real = inches ? "in" : "mm";
  const char* unit = job.unit == Unit::kNone ? "" : real;
  return "<svg xmlns=\"http://www.w3.org/2000/svg\"" +
         attribute("width", number(width * scale) + unit) +
         attribute("height", number(height * scale) + unit) +
         attribute("viewBox",
                   number(-pad) + ' ' + number(-pad) + ' ' + number(width) + ' ' + number(height)) +
         " font-family=\"Inter, Helvetica, Arial, sans-serif\" font-size=\"10\" "
         "fill=\"#1b2230\">\n";
}

}  // namespace

std::string write_svg(const Job& job, const Result& result) {
  const Drawing drawing = job.problem->listings.drawing(job, result.plan());
  double line = drawing.text_height / 16;
  for (const Item& item : job.items) {
    for (const ItemSize& size : job.problem->sizes)
      line = std::min(line, size_on(size.axis, item).to_double() / 8);
  }
  std::string svg =
      opening(job, drawing) + "<title>" + escape_markup(result_sentence(result)) + "</title>\n";
  svg += "<g stroke=\"#1b2230\"" + attribute("stroke-width", number(line)) + ">\n";
  for (const Frame& frame : drawing.frames)
    svg += "<rect" + place_of(drawing, frame.place) + " fill=\"#f1f3f7\"/>\n";
  for (const Rectangle& offcut : drawing.offcuts)
    svg +=
        "<rect class=\"offcut\"" + place_of(drawing, offcut) + " fill=\"#fff\" stroke=\"none\"/>\n";
  for (const DrawnPiece& piece : drawing.pieces) {
    const std::string& label = job.items[piece.item].label;
    svg += "<rect" + attribute("data-item", std::to_string(piece.item)) +
           place_of(drawing, piece.place) + attribute("fill", item_fill(piece.item)) +
           (label.empty() ? "/>\n" : "><title>" + escape_markup(label) + "</title></rect>\n");
  }
  svg += "</g>\n" + cut_lines(drawing, line);
  for (const Frame& frame : drawing.frames) {
    const double top = (drawing.height - frame.place.y - frame.place.height).to_double();
    svg += text_at(frame.place.x.to_double(), top - 0.75 * drawing.text_height, drawing.text_height,
                   true, {frame.caption});
  }
  svg += "<g text-anchor=\"middle\">\n";
  for (const DrawnPiece& piece : drawing.pieces) svg += piece_caption(job, drawing, piece);
  for (const Rectangle& offcut : drawing.offcuts) svg += offcut_caption(drawing, offcut);
  return svg + "</g>\n</svg>\n";
}

}  // namespace packproof
