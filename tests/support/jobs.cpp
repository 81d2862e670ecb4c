#include "tests/support/jobs.hpp"

#include <algorithm>
#include <cmath>
#include <cstdlib>
#include <fstream>
#include <sstream>
#include <utility>

#include "core/io/link.hpp"
#include "core/io/result_text.hpp"
#include "core/model/input_error.hpp"
#include "tests/support/sheets.hpp"

namespace packproof::test {
namespace {

std::int64_t up_to(Random& random, std::int64_t most) {
  return random.between(1, most);
}

}  // namespace

Job job_of(std::string_view link) {
  return read_link('#' + std::string(link)).job;
}

Job job_of(const StripInstance& instance) {
  Job job{&kStrip, instance.width, {}};
  for (const ItemType& type : instance.types) {
    job.items.push_back({type.width, type.height, type.count, type.may_rotate});
  }
  return job;
}

Job tiny_job(Random& random, bool rotation, std::int64_t widest, std::int64_t most_pieces) {
  Job job{&kStrip};
  const std::int64_t usable = 1 + up_to(random, widest - 1);
  job.kerf = random.chance(0.2) ? 1 : 0;
  job.margin = random.chance(0.2) ? 1 : 0;
  job.width = job.margin * 2 + usable;
  for (std::int64_t left = up_to(random, most_pieces); left > 0;) {
    Item item{up_to(random, usable), up_to(random, 7)};
    item.quantity = random.chance(0.25) ? up_to(random, left) : 1;
    item.may_rotate = rotation && random.chance(0.8);
    if (item.may_rotate && random.chance(0.5)) std::swap(item.width, item.height);
    left -= item.quantity;
    job.items.push_back(item);
  }
  return job;
}

Job tiny_linear_job(Random& random, const Problem* problem) {
  const bool bins = problem == &kBins;
  const std::int64_t capacity = random.between(8, 60);
  Job job{problem, 0, {}, random.chance(0.2) ? 1 : 0, random.chance(0.2) ? 1 : 0};
  job.width = bins ? job.margin * 2 + capacity : Measure(random.between(1, 4));
  // Sizes round a third of the capacity are where the simple rules fail.
  const bool middling = random.chance(0.7);
  for (std::int64_t left = random.between(4, 11); left > 0;) {
    Item item{middling ? random.between(capacity / 5, capacity * 3 / 5) : up_to(random, capacity)};
    item.quantity = random.chance(0.25) ? up_to(random, std::min<std::int64_t>(left, 4)) : 1;
    left -= item.quantity;
    job.items.push_back(item);
  }
  return job;
}

Job tiny_box_job(Random& random, bool rotation) {
  const std::int64_t width = 1 + up_to(random, 3);
  const std::int64_t depth = 1 + up_to(random, 3);
  Job job{&kBoxes};
  job.kerf = random.chance(0.15) ? 1 : 0;
  job.margin = random.chance(0.15) ? 1 : 0;
  job.width = job.margin * 2 + width;
  job.depth = job.margin * 2 + depth;
  for (std::int64_t left = 2 + up_to(random, 3); left > 0;) {
    Item item{up_to(random, width), up_to(random, 4)};
    item.depth = up_to(random, depth);
    item.quantity = random.chance(0.25) ? up_to(random, left) : 1;
    item.may_rotate = rotation && random.chance(0.8);
    if (item.may_rotate && random.chance(0.5)) std::swap(item.width, item.depth);
    left -= item.quantity;
    job.items.push_back(item);
  }
  return job;
}

Job tiny_job_of(Random& random, const Problem* problem, bool rotation) {
  if (problem->cutting.from_stock) return tiny_stock_job(random, *problem, rotation);
  if (problem->cutting.sawn || problem->cutting.rolls) {
    Job job = tiny_job(random, rotation, 8, 6);
    job.problem = problem;
    job.guillotine = problem->cutting.sawn;
    if (job.guillotine) job.stages = static_cast<int>(random.below(4));
    job.by_material = problem->cutting.rolls;
    if (!job.by_material) return job;
    job.items.push_back(job.items.front());
    job.items.back().quantity = 1;
    for (std::size_t index = 0; index < job.items.size(); ++index)
      job.items[index].material = index % 2 == 0 ? "oak" : "ash";
    return job;
  }
  if (problem->has_one_size()) return tiny_linear_job(random, problem);
  return problem == &kBoxes ? tiny_box_job(random, rotation) : tiny_job(random, rotation);
}

int rounds(int usual) {
  const char* factor = std::getenv("PACKPROOF_THOROUGHNESS");
  return factor != nullptr ? static_cast<int>(std::ceil(usual * std::stod(factor))) : usual;
}

Job random_job(Random& random, int items, std::int64_t width, std::int64_t largest_side,
               bool rotation) {
  Job job{&kStrip, width, {}};
  for (int index = 0; index < items; ++index) {
    job.items.push_back({up_to(random, largest_side), up_to(random, largest_side),
                         random.chance(0.2) ? up_to(random, 4) : 1, rotation});
  }
  return job;
}

Job cut_job(Random& random, int pieces, std::int64_t width, std::int64_t height) {
  Job job{&kStrip, width, {{width, height}}};
  while (job.items.size() < static_cast<std::size_t>(pieces)) {
    Item& whole = job.items[random.below(job.items.size())];
    Measure Item::*side = whole.width > whole.height ? &Item::width : &Item::height;
    if (whole.*side < 4) continue;
    Item part = whole;
    part.*side = up_to(random, (whole.*side).numerator() - 1);
    whole.*side = whole.*side - part.*side;
    job.items.push_back(part);
  }
  return job;
}

Settings settings_of(const std::string& method, std::uint64_t work, std::uint64_t seed) {
  Settings settings;
  settings.method = method;
  settings.work = work;
  settings.seed = seed;
  return settings;
}

Result solve(const Job& job, const Settings& settings) {
  const Scaling scaling(job);
  Solver solver = test::solver_for(scaling, settings);
  while (!solver.finished()) solver.step();
  verify(scaling.instance(), solver.incumbent().findings());
  return {scaling, solver.incumbent().layout(), solver.incumbent().lower_bound()};
}

std::string json_of(const Job& job, const Result& result, Effort effort) {
  return result_json(Scaling(job), result, {}, {}, effort);
}

std::string error_of(const std::function<void()>& action) {
  try {
    action();
  } catch (const InputError& error) {
    return error.what();
  }
  return "no error";
}

std::string sample_bytes(const std::string& name) {
  std::ifstream file("tests/samples/" + name, std::ios::binary);
  REQUIRE_MESSAGE(file.good(), "run the tests from the project's root");
  std::ostringstream bytes;
  bytes << file.rdbuf();
  return bytes.str();
}

std::string sample(const std::string& name) {
  const std::string bytes = sample_bytes(name);
  return bytes.substr(0, bytes.find('\n'));
}

}  // namespace packproof::test
