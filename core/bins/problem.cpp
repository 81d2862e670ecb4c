#include "core/bins/problem.hpp"

#include <array>
#include <string>

#include "core/bins/bounds.hpp"
#include "core/bins/checker.hpp"
#include "core/bins/generators.hpp"
#include "core/bins/listings.hpp"
#include "core/bins/methods.hpp"
#include "core/bins/search/bin_plan.hpp"
#include "core/model/scaling.hpp"
#include "core/text/measures.hpp"
#include "core/text/text.hpp"

namespace packproof {
namespace {

constexpr std::array kSizes{ItemSize{Axis::kAcross, "size", "the size"}};
constexpr std::array kCapacityOfBins{
    ContainerSize{Axis::kAcross, "capacity", "capacity", "capacity"}};
constexpr std::array kNumberOfMachines{
    ContainerSize{Axis::kAcross, "number of machines", "machines", "machine_count", false}};

constexpr ProofWords kSearchOfBars{Argument::kSearch, "Complete search",
                                   "A search went through every way to do better, apart from those "
                                   "that cannot work, and found none.",
                                   false};
constexpr std::array kBinProofs{
    ProofWords{Argument::kLp, "Priced bins (LP)",
               "Give each item a price. No bin can hold more than a certain worth, so it takes "
               "this many bins to hold the worth of all items."},
    kSearchOfBars};
constexpr std::array kMachineProofs{
    ProofWords{Argument::kLpTransposed, "Priced machines (LP)",
               "Suppose an earlier finish, and give each item a price. No machine can get through "
               "more than a certain worth by then, so it would take more machines than there are."},
    kSearchOfBars};

/// A place between two bars is on none, which the checker refuses.
std::int64_t bar_at(Measure place) {
  return place.denominator() == 1 ? place.numerator() : -1;
}

constexpr StripForm kRows{kBinsAsRows,
                          [](Placement piece) {
                            return Placement{piece.item,  piece.x, piece.bin,
                                             piece.width, 1,       piece.rotated};
                          },
                          [](Placement flat) {
                            return Placement{.item = flat.item,
                                             .x = flat.x,
                                             .width = flat.width,
                                             .rotated = flat.rotated,
                                             .bin = bar_at(flat.y)};
                          }};

constexpr StripForm kColumns{kMachinesAsColumns,
                             [](Placement piece) {
                               return Placement{piece.item, piece.bin,   piece.x,
                                                1,          piece.width, piece.rotated};
                             },
                             [](Placement flat) {
                               return Placement{.item = flat.item,
                                                .x = flat.y,
                                                .width = flat.height,
                                                .rotated = flat.rotated,
                                                .bin = bar_at(flat.x)};
                             }};

std::string capacity_fault(const Job& job) {
  return job.width <= job.margin * 2 ? "the margin leaves no room in a bin" : "";
}

std::string bin_misfit(const Job& job, const Item& item) {
  const Measure usable = job.width - job.margin * 2;
  if (item.width <= usable) return {};
  if (item.width > job.width)
    return "is larger than the capacity (" + job.width.to_exact_string() + ")";
  return "does not fit because of the margin: " + job.margin.to_exact_string() +
         " at each end leaves " + usable.to_exact_string();
}

std::string machine_count_fault(const Job& job) {
  if (job.width.denominator() == 1 && job.width <= kMaxPieces) return {};
  return "the number of machines must be a whole number up to 1,000,000";
}

SliceWords machines_by_deadline(const Scaling& scaling, const Certificate& certificate) {
  return {"machine", "Suppose that all end by " +
                         scaling.job_value(certificate.height).to_exact_string() + ". "};
}

constexpr PlanListings bar_listings(std::string (*container)(const Job&), PaperWords paper) {
  return {container, span_in_words, bars_for_spreadsheet, bars_for_terminal, paper, draw_bars};
}

}  // namespace

constexpr Problem kBins{
    .name = "bins",
    .number = 2,
    .sizes = kSizes,
    .turns_with = std::nullopt,
    .container = kCapacityOfBins,
    .words =
        {.title = "Bars or bins",
         .about = "Lengths or weights, into as few as possible.",
         .container = "Bar length or capacity",
         .value = "Bins",
         .counted = "bin",
         .waste = "Unused room",
         .short_waste = "Waste",
         .kerf = "Kerf, between items",
         .margin = "Trim, at each end",
         .hint = "Each bar is one bin; × counts the identical ones.\nPick an item for its details.",
         .row = "a length to cut or a weight",
         .example_items = "3,5*2",
         .item_advice = "",
         .bound = "No packing takes fewer bins than",
         .bound_follows = "So it takes at least"},
    .limits = {kMaxPieces, "1,000,000 pieces", kMaxSize, capacity_fault, bin_misfit},
    .rules = {bar_text, outside_bin, bar_clash, bins_used},
    .strip_form = kRows,
    .bounds = {bin_bounds, kBinProofs,
               [](const Scaling&, const Certificate&) {
                 return SliceWords{"bin", ""};
               }},
    .methods = bin_methods,
    .generators = bin_generators,
    .result = {"bin_count", "bins", true, write_bars, read_bar_piece},
    .listings =
        bar_listings([](const Job& job) { return "Capacity " + length_text(job.width, job.unit); },
                     {"Cutting plan for bars", "Pieces", "Along the bar"}),
};

constexpr Problem kMachines{
    .name = "machines",
    .number = 3,
    .sizes = kSizes,
    .turns_with = std::nullopt,
    .container = kNumberOfMachines,
    .words =
        {.title = "Machines",
         .about = "Jobs on equal machines, finished as early as possible.",
         .container = "Machines",
         .value = "Makespan",
         .counted = "",
         .waste = "Idle time",
         .short_waste = "Idle",
         .kerf = "Pause, between items",
         .margin = "Pause, at each end",
         .hint =
             "Each bar is one machine; × counts the identical ones.\nPick an item for its details.",
         .row = "a job",
         .example_items = "3,5*2",
         .item_advice = "",
         .bound = "No layout is lower than",
         .bound_follows = "So no layout can be lower than"},
    .limits = {kMaxPieces, "1,000,000 pieces", kMaxSize, machine_count_fault,
               [](const Job&, const Item&) { return std::string(); }},
    .rules = {bar_text, off_the_machines, bar_clash, makespan},
    .strip_form = kColumns,
    .bounds = {machine_bounds, kMachineProofs, machines_by_deadline},
    .methods = machine_methods,
    .result = {"makespan", "machines", true, write_bars, read_bar_piece},
    .listings =
        bar_listings([](const Job& job) { return counted(job.width.numerator(), "machine"); },
                     {"Schedule", "Jobs", "Time", false}),
};

}  // namespace packproof
