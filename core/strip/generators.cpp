#include "core/strip/generators.hpp"

#include <array>
#include <vector>

#include "core/engine/random.hpp"
#include "core/strip/cutting.hpp"
#include "core/strip/problem.hpp"

namespace packproof {
namespace {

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
  Job job{&kStrip, uniform ? kUniformClasses[number][0] : 100, {}};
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

template <std::size_t kNumber>
Generated of_class(const Recipe& recipe, Random& random) {
  return {class_job(kNumber - 1, recipe.items, random)};
}

template <bool kPinwheels>
Generated cut_up(const Recipe& recipe, Random& random) {
  std::vector<Box> pieces =
      cut_rectangle(recipe.width, recipe.height, recipe.items, kPinwheels, random);
  random.shuffle(pieces);
  Generated generated{{&kStrip, recipe.width}, Plan{recipe.height, {}}};
  for (const Box& piece : pieces) {
    generated.optimum->placements.push_back({static_cast<std::uint32_t>(generated.job.items.size()),
                                             piece.x, piece.y, piece.width, piece.height});
    generated.job.items.push_back({piece.width, piece.height});
  }
  return generated;
}

constexpr std::array<GeneratorKind, 12> kGenerators{{
    {"guillotine", "A rectangle cut from edge to edge. Its height is the optimum.", 0,
     cut_up<false>, true},
    {"non-guillotine", "A rectangle cut with pinwheels too. Its height is the optimum.", 1,
     cut_up<true>, true},
    {"class-1", "Berkey and Wang: sides up to 10, width 10.", 2, of_class<1>},
    {"class-2", "Berkey and Wang: sides up to 10, width 30.", 3, of_class<2>},
    {"class-3", "Berkey and Wang: sides up to 35, width 40.", 4, of_class<3>},
    {"class-4", "Berkey and Wang: sides up to 35, width 100.", 5, of_class<4>},
    {"class-5", "Berkey and Wang: sides up to 100, width 100.", 6, of_class<5>},
    {"class-6", "Berkey and Wang: sides up to 100, width 300.", 7, of_class<6>},
    {"class-7", "Martello and Vigo: mostly wide items, width 100.", 8, of_class<7>},
    {"class-8", "Martello and Vigo: mostly tall items, width 100.", 9, of_class<8>},
    {"class-9", "Martello and Vigo: mostly large items, width 100.", 10, of_class<9>},
    {"class-10", "Martello and Vigo: mostly small items, width 100.", 11, of_class<10>},
}};

}  // namespace

std::span<const GeneratorKind> strip_generators() {
  return kGenerators;
}

}  // namespace packproof
