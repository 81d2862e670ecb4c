#include "core/story/run_record.hpp"

namespace packproof {

void write_run_record(ByteWriter& out, const RunRecord& record) {
  out.measure(record.value);
  out.measure(record.lower_bound);
  out.number(record.work);
  out.real(record.seconds);
  out.number(record.curve.size());
  for (const auto& [work, height] : record.curve) {
    out.real(work);
    out.real(height);
  }
  write_panel(out, record.picture);
}

RunRecord read_run_record(ByteReader& in) {
  RunRecord record{in.measure(), in.measure(), in.number(), in.real()};
  record.curve.resize(in.count());
  for (auto& [work, height] : record.curve) {
    work = in.real();
    height = in.real();
  }
  record.picture = read_panel(in);
  return record;
}

}  // namespace packproof
