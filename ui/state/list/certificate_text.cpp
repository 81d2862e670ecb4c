#include "ui/state/list/certificate_text.hpp"

#include <algorithm>
#include <cstddef>
#include <vector>

#include "core/text/text.hpp"

namespace packproof::ui {
namespace {

constexpr std::size_t kMostPricesListed = 8;

/// The dearest items, with the dearest slice as 100.
std::string price_list(const Solution& solution, const Certificate& certificate, double dearest) {
  const Scaling& scaling = solution.scaling();
  const auto price = [&](std::size_t item, bool rotated) {
    return 100 * (certificate.prices[scaling.type_of(item)].of(rotated != scaling.is_turned(item)) /
                  dearest);
  };
  const auto highest = [&](std::size_t item) {
    return std::max(price(item, false), price(item, true));
  };
  std::vector<std::size_t> items;
  for (std::size_t item = 0; item < solution.job().items.size(); ++item) {
    if (highest(item) > 0) items.push_back(item);
  }
  std::stable_sort(items.begin(), items.end(),
                   [&](std::size_t a, std::size_t b) { return highest(a) > highest(b); });
  std::string text;
  for (std::size_t rank = 0; rank < std::min(items.size(), kMostPricesListed); ++rank) {
    const std::size_t item = items[rank];
    text += "\nItem " + std::to_string(solution.row_of(item) + 1) + " (" +
            size_text(solution.job(), solution.job().items[item]) + "): ";
    text += scaling.instance().types[scaling.type_of(item)].may_rotate
                ? rounded(price(item, false), 1) + ", turned " + rounded(price(item, true), 1)
                : rounded(highest(item), 1);
  }
  if (items.size() > kMostPricesListed)
    text += "\nand " + counted(items.size() - kMostPricesListed, "cheaper item");
  return text;
}

std::string noun_for(Problem problem, Axis axis) {
  if (is_linear(problem)) return problem == Problem::kBins ? "bin" : "machine";
  return axis == Axis::kAcross ? "slice" : "lane";
}

}  // namespace

std::string certificate_text(const Solution& solution, const Bound& bound) {
  const auto certified = std::find_if(
      solution.certified().begin(), solution.certified().end(),
      [&](const Solution::Certified& one) { return name_of(one.argument) == bound.name; });
  if (certified == solution.certified().end()) return {};
  const Scaling& scaling = solution.scaling();
  const Certificate& certificate = *solution.findings().find(certified->argument)->certificate;
  const auto dearest = static_cast<double>(certified->appraisal.slice_worth);
  const double slices = static_cast<double>(certified->appraisal.total) / dearest;
  const bool across = certificate.axis == Axis::kAcross;
  const Job& job = solution.job();
  const std::string noun = noun_for(job.problem, certificate.axis);
  const std::string longest = scaling.job_height(certificate.height).to_exact_string();
  std::string text;
  if (job.problem == Problem::kMachines) text = "Suppose that all end by " + longest + ". ";
  if (!job.linear()) {
    text = "Each " + noun + " is " +
           scaling.step(across ? Axis::kAlong : Axis::kAcross).to_exact_string() + " thick" +
           (across ? ". " : " and " + longest + " long. ");
  }
  text +=
      "At the prices below no " + noun + " is worth more than 100, and the items are worth " +
      rounded(100 * slices, 1) + " in all. That takes " +
      counted(ceil_div<Area>(certified->appraisal.total, certified->appraisal.slice_worth), noun);
  if (!across) text += ", but there are only " + grouped(scaling.instance().width);
  return text + ". This page has checked the sums in whole numbers.\n" +
         price_list(solution, certificate, dearest);
}

}  // namespace packproof::ui
