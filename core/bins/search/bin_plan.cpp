#include "core/bins/search/bin_plan.hpp"

#include <algorithm>
#include <functional>

namespace packproof {

Length load_of(const StripInstance& instance, const Bin& bin) {
  Length load = 0;
  for (const std::uint32_t type : bin) load += size_of(instance, type);
  return load;
}

std::int64_t bin_count(const std::vector<Batch>& batches) {
  std::int64_t count = 0;
  for (const Batch& batch : batches) count += batch.times;
  return count;
}

Pattern pattern_of(Bin bin) {
  std::sort(bin.begin(), bin.end(), std::greater());
  Pattern pattern;
  for (const std::uint32_t type : bin) {
    if (pattern.empty() || pattern.back().ware != type) pattern.push_back({type, false, 0});
    ++pattern.back().count;
  }
  return pattern;
}

Bin bin_of(const Pattern& pattern) {
  Bin bin;
  for (const Portion& portion : pattern)
    bin.insert(bin.end(), static_cast<std::size_t>(portion.count), portion.ware);
  return bin;
}

std::vector<Bin> bins_of(const std::vector<Batch>& batches) {
  std::vector<Bin> bins;
  for (const Batch& batch : batches)
    bins.insert(bins.end(), static_cast<std::size_t>(batch.times), bin_of(batch.pattern));
  return bins;
}

std::vector<Bin> bins_of(const StripInstance& instance, const Layout& layout) {
  const bool rows = !are_machines(instance);
  std::vector<Bin> bins(
      static_cast<std::size_t>(rows ? height_of(instance, layout) : instance.width));
  for (const Piece& piece : layout)
    bins[static_cast<std::size_t>(rows ? piece.y : piece.x)].push_back(piece.type);
  return bins;
}

Layout layout_of(const StripInstance& instance, std::vector<Bin> bins) {
  Layout layout;
  Length number = 0;
  for (Bin& bin : bins) {
    std::sort(bin.begin(), bin.end(), std::greater());
    Length used = 0;
    for (const std::uint32_t type : bin) {
      layout.push_back(are_machines(instance) ? Piece{number, used, type}
                                              : Piece{used, number, type});
      used += size_of(instance, type);
    }
    number += bin.empty() ? 0 : 1;
  }
  return layout;
}

void announce(const Incumbent& incumbent, const Layout& layout) {
  const trace::Sink trace = incumbent.trace();
  if (!trace.watched()) return;
  Layout in_order = layout;
  std::stable_sort(in_order.begin(), in_order.end(),
                   [](const Piece& a, const Piece& b) { return a.type > b.type; });
  trace(trace::Begun{incumbent.instance().width});
  for (const Piece& piece : in_order) trace(trace::Placed{piece});
  trace(trace::Ended{height_of(incumbent.instance(), layout)});
}

}  // namespace packproof
