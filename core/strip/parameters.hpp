#pragma once

#include <array>
#include <span>
#include <string_view>

#include "core/bins/tabu.hpp"
#include "core/solve/method_table.hpp"
#include "core/strip/heuristics/best_fit.hpp"
#include "core/strip/heuristics/pieces.hpp"
#include "core/strip/search/annealer.hpp"
#include "core/strip/search/beam.hpp"
#include "core/strip/search/papers/genetic.hpp"
#include "core/strip/search/papers/hss.hpp"
#include "core/strip/search/papers/isa.hpp"
#include "core/strip/search/papers/pbf.hpp"

/// The parameters that the rows of the method table refer to.
namespace packproof::parameter {

template <typename Integer>
constexpr Parameter whole(std::string_view name, std::string_view help, double least, double most,
                          Integer standard) {
  return {name, help, least, most, static_cast<double>(standard), true};
}

template <typename Index>
constexpr Parameter choice(std::string_view name, std::string_view help,
                           std::span<const std::string_view> choices, Index standard) {
  return {name, help,   0, static_cast<double>(choices.size() - 1), static_cast<double>(standard),
          true, choices};
}

constexpr std::array<std::string_view, 2> kOffOn = {"off", "on"};
constexpr std::array<std::string_view, 3> kDecoders = {"mera", "blf", "ibl"};
constexpr std::array<std::string_view, 2> kSelections = {"sus", "roulette"};
constexpr std::array<std::string_view, 2> kCrossovers = {"pmx", "ox"};
/// Bit 0 of the index is insertion, and bit 1 rotation.
constexpr std::array<std::string_view, 4> kMutations = {"none", "insertion", "rotation", "both"};

constexpr Parameter kFirstWidth = whole("width", "How many rival layouts the first run keeps.", 1,
                                        100'000, BeamOptions{}.first_width);
constexpr Parameter kGrowth{"growth", "The factor that widens the beam after a failed run.", 1, 4,
                            BeamOptions{}.growth};
constexpr std::array kBeam{kFirstWidth, kGrowth};

constexpr Parameter kTemperature{"temperature", "How much worse a move may be, in mean item areas.",
                                 0, 10, AnnealerOptions{}.temperature};
constexpr std::array kAnneal{kTemperature};

constexpr Parameter kWidthWeight{"width-weight", "1 prefers wide items, 0 tall ones.", 0, 1,
                                 BestFitTaste::kWidthWeight};
constexpr Parameter kMatchBonus{"match-bonus", "How much an exact fit counts against size.", 0, 100,
                                BestFitTaste::kMatchBonus};
constexpr std::array kBestFit{kWidthWeight, kMatchBonus};

constexpr Parameter kOrder =
    choice("order", "What the items are sorted by, largest first.", kOrderNames, Order::kArea);
constexpr std::array kOnePass{kOrder};

constexpr Parameter kPrices =
    choice("prices", "What an item's first price is.", kOrderNames, Order::kArea);
constexpr std::array kNps{kPrices};

constexpr Parameter kCombination = whole(
    "combination", "One combination of criteria, or 0 for all in turn.", 0, kPbfCombinations, 0);
constexpr Parameter kLookAhead =
    choice("look-ahead", "Place a tall item before it sticks out.", kOffOn, 1);
constexpr Parameter kWarmStart =
    choice("warm-start", "Pack again from random full first rows.", kOffOn, 1);
constexpr Parameter kTransposed =
    choice("transposed", "Also pack the strip on its side.", kOffOn, 1);
constexpr std::array kPbf{kCombination, kLookAhead, kWarmStart, kTransposed};

constexpr Parameter kSequence =
    choice("order", "What the first sequence is sorted by, largest first.", kOrderNames,
           IsaOptions{}.order);
constexpr Parameter kFirstTemperature{"t0", "The first temperature.", 0, 1e12,
                                      IsaOptions{}.temperature};
constexpr Parameter kCooling{"alpha", "The factor that cools it.", 0, 0.9999, IsaOptions{}.cooling};
constexpr Parameter kChain = whole("l", "Moves at each temperature.", 1, 1e9, IsaOptions{}.chain);
constexpr std::array kSkyline{kSequence};
constexpr std::array kIsa{kSequence, kFirstTemperature, kCooling, kChain};

constexpr Parameter kDecoder =
    choice("decoder", "What turns a chromosome into a layout.", kDecoders, 0);
constexpr Parameter kSelection = choice("selection", "How parents are drawn.", kSelections, 0);
constexpr Parameter kCrossover = choice("crossover", "How parents are mixed.", kCrossovers, 0);
constexpr Parameter kMutation =
    choice("mutation", "Move a gene, turn its item, or both.", kMutations, 3);
constexpr Parameter kPopulation =
    whole("population", "Individuals in a generation.", 2, 5'000, GeneticOptions{}.population);
constexpr Parameter kGenerations =
    whole("generations", "0 goes on until the time is up.", 0, 1e9, GeneticOptions{}.generations);
constexpr Parameter kCrossoverRate{"crossover-rate", "The chance that a pair is mixed.", 0, 1,
                                   GeneticOptions{}.crossover_rate};
constexpr Parameter kMutationRate{"mutation-rate", "The chance of each mutation for a child.", 0, 1,
                                  GeneticOptions{}.mutation_rate};
constexpr std::array kGa{kDecoder,    kSelection,   kCrossover,     kMutation,
                         kPopulation, kGenerations, kCrossoverRate, kMutationRate};

constexpr Parameter kPassiveSwaps = whole("passive-swaps", "Swaps tried in each neighbourhood.", 0,
                                          1e6, HssOptions{}.passive_swaps);
constexpr Parameter kEaSteps = whole("mutations", "Steps of the (1+1)-EA after each new list.", 0,
                                     1e6, HssOptions{}.mutations);
constexpr std::array kHss{kPassiveSwaps, kEaSteps};

constexpr Parameter kF1 =
    choice("f1", "Ask the MIP solver for the bound L_F1 first, on a small model.", kOffOn, 0);
constexpr std::array kBranchBound{kF1};

constexpr Parameter kReserve =
    choice("reserve", "Cut a branch that wastes more than there is to spare.", kOffOn, 1);
constexpr Parameter kDominance =
    choice("dominance", "Cut a branch that is behind one that failed.", kOffOn, 1);
constexpr std::array kMatrix{kReserve, kDominance};

/// Bit 0 of the index is the LP over slices, and bit 1 that over lanes.
constexpr std::array<std::string_view, 4> kLpNames = {"none", "slices", "lanes", "both"};
constexpr Parameter kNodeLps = choice("lp", "The LP bounds of a node.", kLpNames, 3);
constexpr Parameter kReach =
    whole("r", "The lowest bands from which the LP gives priority.", 0, 1000, 1);
constexpr Parameter kHeuristics =
    choice("heuristics", "Run the searches of auto beside it, for upper bounds.", kOffOn, 1);
constexpr std::array kContiguous{kNodeLps, kReach, kHeuristics};

constexpr Parameter kNoise{"noise", "How far the order strays from largest first, in capacities.",
                           0, 100, 0.02};
constexpr std::array kRpp{kNoise};
constexpr Parameter kStartNoise{kNoise.name,
                                "The same as for rpp; a mixed start suits this search.", 0, 100,
                                TabuOptions{}.noise};

constexpr std::array<std::string_view, 2> kStarts = {"ffd", "rpp"};
constexpr Parameter kStart = choice("start", "What makes the first packing.", kStarts, 1);
constexpr Parameter kP1{"p1", "The chance of trying a move that changes the heaviest bin.", 0, 1,
                        TabuOptions{}.p1};
constexpr Parameter kP2{"p2", "The same for another overfull bin.", 0, 1, TabuOptions{}.p2};
constexpr Parameter kP3{"p3", "The same for two bins that are not overfull.", 0, 1,
                        TabuOptions{}.p3};
constexpr Parameter kTenure = whole("tenure", "The least iterations for which going back is tabu.",
                                    0, 1000, TabuOptions{}.tenure);
constexpr std::array kBinTabu{kStart, kStartNoise, kP1, kP2, kP3, kTenure};
constexpr std::array kMachineTabu{kP1, kP2, kP3, kTenure};

}  // namespace packproof::parameter
