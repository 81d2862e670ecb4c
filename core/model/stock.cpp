#include "core/model/stock.hpp"

#include <algorithm>

#include "core/model/input_error.hpp"
#include "core/model/job.hpp"
#include "core/model/materials.hpp"

namespace packproof {
namespace {

bool holds(const Stock& stock, Measure width, Measure height, Measure margin) {
  return width + margin * 2 <= stock.width && (height == 0 || height + margin * 2 <= stock.height);
}

}  // namespace

std::vector<Measure> prices_of(const Job& job) {
  const bool one_size = std::all_of(job.stock.begin(), job.stock.end(), [&](const Stock& stock) {
    return stock.width == job.stock.front().width && stock.height == job.stock.front().height;
  });
  std::vector<Measure> prices;
  prices.reserve(job.stock.size());
  for (const Stock& stock : job.stock) {
    const Measure height = stock.height == 0 ? 1 : stock.height;
    if (stock.price || one_size) {
      prices.push_back(stock.price.value_or(1));
    } else {
      prices.push_back(Measure::fraction(Area{stock.width.numerator()} * height.numerator(),
                                         Area{stock.width.denominator()} * height.denominator()));
    }
  }
  return prices;
}

Measure most_cost(const Job& job) {
  Measure dearest;
  for (const Measure price : prices_of(job)) dearest = std::max(dearest, price);
  return dearest * piece_count(job);
}

std::string size_text(const Stock& stock) {
  return stock.width.to_exact_string() +
         (stock.height == 0 ? "" : " × " + stock.height.to_exact_string());
}

std::string describe_stock(const Job& job, std::size_t index) {
  const Stock& stock = job.stock[index];
  return "stock " + std::to_string(index + 1) +
         (stock.material.empty() ? "" : " " + in_quotes(stock.material)) + " (" + size_text(stock) +
         ")";
}

std::string stock_misfit(const Job& job, const Item& item, bool named) {
  const auto find = [&](bool turning, Measure margin, bool in_stock) {
    return std::find_if(job.stock.begin(), job.stock.end(), [&](const Stock& stock) {
      return (!in_stock || stock.count != 0) && serves(stock, item.material, named) &&
             (holds(stock, item.width, item.height, margin) ||
              (turning && holds(stock, item.height, item.width, margin)));
    });
  };
  const auto name = [&](auto stock) {
    return describe_stock(job, static_cast<std::size_t>(stock - job.stock.begin()));
  };
  if (find(item.may_rotate, job.margin, true) != job.stock.end()) return {};
  if (std::none_of(job.stock.begin(), job.stock.end(),
                   [&](const Stock& stock) { return serves(stock, item.material, named); }))
    return item.material.empty()
               ? "has no material, but all stock has one"
               : "is of " + in_quotes(item.material) +
                     ", of which there is no stock; add some, or a size without a material";
  if (const auto stock = find(item.may_rotate, job.margin, false); stock != job.stock.end())
    return "fits only " + name(stock) + ", whose count is 0";
  if (const auto stock = find(item.may_rotate, 0, true); stock != job.stock.end())
    return "does not fit " + name(stock) +
           " because of the margin: " + job.margin.to_exact_string() + " is trimmed off each edge";
  if (const auto stock = find(item.height > 0, job.margin, true); stock != job.stock.end())
    return "fits no stock as it stands; allow rotation and it fits " + name(stock);
  return std::string("is too large for ") +
         (job.stock.size() == 1 ? name(job.stock.begin()) : "every size in stock") +
         (item.may_rotate ? ", either way round" : "") + "; add a larger size or remove it";
}

}  // namespace packproof
