#include "core/import/listing.hpp"

#include <set>
#include <utility>

namespace packproof {
namespace {

/// Unit::kNone among them stands for bare numbers.
using Units = std::set<Unit>;

void note(Units& units, const Amount& amount) {
  if (amount.value != 0) units.insert(amount.unit);
}

[[noreturn]] void ask_unit(Units units) {
  units.insert({Unit::kMillimetre, Unit::kCentimetre, Unit::kInch});
  std::vector<Choice> choices;
  for (const Unit unit : units) {
    const std::string name(name_of(unit));
    if (unit != Unit::kNone) choices.push_back({"unit", name, "bare numbers are in " + name});
  }
  throw Ambiguity("some lengths have a unit, and it is not clear which one the bare numbers have",
                  std::move(choices));
}

Unit unit_of(const Listing& listing, std::vector<std::string>& notes) {
  Units items;
  for (const Entry& entry : listing.entries) {
    for (const Amount* size : {&entry.width, &entry.height, &entry.depth}) note(items, *size);
  }
  Units container;
  Units gaps;
  for (const ContainerSize& size : listing.problem->container) {
    if (size.is_length) note(container, container_on(size.axis, listing));
  }
  for (const StockEntry& stock : listing.stock) {
    note(container, stock.width);
    note(container, stock.height);
  }
  note(gaps, listing.kerf);
  note(gaps, listing.margin);
  const bool bare_items = items.erase(Unit::kNone) > 0;
  const bool bare_container = container.erase(Unit::kNone) > 0;
  const bool bare = gaps.erase(Unit::kNone) > 0 || bare_items || bare_container;
  if (items.count(Unit::kInch) > 0) items.erase(Unit::kFoot);
  Units deciding =
      items.empty() || (items.size() > 1 && !bare && !container.empty()) ? container : items;
  if (deciding.empty() && gaps.empty()) return Unit::kNone;
  if (bare && deciding.size() != 1) {
    deciding.merge(gaps);
    ask_unit(std::move(deciding));
  }
  const Unit unit = deciding.empty() ? *gaps.begin() : *deciding.begin();
  if (bare_items)
    notes.push_back("numbers without a unit are taken as " + std::string(name_of(unit)));
  return unit;
}

void check_options(const ReadOptions& options, const Problem& problem) {
  if (options.problem_given && options.problem != &problem.chosen())
    throw InputError("--problem does not suit this instance, which is " +
                     std::string(problem.name));
  if (options.depth && !problem.has_size_on(Axis::kDeep))
    throw InputError("--depth is only for --problem " +
                     std::string(problem_with(Axis::kDeep).name));
  if (options.rotate && !options.interactive && !problem.turns_with)
    throw InputError("--rotate is not for " + std::string(problem.name));
  if (!options.stock.empty() && row_with(problem.chosen(), &CuttingRules::from_stock) == nullptr)
    throw InputError("--stock is only for --problem sheets or --problem bins");
  if ((options.guillotine || options.stages > 0) &&
      row_with(problem.chosen(), &CuttingRules::sawn) == nullptr)
    throw InputError("--guillotine and --stages are only for strips and sheets");
  if (options.width && (!options.stock.empty() || problem.cutting.from_stock))
    throw InputError("--width does not go with stock, whose sizes --stock gives");
}

/// Whether a list for this problem is to be cut from the sheets that the options ask for.
bool goes_onto_sheets(const ReadOptions& options, const Problem& problem) {
  return options.problem->cutting.from_stock &&
         options.problem->sizes.size() == problem.sizes.size();
}

}  // namespace

void Listing::add(Entry entry) {
  if (entries.size() == kMaxPieces) throw InputError("one row too many: the limit is 1,000,000");
  entries.push_back(std::move(entry));
}

Document resolve(Listing listing, const ReadOptions& options) {
  if (goes_onto_sheets(options, *listing.problem)) listing.problem = options.problem;
  check_options(options, *listing.problem);
  if (!options.stock.empty()) listing.stock = options.stock;
  if (row_with(*listing.problem, &CuttingRules::from_stock) == nullptr) listing.stock.clear();
  listing.width = options.width.value_or(listing.width);
  listing.depth = options.depth.value_or(listing.depth);
  listing.kerf = options.kerf.value_or(listing.kerf);
  listing.margin = options.margin.value_or(listing.margin);
  for (const ContainerSize& size : listing.problem->container) {
    if (!size.is_length && container_on(size.axis, listing).unit != Unit::kNone)
      throw InputError(size.phrase() + " has no unit");
  }
  const Unit unit = options.unit != Unit::kNone ? options.unit : unit_of(listing, listing.notes);
  Document document{{listing.problem,
                     listing.width.in(unit),
                     {},
                     listing.kerf.in(unit),
                     listing.margin.in(unit),
                     listing.depth.in(unit),
                     unit}};
  document.notes = std::move(listing.notes);
  for (const StockEntry& entry : listing.stock) document.job.stock.push_back(entry.in(unit));
  document.job.guillotine = listing.guillotine || options.guillotine;
  document.job.stages = options.stages > 0 ? options.stages : listing.stages;
  settle_problem(document.job);
  std::vector<Item>& items = document.job.items;
  items.reserve(listing.entries.size());
  for (Entry& entry : listing.entries) {
    Item item;
    for (const ItemSize& size : listing.problem->sizes)
      size_on(size.axis, item) = size_on(size.axis, entry).in(unit);
    item.may_rotate = listing.problem->turns_with && entry.rotate.value_or(options.rotate);
    item.quantity = entry.quantity;
    item.label = std::move(entry.label);
    items.push_back(std::move(item));
    if (entry.line > 0) document.item_lines.push_back(entry.line);
  }
  return document;
}

void apply(const ReadOptions& options, Job& job) {
  if (!options.stock.empty() && goes_onto_sheets(options, *job.problem))
    job.problem = options.problem;
  check_options(options, *job.problem);
  if (options.unit != Unit::kNone && job.unit != Unit::kNone && job.unit != options.unit)
    throw InputError("--unit does not suit this instance, which is in " +
                     std::string(name_of(job.unit)));
  if (options.unit != Unit::kNone) job.unit = options.unit;
  const auto replace = [&](Measure& length, const std::optional<Amount>& given) {
    if (given && given->unit != Unit::kNone && job.unit == Unit::kNone) ask_unit({given->unit});
    if (given) length = given->in(job.unit);
  };
  replace(job.width, options.width);
  replace(job.depth, options.depth);
  replace(job.kerf, options.kerf);
  replace(job.margin, options.margin);
  if (!options.stock.empty()) job.stock.clear();
  for (const StockEntry& entry : options.stock) {
    Stock& stock = job.stock.emplace_back(Stock{0, 0, entry.count, entry.price, entry.material});
    replace(stock.width, entry.width);
    replace(stock.height, entry.height);
  }
  job.guillotine = job.guillotine || options.guillotine;
  if (options.stages > 0) job.stages = options.stages;
  settle_problem(job);
  for (Item& item : job.items)
    item.may_rotate = item.may_rotate || (options.rotate && !options.interactive);
}

}  // namespace packproof
