#include "ui/state/list/cutting_text.hpp"

#include <cstddef>
#include <cstdint>

#include "core/model/input_error.hpp"
#include "core/text/text.hpp"

namespace packproof::ui {

std::vector<CuttingFigure> cutting_figures(const Solution& solution) {
  const Job& job = solution.job();
  const Plan& plan = solution.result()->plan();
  std::vector<std::int64_t> used(job.stock.size());
  std::int64_t cuts = 0;
  bool sawn = true;
  const Rectangle* largest = nullptr;
  for (const Sheet& sheet : plan.sheets) {
    const Sawing& sawing = sheet.sawing;
    if (!used.empty()) used[sheet.stock] += sheet.count;
    cuts += sheet.count * static_cast<std::int64_t>(sawing.cuts.size());
    sawn = sawn && (job.guillotine || !sawing.cuts.empty());
    if (sawing.largest_offcut() > (largest != nullptr ? largest->area() : 0))
      largest = sawing.offcuts.data();
  }
  std::vector<CuttingFigure> figures;
  for (std::size_t row = 0; row < used.size() && used.size() > 1; ++row) {
    const Stock& stock = job.stock[row];
    if (used[row] == 0) continue;
    figures.push_back({"Stock " + size_text(stock) +
                           (stock.material.empty() ? "" : ' ' + printable(stock.material)),
                       grouped(used[row]) + (stock.count ? " of " + grouped(*stock.count) : "")});
  }
  if (largest != nullptr)
    figures.push_back({"Largest offcut", largest->width.to_exact_string() + " × " +
                                             largest->height.to_exact_string()});
  if (sawn && cuts > 0) figures.push_back({"Saw cuts", grouped(cuts)});
  return figures;
}

std::string cuts_title(bool guillotine, int stages) {
  if (!guillotine) return "Any cuts";
  return "Edge to edge" + (stages > 0 ? ", " + counted(stages, "stage") : "");
}

}  // namespace packproof::ui
