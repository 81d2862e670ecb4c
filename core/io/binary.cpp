#include "core/io/binary.hpp"

#include <algorithm>
#include <cmath>
#include <utility>
#include <vector>

#include "core/model/input_error.hpp"
#include "core/problems/table.hpp"

namespace packproof {
namespace {

constexpr std::uint64_t kMayRotate = 1;
constexpr std::uint64_t kHasLabel = 2;
constexpr std::uint64_t kQuantityUnit = 4;
constexpr std::uint64_t kUnitFactor = 16;
constexpr double kMicroseconds = 1e6;

Item read_sizes(ByteReader& in, const Problem& problem) {
  Placement flat{.width = in.measure(), .height = in.measure()};
  if (problem.has_size_on(Axis::kDeep)) flat.depth = in.measure();
  const Placement piece = unflattened(problem, flat);
  if (flattened(problem, piece) != flat)
    throw InputError("an item has a size that its problem does not");
  return {.width = piece.width, .height = piece.height, .depth = piece.depth};
}

}  // namespace

void write_job(ByteWriter& out, const Job& job) {
  for (const Measure value : {job.width, job.kerf, job.margin}) out.measure(value);
  const bool deep = job.problem->has_size_on(Axis::kDeep);
  if (deep) out.measure(job.depth);
  out.number(job.items.size());
  for (std::uint32_t index = 0; index < job.items.size(); ++index) {
    const Item& item = job.items[index];
    const Placement flat = flattened(*job.problem, piece_of(job, index, false));
    out.measure(flat.width);
    out.measure(flat.height);
    if (deep) out.measure(flat.depth);
    out.number(item.quantity * kQuantityUnit + (item.may_rotate ? kMayRotate : 0) +
               (item.label.empty() ? 0 : kHasLabel));
    if (!item.label.empty()) out.text(item.label);
  }
}

void write_kind(ByteWriter& out, const Problem& problem, Unit unit) {
  out.number(problem.number + kUnitFactor * static_cast<std::uint64_t>(unit));
}

std::pair<const Problem*, Unit> read_kind(ByteReader& in) {
  const std::uint64_t kind = in.number_up_to(kUnitFactor * kUnitNames.size() - 1);
  for (const Problem* problem : problems()) {
    if (problem->number == kind % kUnitFactor)
      return {problem, static_cast<Unit>(kind / kUnitFactor)};
  }
  throw InputError("it names no known problem");
}

Job read_job(ByteReader& in, const Problem& problem) {
  Job job{&problem};
  for (Measure* value : {&job.width, &job.kerf, &job.margin}) *value = in.measure();
  if (problem.has_size_on(Axis::kDeep)) job.depth = in.measure();
  std::uint64_t pieces = 0;
  for (std::size_t left = in.count(); left > 0; --left) {
    Item item = read_sizes(in, problem);
    const std::uint64_t packed = in.number();
    item.quantity = static_cast<std::int64_t>(packed / kQuantityUnit);
    item.may_rotate = (packed & kMayRotate) != 0;
    if ((packed & kHasLabel) != 0) item.label = in.text();
    pieces += std::max<std::int64_t>(1, item.quantity);
    if (pieces > kMaxPieces) throw InputError("it passes the limit of 1,000,000 pieces");
    job.items.push_back(std::move(item));
  }
  return job;
}

void write_pairs(ByteWriter& out, const std::map<std::string, std::string>& pairs) {
  out.number(pairs.size());
  for (const auto& [key, value] : pairs) {
    out.text(key);
    out.text(value);
  }
}

std::map<std::string, std::string> read_pairs(ByteReader& in) {
  std::map<std::string, std::string> pairs;
  for (std::size_t left = in.count(); left > 0; --left) {
    const std::string key = in.text();
    pairs[key] = in.text();
  }
  return pairs;
}

void write_settings(ByteWriter& out, const Settings& settings) {
  out.text(settings.method);
  write_pairs(out, settings.parameters);
  out.number(settings.seconds ? 1 : 0);
  if (settings.seconds)
    out.number(static_cast<std::uint64_t>(std::ceil(*settings.seconds * kMicroseconds - 1e-3)));
  out.number(settings.work);
  out.number(settings.seed);
  out.number(settings.workers);
}

Settings read_settings(ByteReader& in) {
  Settings settings;
  settings.method = in.text();
  settings.parameters = read_pairs(in);
  if (in.flag()) {
    settings.seconds =
        static_cast<double>(in.number_up_to(kMaxSeconds * 1'000'000)) / kMicroseconds;
  }
  settings.work = in.number();
  settings.seed = in.number();
  settings.workers = static_cast<std::uint32_t>(in.number_up_to(kMaxWorkers));
  return settings;
}

void write_plan(ByteWriter& out, const Problem& problem, const Plan& plan) {
  std::vector<const Placement*> by_item;
  Measure step_x;
  Measure step_y;
  for (const Placement& piece : plan.placements) {
    by_item.push_back(&piece);
    const Placement flat = flattened(problem, piece);
    step_x = common_step(step_x, flat.x);
    step_y = common_step(step_y, flat.y);
  }
  std::stable_sort(by_item.begin(), by_item.end(),
                   [](const Placement* a, const Placement* b) { return a->item < b->item; });
  for (Measure* step : {&step_x, &step_y}) {
    if (*step == 0) *step = 1;
    out.measure(*step);
  }
  for (const Placement* piece : by_item) {
    const Placement flat = flattened(problem, *piece);
    out.number(2 * whole_steps(flat.x, step_x) + (flat.rotated ? 1 : 0));
    out.number(whole_steps(flat.y, step_y));
    if (problem.has_size_on(Axis::kDeep)) out.measure(flat.z);
  }
}

Plan read_plan(ByteReader& in, const Job& job) {
  const Measure step_x = in.measure();
  const Measure step_y = in.measure();
  Plan plan;
  for (std::uint32_t index = 0; index < job.items.size(); ++index) {
    const Item& item = job.items[index];
    for (std::int64_t copy = 0; copy < item.quantity; ++copy) {
      const std::int64_t packed = in.length();
      const Measure y = step_y * in.length();
      const Measure z = job.problem->has_size_on(Axis::kDeep) ? in.measure() : 0;
      plan.placements.push_back(piece_at(job, index, packed % 2 != 0, step_x * (packed / 2), y, z));
    }
  }
  plan.value = job.problem->rules.value(job, plan);
  return plan;
}

void write_layout(ByteWriter& out, const Layout& layout) {
  out.number(layout.size());
  for (const Piece& piece : layout) {
    out.number(2 * std::uint64_t{piece.type} + (piece.rotated ? 1 : 0));
    out.number(piece.x);
    out.number(piece.y);
    out.number(piece.z);
  }
}

Layout read_layout(ByteReader& in, const StripInstance& instance) {
  Layout layout(in.count());
  for (Piece& piece : layout) {
    const std::uint64_t packed = in.number_up_to(2 * instance.types.size() - 1);
    piece.type = static_cast<std::uint32_t>(packed / 2);
    piece.rotated = packed % 2 != 0;
    piece.x = in.length();
    piece.y = in.length();
    piece.z = in.length();
  }
  return layout;
}

void write_findings(ByteWriter& out, const Findings& findings) {
  out.number(findings.proofs.size());
  for (const Proof& proof : findings.proofs) {
    out.number(static_cast<std::uint64_t>(proof.argument));
    out.number(proof.height);
    out.number(proof.certificate ? 1 : 0);
    if (!proof.certificate) continue;
    out.number(static_cast<std::uint64_t>(proof.certificate->axis));
    out.number(proof.certificate->height);
    out.number(proof.certificate->unit);
    for (const Price& price : proof.certificate->prices) {
      out.number(price.upright);
      out.number(price.turned);
    }
  }
  out.number(findings.slicing.height);
  write_layout(out, findings.slicing.pieces);
}

Findings read_findings(ByteReader& in, const StripInstance& instance) {
  Findings findings{std::vector<Proof>(in.count())};
  for (Proof& proof : findings.proofs) {
    proof.argument = static_cast<Argument>(in.number_up_to(kArgumentNames.size() - 1));
    proof.height = in.length();
    if (!in.flag()) continue;
    Certificate& certificate = proof.certificate.emplace(Certificate{});
    certificate.axis = in.flag() ? Axis::kAlong : Axis::kAcross;
    certificate.height = in.length();
    certificate.unit = in.length();
    certificate.prices.resize(instance.types.size());
    for (Price& price : certificate.prices) {
      for (std::int32_t* value : {&price.upright, &price.turned})
        *value = static_cast<std::int32_t>(in.number_up_to(INT32_MAX));
    }
  }
  findings.slicing.height = in.length();
  findings.slicing.pieces = read_layout(in, instance);
  return findings;
}

}  // namespace packproof
