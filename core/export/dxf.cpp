#include "core/export/dxf.hpp"

#include <algorithm>
#include <array>
#include <cstdio>
#include <string_view>
#include <utility>
#include <vector>

#include "core/export/lettering.hpp"
#include "core/model/drawing.hpp"
#include "core/text/text.hpp"

namespace packproof {
namespace {

/// Inkscape reads any text as MTEXT, in which braces group and \P ends a line. Its import stops at
/// a group or a line that is empty or a lone backslash, so those get a blank.
std::string padded_for_inkscape(std::string_view text) {
  std::string padded;
  const auto at_border = [&] {
    return padded.empty() || padded.ends_with('{') || padded.ends_with('}') ||
           padded.ends_with("\\P");
  };
  for (bool grouped = false; !text.empty();) {
    const bool lone = text.starts_with('\\') && at_border();
    grouped = (grouped || text.starts_with('{')) && !text.starts_with('}');
    const bool opens =
        text.starts_with('{') || (grouped && text[0] == 'P' && padded.ends_with('\\'));
    padded += text.front();
    text.remove_prefix(1);
    const bool closes = text.starts_with('}') || text.starts_with("\\P");
    if ((opens && closes) || (lone && (closes || text.empty() || text.starts_with('{'))))
      padded += ' ';
  }
  return padded;
}

/// ASCII stays, but for the characters with which DXF begins its own codes. An escape has four
/// digits, and readers do not join surrogates, so emoji and all else past U+FFFD become that.
std::string escape(std::string_view text) {
  constexpr std::size_t kLongestValue = 240;
  constexpr std::uint32_t kReplacement = 0xFFFD;
  // Some readers look for the word without minding its group code.
  const bool keyword = trim(text) == "ENDSEC";
  std::string escaped;
  while (!text.empty() && escaped.size() < kLongestValue) {
    const auto code = take_character(text);
    if (!code) break;
    const bool special = *code == '\\' || *code == '%' || *code == '^';
    const bool last_blank = *code == ' ' && text.empty();  // Readers trim a value.
    if (*code < ' ' || *code > '~' || special || last_blank || keyword) {
      std::array<char, 16> digits{};
      std::snprintf(digits.data(), digits.size(), "\\U+%04X", std::min(*code, kReplacement));
      escaped += digits.data();
    } else {
      escaped += static_cast<char>(*code);
    }
  }
  return escaped;
}

/// Many programs, Inkscape among them, read only $MEASUREMENT, which says millimetres or inches.
Unit drawing_unit(Unit unit) {
  if (unit == Unit::kNone) return unit;
  return unit == Unit::kInch || unit == Unit::kFoot ? Unit::kInch : Unit::kMillimetre;
}

/// Takes lengths in the job's unit.
class DxfWriter {
 public:
  explicit DxfWriter(Unit unit)
      : unit_(drawing_unit(unit)),
        scale_(unit == Unit::kNone ? 1 : length_of(unit) / length_of(unit_)) {}

  DxfWriter& put(int code, std::string_view value) {
    out_.append(std::to_string(code)).append("\r\n").append(value).append("\r\n");
    return *this;
  }

  void header(const Drawing& drawing) {
    const char* metric_code = unit_ == Unit::kNone ? "0" : "4";
    put(0, "SECTION").put(2, "HEADER").put(9, "$ACADVER").put(1, "AC1009");
    put(9, "$INSUNITS").put(70, unit_ == Unit::kInch ? "1" : metric_code);
    put(9, "$MEASUREMENT").put(70, unit_ == Unit::kInch ? "0" : "1");
    put(9, "$EXTMIN").put(10, "0").put(20, "0").put(30, "0");
    put(9, "$EXTMAX").put(10, length(drawing.width)).put(20, length(drawing.height)).put(30, "0");
    put(0, "ENDSEC").put(0, "SECTION").put(2, "TABLES");
    put(0, "TABLE").put(2, "LTYPE").put(70, "1").put(0, "LTYPE").put(2, "CONTINUOUS").put(70, "0");
    put(3, "Solid line").put(72, "65").put(73, "0").put(40, "0").put(0, "ENDTAB");
    std::vector<std::pair<const char*, const char*>> layers = {
        {"STOCK", "8"}, {"PARTS", "7"}, {"LABELS", "3"}};
    if (!drawing.offcuts.empty()) layers.emplace_back("OFFCUTS", "9");
    if (!drawing.cuts.empty()) layers.emplace_back("CUTS", "1");
    put(0, "TABLE").put(2, "LAYER").put(70, std::to_string(layers.size()));
    for (const auto& [name, colour] : layers)
      put(0, "LAYER").put(2, name).put(70, "0").put(62, colour).put(6, "CONTINUOUS");
    put(0, "ENDTAB").put(0, "ENDSEC");
  }

  void outline(const char* layer, const Rectangle& place) {
    put(0, "POLYLINE")
        .put(8, layer)
        .put(66, "1")
        .put(10, "0")
        .put(20, "0")
        .put(30, "0")
        .put(70, "1");
    const Measure right = place.x + place.width;
    const Measure top = place.y + place.height;
    for (const auto& [x, y] :
         {std::pair(place.x, place.y), {right, place.y}, {right, top}, {place.x, top}})
      put(0, "VERTEX").put(8, layer).put(10, length(x)).put(20, length(y));
    put(0, "SEQEND").put(8, layer);
  }

  void cut(const Rectangle& line) {
    put(0, "LINE").put(8, "CUTS").put(10, length(line.x)).put(20, length(line.y));
    put(11, length(line.x + line.width)).put(21, length(line.y + line.height));
  }

  void text(double x, double y, double height, bool centred, std::string_view words) {
    constexpr double kCapitalHeight = 0.68;
    // A reader that knows no alignment starts the text at its first point.
    const double left = centred ? x - estimated_width(words) * height / 2 : x;
    const double baseline = centred ? y - kCapitalHeight * height / 2 : y;
    put(0, "TEXT").put(8, "LABELS").put(10, length(left)).put(20, length(baseline));
    put(40, length(kCapitalHeight * height)).put(1, escape(padded_for_inkscape(words)));
    put(50, "0");  // Without an angle, Inkscape may take the second point for a direction.
    if (centred) put(72, "1").put(11, length(x)).put(21, length(y)).put(73, "2");
  }

  std::string finish() { return std::move(out_); }

 private:
  [[nodiscard]] std::string length(Measure value) const { return (value * scale_).to_string(); }
  [[nodiscard]] std::string length(double value) const {
    return rounded(value * static_cast<double>(scale_), 9);
  }

  Unit unit_;
  std::int64_t scale_;
  std::string out_;
};

}  // namespace

std::string write_dxf(const Job& job, const Plan& plan) {
  const Drawing drawing = job.problem->listings.drawing(job, plan);
  DxfWriter dxf(job.unit);
  dxf.header(drawing);
  dxf.put(0, "SECTION").put(2, "ENTITIES");
  for (const Frame& frame : drawing.frames) {
    const Rectangle& place = frame.place;
    dxf.outline("STOCK", place);
    dxf.text(place.x.to_double(), (place.y + place.height).to_double() + drawing.text_height / 2,
             drawing.text_height, false, frame.caption);
  }
  for (const DrawnPiece& piece : drawing.pieces) {
    const Rectangle& place = piece.place;
    dxf.outline("PARTS", place);
    const std::vector<std::string> lines = captions_of(job, piece.item);
    const double height = letter_height(lines, place.width.to_double(), place.height.to_double(),
                                        drawing.text_height);
    double y = place.y.to_double() + place.height.to_double() / 2 +
               0.6 * height * static_cast<double>(lines.size() - 1);
    for (const std::string& line : lines) {
      dxf.text(place.x.to_double() + place.width.to_double() / 2, y, height, true, line);
      y -= 1.2 * height;
    }
  }
  for (const Rectangle& offcut : drawing.offcuts) dxf.outline("OFFCUTS", offcut);
  for (const Rectangle& line : drawing.cuts) dxf.cut(line);
  dxf.put(0, "ENDSEC").put(0, "EOF");
  return dxf.finish();
}

}  // namespace packproof
