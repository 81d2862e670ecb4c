#pragma once

#include <array>
#include <string_view>

#include "ui/state/list/solution.hpp"
#include "ui/state/page/host.hpp"

namespace packproof::ui {

/// An entry of the Export menu.
struct Export {
  std::string_view name;
  std::string_view title;
  std::string_view about;
};

constexpr std::array<Export, 6> kExports{{
    {"print", "Print…",
     "What to buy, then each sheet with its parts and cuts. Or save it as a PDF."},
    {"png", "Picture (PNG)", "For a message or a slide."},
    {"svg", "Drawing (SVG)", "Sharp at any size."},
    {"dxf", "CAD drawing (DXF)", "At real size, for a cutter or a plotter."},
    {"csv", "Positions (CSV)", "A row for each piece, for a spreadsheet."},
    {"json", "Project (JSON)", "The list, the settings and the layout. It opens here again."},
}};

/// Hands one of them, or the labels for a LabelSheet, to the page, named after the project. Only a
/// project file can do without a result.
void send_export(std::string_view name, std::string_view project, const Solution& solution,
                 Host& host);

}  // namespace packproof::ui
