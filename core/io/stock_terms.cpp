#include "core/io/stock_terms.hpp"

#include <utility>

#include "core/io/fields.hpp"
#include "core/model/input_error.hpp"
#include "core/text/text.hpp"

namespace packproof {

std::int64_t parse_stock_count(std::string_view text) {
  return static_cast<std::int64_t>(parse_whole(trim(text), "the count", 0, kMaxPieces));
}

Measure parse_price(std::string_view text) {
  return parse_distance(text, "the price");
}

int parse_stages(std::string_view text) {
  return static_cast<int>(parse_whole(trim(text), "the number of stages", 1, kMaxStages));
}

void add_stock_term(std::string_view term, std::vector<StockEntry>& stock) {
  if (stock.size() == kMaxStockSizes) throw InputError("the stock passes the limit of 100 rows");
  std::string_view rest = term;
  const auto take_end = [&](char sign) -> std::optional<std::string_view> {
    const std::size_t at = rest.find(sign);
    if (at == std::string_view::npos) return std::nullopt;
    const std::string_view end = rest.substr(at + 1);
    rest = rest.substr(0, at);
    return end;
  };
  try {
    if (!is_utf8(term)) throw InputError("it is not UTF-8");
    StockEntry entry{.material = std::string(trim(take_end(':').value_or("")))};
    if (const auto price = take_end('@')) entry.price = parse_price(*price);
    if (const auto count = take_end('*')) entry.count = parse_stock_count(*count);
    if (const auto width = take_before_cross(rest)) {
      entry.width = parse_amount(*width, "the width");
      entry.height = parse_amount(rest, "the height");
      // In 122x244cm the unit is that of both.
      if (entry.width.unit == Unit::kNone) entry.width.unit = entry.height.unit;
    } else {
      entry.width = parse_amount(rest, "the size");
    }
    stock.push_back(std::move(entry));
  } catch (const InputError& error) {
    throw InputError("stock " + std::to_string(stock.size() + 1) + ": " + error.what() +
                     "; a term is SIZE[*COUNT][@PRICE][:MATERIAL], as in 1220x2440*3@48");
  }
}

void add_stock_terms(std::string_view list, std::vector<StockEntry>& stock) {
  do {
    add_stock_term(take_until(list, ','), stock);
  } while (!list.empty());
}

}  // namespace packproof
