#include "core/export/formats.hpp"

#include <array>

#include "core/export/dxf.hpp"
#include "core/export/lists.hpp"
#include "core/export/print_sheet.hpp"
#include "core/export/svg.hpp"
#include "core/io/text.hpp"
#include "core/model/input_error.hpp"

namespace packproof {

std::span<const ExportFormat> export_formats() {
  using Job = const StripJob&;
  static constexpr std::array<ExportFormat, 5> kFormats{{
      {".svg", "image/svg+xml",
       [](Job job, const Result& result, const Settings&) { return write_svg(job, result); }},
      {".dxf", "image/vnd.dxf",
       [](Job job, const Result& result, const Settings&) {
         return write_dxf(job, result.plan());
       }},
      {".csv", "text/csv",
       [](Job job, const Result& result, const Settings&) {
         return write_placements_csv(job, result.plan());
       }},
      {".json", "application/json",
       [](Job job, const Result& result, const Settings& settings) {
         return write_project(job, settings, &result.plan());
       }},
      {".html", "text/html",
       [](Job job, const Result& result, const Settings&) {
         return write_print_sheet(job, result);
       }},
  }};
  return kFormats;
}

const ExportFormat& export_format_for(std::string_view name) {
  const std::size_t dot = name.rfind('.');
  for (const ExportFormat& format : export_formats()) {
    if (dot != std::string_view::npos && lower_case(name.substr(dot)) == format.extension)
      return format;
  }
  throw InputError("cannot tell the format of " + in_quotes(name) +
                   "; end it in .svg, .dxf, .csv, .json or .html");
}

}  // namespace packproof
