#include "core/strip/problem.hpp"

#include <algorithm>
#include <array>

#include "core/model/scaling.hpp"
#include "core/strip/bounds/strip_bounds.hpp"
#include "core/strip/checker.hpp"
#include "core/strip/generators.hpp"
#include "core/strip/listings.hpp"
#include "core/strip/methods.hpp"
#include "core/text/measures.hpp"

namespace packproof {
namespace {

constexpr std::array kSizes{kItemWidth, kItemHeight};
constexpr std::array kContainer{ContainerSize{Axis::kAcross, "strip width", "width", "width"}};

constexpr std::array<ProofWords, 5> kProofs{{
    {Argument::kLp, "Priced slices (LP)",
     "Cut any layout into thin slices across the strip, and give each item a price for every slice "
     "that it crosses. No slice can hold more than a certain worth, so it takes this many slices "
     "to hold the worth of all items."},
    {Argument::kLpTransposed, "Priced lanes (LP)",
     "Suppose a lower layout. Cut it into thin lanes along the strip, and give each item a price "
     "for every lane that it crosses. No lane can hold more than a certain worth, so it would take "
     "more lanes than the strip has."},
    {Argument::kContiguous, "Sliced items (1CBP)",
     "Let each item be cut into slices that may slide sideways, as long as they stay in "
     "consecutive rows. That only makes packing easier, and a search through all such packings "
     "found none that is lower.",
     false},
    kCompleteSearch,
    {Argument::kIntegerModel, "Integer model (trusts the MIP solver)",
     "Let each item be cut into lanes that may slide up and down. An integer programming solver, "
     "working in floating point, found that even then none is lower."},
}};

std::string rectangle_misfit(const Job& job, const Item& item) {
  const Measure usable = job.width - job.margin * 2;
  const Measure across = item.may_rotate ? std::min(item.width, item.height) : item.width;
  if (across <= usable) return {};
  if (across <= job.width) {
    return "does not fit because of the margin: " + job.margin.to_exact_string() +
           " on each side leaves a width of " + usable.to_exact_string();
  }
  const std::string cause = "is wider than the strip (" + job.width.to_exact_string() + ")";
  if (item.height <= usable) return cause + "; allow rotation and it fits";
  return cause + (item.may_rotate ? " either way round" : "") + "; widen the strip or remove it";
}

SliceWords slices_or_lanes(const Scaling& scaling, const Certificate& certificate) {
  if (certificate.axis == Axis::kAcross)
    return {"slice", "Each slice is " + scaling.step(Axis::kAlong).to_exact_string() + " thick. "};
  return {"lane", "Each lane is " + scaling.step(Axis::kAcross).to_exact_string() + " thick and " +
                      scaling.job_value(certificate.height).to_exact_string() + " long. "};
}

std::string strip_text(const Job& job) {
  return "Strip width " + length_text(job.width, job.unit);
}

}  // namespace

std::string strip_fault(const Job& job) {
  return job.width <= job.margin * 2 ? "the margin leaves no room between the edges of the strip"
                                     : "";
}

constexpr Problem kStrip{
    .name = "strip",
    .number = 0,
    .sizes = kSizes,
    .turns_with = Axis::kAlong,
    .container = kContainer,
    .words = {.title = "Rectangles",
              .about = "Into a strip of fixed width, as low as possible.",
              .container = "Strip width",
              .value = "Height",
              .counted = "",
              .waste = "Unused area",
              .short_waste = "Waste",
              .kerf = "Kerf, between items",
              .margin = "Margin, at each edge",
              .hint = "Hatched areas are waste.\nPick an item for its details.",
              .row = "a rectangle",
              .example_items = "3x4,5x2*3",
              .item_advice = "is not an item; write it as 3x4, or 3x4*2 for two",
              .bound = "No layout is lower than",
              .bound_follows = "So no layout can be lower than"},
    .limits = {kMaxPieces, "1,000,000 pieces", kMaxSize, strip_fault, rectangle_misfit},
    .rules = {corner_text, outside_strip, rectangle_clash, strip_height},
    .bounds = {strip_bounds, kProofs, slices_or_lanes},
    .methods = strip_methods,
    .generators = strip_generators,
    .result = {"height", "placements", false, write_corners, read_corner},
    .listings = {strip_text,
                 corner_in_words,
                 corners_for_spreadsheet,
                 corners_for_terminal,
                 {"Cutting plan", "Parts", "From left, start"},
                 draw_strip},
    .can_be_packed_by_hand = true,
    .has_reductions = true,
};

}  // namespace packproof
