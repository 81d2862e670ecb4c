#include "core/import/strip_json.hpp"

#include <algorithm>
#include <set>
#include <utility>
#include <vector>

#include "core/strip/problem.hpp"

namespace packproof {
namespace {

/// There the strip grows along x, so the extent in y is our width.
Entry rectangle_of(const Json& shape) {
  if (text_of(member(shape, "type")) == "rectangle")
    return {size_at(member(shape, "data"), "height"), size_at(shape["data"], "width")};
  std::vector<std::pair<Measure, Measure>> corners;
  std::set<Measure> xs;
  std::set<Measure> ys;
  for (const Json& point : list_at(shape, "data")) {
    if (!point.is_array() || point.size() != 2)
      throw InputError("a corner must be a pair of numbers");
    corners.emplace_back(*xs.insert(measure_of(point[0], "x")).first,
                         *ys.insert(measure_of(point[1], "y")).first);
  }
  const bool square_edges =
      std::adjacent_find(corners.begin(), corners.end(), [](auto& a, auto& b) {
        return a.first != b.first && a.second != b.second;
      }) == corners.end();
  if (xs.size() != 2 || ys.size() != 2 || !square_edges ||
      std::set(corners.begin(), corners.end()).size() != 4)
    throw InputError("its shape is not a rectangle, and Packproof packs only rectangles");
  return {{*ys.rbegin() - *ys.begin()}, {*xs.rbegin() - *xs.begin()}};
}

}  // namespace

Listing read_or_datasets(const Json& file, bool with_stock) {
  Listing listing{&kStrip, size_at(list_at(file, "Objects")[0], "Length")};
  for (const Json& object : with_stock ? file["Objects"] : Json::array())
    listing.stock.push_back(stock_of(object, {"Length", "Height", "Stock", "Cost"}));
  read_items(list_at(file, "Items"), listing, [](const Json& item) {
    return Entry{size_at(item, "Length"), size_at(item, "Height"), {}, quantity_at(item, "Demand")};
  });
  return listing;
}

Listing read_jagua(const Json& file) {
  Listing listing{&kStrip, size_at(file, "strip_height")};
  read_items(list_at(file, "items"), listing, [](const Json& item) {
    Entry entry = rectangle_of(member(item, "shape"));
    entry.quantity = quantity_at(item, "demand");
    std::set<bool> ways;
    const std::set<Json> sideways = {90, 270, -90};
    for (const Json& angle : item.value("allowed_orientations", Json()))
      ways.insert(sideways.contains(angle));
    entry.rotate = ways.size() != 1;
    if (ways == std::set{true}) std::swap(entry.width, entry.height);
    return entry;
  });
  return listing;
}

}  // namespace packproof
