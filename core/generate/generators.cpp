#include "core/generate/generators.hpp"

#include <array>
#include <limits>
#include <utility>

#include "core/engine/random.hpp"
#include "core/generate/cutting.hpp"
#include "core/model/input_error.hpp"
#include "core/text/text.hpp"

namespace packproof {
namespace {

constexpr std::array<GeneratorKind, 14> kKinds = {{
    {"guillotine", "A rectangle cut from edge to edge. Its height is the optimum.", true},
    {"non-guillotine", "A rectangle cut with pinwheels too. Its height is the optimum.", true},
    {"class-1", "Berkey and Wang: sides up to 10, width 10."},
    {"class-2", "Berkey and Wang: sides up to 10, width 30."},
    {"class-3", "Berkey and Wang: sides up to 35, width 40."},
    {"class-4", "Berkey and Wang: sides up to 35, width 100."},
    {"class-5", "Berkey and Wang: sides up to 100, width 100."},
    {"class-6", "Berkey and Wang: sides up to 100, width 300."},
    {"class-7", "Martello and Vigo: mostly wide items, width 100."},
    {"class-8", "Martello and Vigo: mostly tall items, width 100."},
    {"class-9", "Martello and Vigo: mostly large items, width 100."},
    {"class-10", "Martello and Vigo: mostly small items, width 100."},
    {"falkenauer-u", "Bins of 150, and sizes from 20 to 100."},
    {"falkenauer-t", "Bins of 1000, each cut into three. The items are rounded down to threes."},
}};
constexpr std::size_t kFirstClass = 2;

struct Ranges {
  std::int64_t least_width, most_width, least_height, most_height;
};

/// The strip's width and the largest side in classes 1 to 6.
constexpr std::array<std::array<std::int64_t, 2>, 6> kUniformClasses = {
    {{10, 10}, {30, 10}, {40, 35}, {100, 35}, {100, 100}, {300, 100}}};

/// Wide, tall, large and small. Classes 7 to 10 each have 70% of one kind and 10% of each other.
constexpr std::array<Ranges, 4> kMixedKinds = {
    {{67, 100, 1, 50}, {1, 50, 67, 100}, {50, 100, 50, 100}, {1, 50, 1, 50}}};

/// `number` counts from 0.
Job class_job(std::size_t number, std::int64_t items, Random& random) {
  const bool uniform = number < kUniformClasses.size();
  Job job{uniform ? kUniformClasses[number][0] : 100, {}};
  for (std::int64_t index = 0; index < items; ++index) {
    Ranges ranges{};
    if (uniform) {
      ranges = {1, kUniformClasses[number][1], 1, kUniformClasses[number][1]};
    } else {
      const std::size_t draw = random.below(10);
      ranges = kMixedKinds[(number - kUniformClasses.size() + (draw < 7 ? 0 : draw - 6)) % 4];
    }
    const std::int64_t width = random.between(ranges.least_width, ranges.most_width);
    job.items.push_back({width, random.between(ranges.least_height, ranges.most_height)});
  }
  return job;
}

Generated uniform_bins(std::int64_t items, Random& random) {
  Job job{150, {}, 0, 0, Problem::kBins};
  while (job.items.size() < static_cast<std::size_t>(items))
    job.items.push_back(linear_item(job.problem, random.between(20, 100)));
  return {std::move(job)};
}

/// Falkenauer 1996: one large item and two small ones fill each bin, in a way that is hard to find.
Generated triplet_bins(std::int64_t items, Random& random) {
  constexpr Length kCapacity = 1000;
  items = std::max<std::int64_t>(3, items - items % 3);
  Generated generated{{kCapacity, {}, 0, 0, Problem::kBins}, Plan{items / 3, {}}};
  std::vector<Placement>& cuts = generated.optimum->placements;
  for (Length bin = 0; bin < items / 3; ++bin) {
    const Length first = random.between(380, 490);
    const Length second = random.between(250, (kCapacity - first) / 2);
    cuts.insert(cuts.end(), {{0, 0, bin, first, 1},
                             {0, first, bin, second, 1},
                             {0, first + second, bin, kCapacity - first - second, 1}});
  }
  random.shuffle(cuts);
  for (Placement& cut : cuts) {
    cut.item = static_cast<std::uint32_t>(generated.job.items.size());
    generated.job.items.push_back(linear_item(Problem::kBins, cut.width));
  }
  return generated;
}

}  // namespace

std::span<const Pack> thesis_packs() {
  static const std::array<Pack, 5> packs = {{{"guil_25", {"guillotine", 25, 16, 24}},
                                             {"guil_50", {"guillotine", 50, 20, 30}},
                                             {"guil_100", {"guillotine", 100, 40, 60}},
                                             {"nonguil_50", {"non-guillotine", 50, 20, 30}},
                                             {"nonguil_100", {"non-guillotine", 100, 40, 60}}}};
  return packs;
}

std::span<const GeneratorKind> generator_kinds() {
  return kKinds;
}

const GeneratorKind& find_generator(std::string_view name) {
  for (const GeneratorKind& kind : kKinds) {
    if (kind.name == name) return kind;
  }
  throw InputError("there is no generator " + in_quotes(name) +
                   "; choose from guillotine, non-guillotine, class-1 to class-10, falkenauer-u "
                   "and falkenauer-t");
}

bool parse_ingredient(Recipe& recipe, std::string_view name, std::string_view value) {
  const auto up_to = [&](std::string_view what, std::uint64_t most) {
    return static_cast<std::int64_t>(parse_whole(trim(value), what, 1, most));
  };
  constexpr std::uint64_t kLongestSide = 1'000'000'000;
  if (name == "items") {
    recipe.items = up_to("the number of items", kMaxPieces);
  } else if (name == "width") {
    recipe.width = up_to("the width", kLongestSide);
  } else if (name == "height") {
    recipe.height = up_to("the height", kLongestSide);
  } else if (name == "seed") {
    recipe.seed =
        parse_whole(trim(value), "the seed", 0, std::numeric_limits<std::uint64_t>::max());
  } else {
    return false;
  }
  return true;
}

Generated generate(const Recipe& recipe) {
  const GeneratorKind& kind = find_generator(recipe.kind);
  const auto number = static_cast<std::size_t>(&kind - kKinds.data());
  Random random(mix_bits(recipe.seed) + number);
  if (kind.name == "falkenauer-u") return uniform_bins(recipe.items, random);
  if (kind.name == "falkenauer-t") return triplet_bins(recipe.items, random);
  if (!kind.cuts) return {class_job(number - kFirstClass, recipe.items, random)};

  std::vector<Box> cuts =
      cut_rectangle(recipe.width, recipe.height, recipe.items, number == 1, random);
  random.shuffle(cuts);
  Generated generated{{recipe.width, {}}, Plan{recipe.height, {}}};
  for (const Box& cut : cuts) {
    generated.optimum->placements.push_back({static_cast<std::uint32_t>(generated.job.items.size()),
                                             cut.x, cut.y, cut.width, cut.height});
    generated.job.items.push_back({cut.width, cut.height});
  }
  return generated;
}

}  // namespace packproof
