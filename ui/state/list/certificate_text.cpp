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
    const Area worth =
        certificate.worth_of(scaling.type_of(item), rotated != scaling.is_turned(item));
    return 100 * (static_cast<double>(worth) / dearest);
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

/// With the dearest sheet as 100.
std::string stock_prices_text(const Solution& solution, const Certificate& certificate,
                              const Appraisal& appraisal) {
  const std::vector<Area>& worths = appraisal.sheet_worths;
  const auto dearest = static_cast<double>(*std::max_element(worths.begin(), worths.end()));
  const auto share = [&](Area worth) {
    return rounded(100 * static_cast<double>(worth) / dearest, 1);
  };
  std::string text = "At the prices below the items are worth " + share(appraisal.total) +
                     " in all, and one " + solution.problem().words.counted;
  for (std::size_t row = 0; row < std::min(worths.size(), kMostPricesListed); ++row)
    text += (row == 0 ? " of " : ", of ") + size_text(solution.job().stock[row]) + " at most " +
            share(worths[row]);
  return text + (worths.size() > kMostPricesListed ? ", and so on" : "") +
         ". This page has checked the sums in whole numbers.\n" +
         price_list(solution, certificate, dearest);
}

}  // namespace

std::string certificate_text(const Solution& solution, const Bound& bound) {
  const std::vector<Proof>& proofs = solution.findings().proofs;
  const auto proof = std::find_if(proofs.begin(), proofs.end(), [&](const Proof& one) {
    return name_of(one.argument) == bound.name;
  });
  if (proof == proofs.end() || !proof->certificate) return bound.sum;
  const Scaling& scaling = solution.scaling();
  const Certificate& certificate = *proof->certificate;
  const Appraisal& appraisal = solution.appraisal(proof->argument);
  if (!appraisal.sheet_worths.empty()) return stock_prices_text(solution, certificate, appraisal);
  const auto dearest = static_cast<double>(appraisal.slice_worth);
  const double slices = static_cast<double>(appraisal.total) / dearest;
  const auto [noun, opening] = scaling.problem().bounds.slices(scaling, certificate);
  std::string text = opening + "At the prices below no " + noun +
                     " is worth more than 100, and the items are worth " +
                     rounded(100 * slices, 1) + " in all. That takes " +
                     counted(ceil_div<Area>(appraisal.total, appraisal.slice_worth), noun);
  if (certificate.axis == Axis::kAlong)
    text += ", but there are only " + grouped(scaling.instance().width);
  return text + ". This page has checked the sums in whole numbers.\n" +
         price_list(solution, certificate, dearest);
}

}  // namespace packproof::ui
