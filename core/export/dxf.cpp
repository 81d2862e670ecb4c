#include "core/export/dxf.hpp"

#include <array>
#include <cstdio>
#include <string_view>
#include <utility>

#include "core/export/drawing.hpp"
#include "core/io/text.hpp"

namespace packproof {
namespace {

/// ASCII stays, but for the characters with which DXF begins its own codes.
std::string escape(std::string_view text) {
  constexpr std::size_t kLongestValue = 240;
  std::string escaped;
  const auto append_unit = [&](std::uint32_t unit) {
    std::array<char, 16> code{};
    std::snprintf(code.data(), code.size(), "\\U+%04X", unit);
    escaped += code.data();
  };
  while (!text.empty() && escaped.size() < kLongestValue) {
    const auto code = take_character(text);
    if (!code) break;
    if (*code > 0xFFFF) {
      append_unit(0xD7C0 + (*code >> 10U));
      append_unit(0xDC00 + (*code & 0x3FFU));
    } else if (*code < ' ' || *code > '~' || *code == '\\' || *code == '%' || *code == '^') {
      append_unit(*code);
    } else {
      escaped += static_cast<char>(*code);
    }
  }
  return escaped;
}

class DxfWriter {
 public:
  DxfWriter& put(int code, std::string_view value) {
    out_.append(std::to_string(code)).append("\r\n").append(value).append("\r\n");
    return *this;
  }

  void header(Unit unit, const Drawing& drawing) {
    constexpr std::array<const char*, kUnitNames.size()> kCodes = {"0", "4", "5", "6", "1", "2"};
    put(0, "SECTION").put(2, "HEADER").put(9, "$ACADVER").put(1, "AC1009");
    put(9, "$INSUNITS").put(70, kCodes[static_cast<std::size_t>(unit)]);
    put(9, "$EXTMIN").put(10, "0").put(20, "0").put(30, "0");
    put(9, "$EXTMAX")
        .put(10, drawing.width.to_string())
        .put(20, drawing.height.to_string())
        .put(30, "0");
    put(0, "ENDSEC").put(0, "SECTION").put(2, "TABLES");
    put(0, "TABLE").put(2, "LTYPE").put(70, "1").put(0, "LTYPE").put(2, "CONTINUOUS").put(70, "0");
    put(3, "Solid line").put(72, "65").put(73, "0").put(40, "0").put(0, "ENDTAB");
    put(0, "TABLE").put(2, "LAYER").put(70, "3");
    for (const auto& [name, colour] : {std::pair("STOCK", "8"), {"PARTS", "7"}, {"LABELS", "3"}})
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
      put(0, "VERTEX").put(8, layer).put(10, x.to_string()).put(20, y.to_string());
    put(0, "SEQEND").put(8, layer);
  }

  void text(double x, double y, double height, bool centred, std::string_view words) {
    constexpr double kCapitalHeight = 0.68;
    put(0, "TEXT").put(8, "LABELS").put(10, rounded(x, 9)).put(20, rounded(y, 9));
    put(40, rounded(kCapitalHeight * height, 9)).put(1, escape(words));
    if (centred) put(72, "1").put(11, rounded(x, 9)).put(21, rounded(y, 9)).put(73, "2");
  }

  std::string finish() { return std::move(out_); }

 private:
  std::string out_;
};

}  // namespace

std::string write_dxf(const StripJob& job, const Plan& plan) {
  const Drawing drawing = drawing_of(job, plan);
  DxfWriter dxf;
  dxf.header(job.unit, drawing);
  dxf.put(0, "SECTION").put(2, "ENTITIES");
  for (const auto& [place, caption] : drawing.frames) {
    dxf.outline("STOCK", place);
    dxf.text(place.x.to_double(), (place.y + place.height).to_double() + drawing.text_height / 2,
             drawing.text_height, false, caption);
  }
  for (const auto& [place, item] : drawing.pieces) {
    dxf.outline("PARTS", place);
    const std::vector<std::string> lines = captions_of(job, item);
    const double height = letter_height(lines, place.width.to_double(), place.height.to_double(),
                                        drawing.text_height);
    double y = place.y.to_double() + place.height.to_double() / 2 +
               0.6 * height * static_cast<double>(lines.size() - 1);
    for (const std::string& line : lines) {
      dxf.text(place.x.to_double() + place.width.to_double() / 2, y, height, true, line);
      y -= 1.2 * height;
    }
  }
  dxf.put(0, "ENDSEC").put(0, "EOF");
  return dxf.finish();
}

}  // namespace packproof
