#include "core/model/cut_sizes.hpp"

#include <algorithm>
#include <utility>

namespace packproof {
namespace {

void add_bands(Item& item, Measure thickness) {
  for (const Edge& edge : item.edges) {
    Measure& size = size_on(other_axis(edge.axis), item);
    size = size + thickness;
  }
}

}  // namespace

Axis grain_axis(const Job& job) {
  const auto first = std::find_if(job.stock.begin(), job.stock.end(), [](const Stock& stock) {
    return !stock.fixed && stock.width != stock.height;
  });
  return first != job.stock.end() && first->width > first->height ? Axis::kAcross : Axis::kAlong;
}

void turn(Item& item) {
  std::swap(item.width, item.height);
  for (Edge& edge : item.edges) edge.axis = other_axis(edge.axis);
}

void to_cut_sizes(Job& job) {
  const bool across = job.lengthwise && grain_axis(job) == Axis::kAcross;
  for (Item& item : job.items) {
    add_bands(item, job.band_thickness * -1);
    if (across) turn(item);
  }
  for (Stock& stock : job.stock) {
    if (job.lengthwise && (stock.fixed ? across : across != (stock.width > stock.height)))
      std::swap(stock.width, stock.height);
  }
}

Job as_listed(Job job) {
  const bool across = job.lengthwise && grain_axis(job) == Axis::kAcross;
  for (Item& item : job.items) {
    if (across) turn(item);
    add_bands(item, job.band_thickness);
  }
  for (Stock& stock : job.stock) {
    if (across && stock.fixed) std::swap(stock.width, stock.height);
  }
  return job;
}

std::vector<BandLength> band_lengths(const Job& job) {
  std::vector<BandLength> bands;
  for (const Item& cut : job.items) {
    if (cut.edges.empty()) continue;
    Item item = cut;
    add_bands(item, job.band_thickness);
    for (const Edge& edge : item.edges) {
      auto own = std::find_if(bands.begin(), bands.end(),
                              [&](const BandLength& one) { return one.band == edge.band; });
      if (own == bands.end()) own = bands.insert(own, {edge.band, 0});
      own->length = own->length + size_on(edge.axis, item) * item.quantity;
    }
  }
  return bands;
}

}  // namespace packproof
