#include "core/solve/request.hpp"

#include <algorithm>

#include "core/engine/method_settings.hpp"
#include "core/import/reader.hpp"
#include "core/io/fields.hpp"
#include "core/model/checker.hpp"
#include "core/model/materials.hpp"

namespace packproof {
namespace {

void warn_of_materials(Document& document) {
  const Job& job = document.job;
  const Materials materials = named_materials(job);
  if (!materials.several() || !job.problem->listings.paper.is_cut) return;
  if (!job.problem->cutting.keeps_materials_apart()) {
    document.warnings.push_back(
        "the materials " + material_list(materials) +
        " are packed together, as if they were one; give --by-material, or --material NAME");
  }
  const auto counted = std::find_if(job.stock.begin(), job.stock.end(), [](const Stock& stock) {
    return stock.count && stock.material.empty();
  });
  if (counted != job.stock.end())
    document.warnings.push_back(
        describe_stock(job, static_cast<std::size_t>(counted - job.stock.begin())) +
        " has no material, so its count is taken for each of " + material_list(materials));
}

}  // namespace

void list_warnings(Document& document) {
  for (const std::string& warning : std::exchange(document.warnings, {}))
    document.notes.push_back("warning: " + warning);
}

void complete(Document& document) {
  if (document.job.problem->cutting.from_stock && document.job.stock.empty())
    throw InputError("the stock is missing; give it with --stock, as in --stock 1220x2440");
  for (const ContainerSize& size : document.job.problem->container) {
    if (container_on(size.axis, document.job) == 0)
      throw InputError(size.phrase() + " is missing; give it with --" +
                       std::string(size_key(size.axis)));
  }
  validate(document);
  warn_of_materials(document);
  list_warnings(document);
  if (const auto fault = document.plan ? find_fault(document.job, *document.plan) : std::nullopt) {
    document.notes.push_back("leaving out the saved layout: " + *fault);
    document.plan.reset();
  }
}

Settings settings_for(const Document& document, const NamedOptions& options) {
  Settings settings = document.settings.value_or(Settings{});
  std::string method = settings.method;
  for (const auto& [name, value] : options) {
    if (name == "method") method = value;
  }
  if (method != settings.method) settings.parameters.clear();
  for (const auto& [name, value] : options) parse_setting(settings, name, value);
  validate(settings, document.job);
  return settings;
}

Document read_request(std::string_view bytes, const NamedOptions& options) {
  ReadOptions reading;
  for (const auto& [name, value] : options) {
    if (Settings ignored; !reading.set(name, value) && !parse_setting(ignored, name, value))
      throw InputError("there is no option " + in_quotes(name));
  }
  Document document = read_document(bytes, reading);
  complete(document);
  document.settings = settings_for(document, options);
  return document;
}

}  // namespace packproof
