#include "ui/state/solve/exports.hpp"

#include <string>

#include "core/export/formats.hpp"
#include "core/export/labels.hpp"
#include "core/export/lists.hpp"
#include "ui/state/list/project.hpp"

namespace packproof::ui {

void send_export(std::string_view name, std::string_view project, const Solution& solution,
                 Host& host) {
  for (const LabelSheet& sheet : kLabelSheets) {
    if (name == sheet.name)
      return host.print(write_labels(solution.job(), solution.result()->plan(), sheet));
  }
  const std::string file = file_name(project, name);
  const std::string_view drawn = name == "png" ? ".svg" : std::string_view(file);
  const ExportFormat& format = export_format_for(name == "print" ? ".html" : drawn);
  const std::string text =
      solution.result() ? format.write(solution.job(), *solution.result(), solution.settings())
                        : write_project(solution.job(), solution.settings(), nullptr);
  if (name == "print") return host.print(text);
  host.save(file, std::string(format.media_type), text);
}

}  // namespace packproof::ui
