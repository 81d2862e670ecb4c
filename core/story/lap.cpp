#include "core/story/lap.hpp"

namespace packproof {

void write_lap(ByteWriter& out, const Lap& lap) {
  out.measure(lap.height);
  out.measure(lap.lower_bound);
  out.number(lap.work);
  out.real(lap.seconds);
  out.number(lap.curve.size());
  for (const auto& [work, height] : lap.curve) {
    out.real(work);
    out.real(height);
  }
  write_panel(out, lap.picture);
}

Lap read_lap(ByteReader& in) {
  Lap lap{in.measure(), in.measure(), in.number(), in.real()};
  lap.curve.resize(in.count());
  for (auto& [work, height] : lap.curve) {
    work = in.real();
    height = in.real();
  }
  lap.picture = read_panel(in);
  return lap;
}

}  // namespace packproof
