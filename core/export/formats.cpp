#include "core/export/formats.hpp"

#include <array>

#include "core/export/dxf.hpp"
#include "core/export/lists.hpp"
#include "core/export/printout.hpp"
#include "core/export/svg.hpp"
#include "core/model/input_error.hpp"
#include "core/text/text.hpp"

namespace packproof {

std::span<const ExportFormat> export_formats() {
  static constexpr std::array<ExportFormat, 5> kFormats{{
      {".svg", "image/svg+xml",
       [](const Job& job, const Result& result, const Settings&) {
         return write_svg(job, result);
       }},
      {".dxf", "image/vnd.dxf",
       [](const Job& job, const Result& result, const Settings&) {
         return write_dxf(job, result.plan());
       }},
      {".csv", "text/csv",
       [](const Job& job, const Result& result, const Settings&) {
         return write_placements_csv(job, result.plan());
       }},
      {".json", "application/json",
       [](const Job& job, const Result& result, const Settings& settings) {
         return write_project(job, settings, &result.plan());
       }},
      {".html", "text/html",
       [](const Job& job, const Result& result, const Settings&) {
         return write_printout(job, result);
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
