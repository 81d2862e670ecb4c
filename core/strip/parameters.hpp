#pragma once

#include <array>
#include <span>
#include <string_view>

#include "core/engine/method_table.hpp"
#include "core/strip/heuristics/best_fit.hpp"
#include "core/strip/heuristics/pieces.hpp"
#include "core/strip/search/annealer.hpp"
#include "core/strip/search/beam.hpp"
#include "core/strip/search/papers/genetic.hpp"
#include "core/strip/search/papers/hss.hpp"
#include "core/strip/search/papers/isa.hpp"
#include "core/strip/search/papers/pbf.hpp"

/// The parameters that the rows of the strip's method table refer to.
namespace packproof::parameter {

inline constexpr std::array<std::string_view, 2> kOffOn = {"off", "on"};
inline constexpr std::array<std::string_view, 3> kDecoders = {"mera", "blf", "ibl"};
inline constexpr std::array<std::string_view, 2> kSelections = {"sus", "roulette"};
inline constexpr std::array<std::string_view, 2> kCrossovers = {"pmx", "ox"};
/// Bit 0 of the index is insertion, and bit 1 rotation.
inline constexpr std::array<std::string_view, 4> kMutations = {"none", "insertion", "rotation",
                                                               "both"};

inline constexpr Parameter kFirstWidth = whole(
    "width", "How many rival layouts the first run keeps.", 1, 100'000, BeamOptions{}.first_width);
inline constexpr Parameter kGrowth{"growth", "The factor that widens the beam after a failed run.",
                                   1, 4, BeamOptions{}.growth};
inline constexpr std::array kBeam{kFirstWidth, kGrowth};

inline constexpr Parameter kTemperature{"temperature",
                                        "How much worse a move may be, in mean item areas.", 0, 10,
                                        AnnealerOptions{}.temperature};
inline constexpr std::array kAnneal{kTemperature};

inline constexpr Parameter kWidthWeight{"width-weight", "1 prefers wide items, 0 tall ones.", 0, 1,
                                        BestFitTaste::kWidthWeight};
inline constexpr Parameter kMatchBonus{"match-bonus", "How much an exact fit counts against size.",
                                       0, 100, BestFitTaste::kMatchBonus};
inline constexpr std::array kBestFit{kWidthWeight, kMatchBonus};

inline constexpr Parameter kOrder =
    choice("order", "What the items are sorted by, largest first.", kOrderNames, Order::kArea);
inline constexpr std::array kOnePass{kOrder};

inline constexpr Parameter kPrices =
    choice("prices", "What an item's first price is.", kOrderNames, Order::kArea);
inline constexpr std::array kNps{kPrices};

inline constexpr Parameter kCombination = whole(
    "combination", "One combination of criteria, or 0 for all in turn.", 0, kPbfCombinations, 0);
inline constexpr Parameter kLookAhead =
    choice("look-ahead", "Place a tall item before it sticks out.", kOffOn, 1);
inline constexpr Parameter kWarmStart =
    choice("warm-start", "Pack again from random full first rows.", kOffOn, 1);
inline constexpr Parameter kTransposed =
    choice("transposed", "Also pack the strip on its side.", kOffOn, 1);
inline constexpr std::array kPbf{kCombination, kLookAhead, kWarmStart, kTransposed};

inline constexpr Parameter kSequence =
    choice("order", "What the first sequence is sorted by, largest first.", kOrderNames,
           IsaOptions{}.order);
inline constexpr Parameter kFirstTemperature{"t0", "The first temperature.", 0, 1e12,
                                             IsaOptions{}.temperature};
inline constexpr Parameter kCooling{"alpha", "The factor that cools it.", 0, 0.9999,
                                    IsaOptions{}.cooling};
inline constexpr Parameter kChain =
    whole("l", "Moves at each temperature.", 1, 1e9, IsaOptions{}.chain);
inline constexpr std::array kSkyline{kSequence};
inline constexpr std::array kIsa{kSequence, kFirstTemperature, kCooling, kChain};

inline constexpr Parameter kDecoder =
    choice("decoder", "What turns a chromosome into a layout.", kDecoders, 0);
inline constexpr Parameter kSelection =
    choice("selection", "How parents are drawn.", kSelections, 0);
inline constexpr Parameter kCrossover =
    choice("crossover", "How parents are mixed.", kCrossovers, 0);
inline constexpr Parameter kMutation =
    choice("mutation", "Move a gene, turn its item, or both.", kMutations, 3);
inline constexpr Parameter kPopulation =
    whole("population", "Individuals in a generation.", 2, 5'000, GeneticOptions{}.population);
inline constexpr Parameter kGenerations =
    whole("generations", "0 goes on until the time is up.", 0, 1e9, GeneticOptions{}.generations);
inline constexpr Parameter kCrossoverRate{"crossover-rate", "The chance that a pair is mixed.", 0,
                                          1, GeneticOptions{}.crossover_rate};
inline constexpr Parameter kMutationRate{"mutation-rate",
                                         "The chance of each mutation for a child.", 0, 1,
                                         GeneticOptions{}.mutation_rate};
inline constexpr std::array kGa{kDecoder,    kSelection,   kCrossover,     kMutation,
                                kPopulation, kGenerations, kCrossoverRate, kMutationRate};

inline constexpr Parameter kPassiveSwaps = whole(
    "passive-swaps", "Swaps tried in each neighbourhood.", 0, 1e6, HssOptions{}.passive_swaps);
inline constexpr Parameter kEaSteps = whole(
    "mutations", "Steps of the (1+1)-EA after each new list.", 0, 1e6, HssOptions{}.mutations);
inline constexpr std::array kHss{kPassiveSwaps, kEaSteps};

inline constexpr Parameter kF1 =
    choice("f1", "Ask the MIP solver for the bound L_F1 first, on a small model.", kOffOn, 0);
inline constexpr std::array kBranchBound{kF1};

inline constexpr Parameter kReserve =
    choice("reserve", "Cut a branch that wastes more than there is to spare.", kOffOn, 1);
inline constexpr Parameter kDominance =
    choice("dominance", "Cut a branch that is behind one that failed.", kOffOn, 1);
inline constexpr std::array kMatrix{kReserve, kDominance};

/// Bit 0 of the index is the LP over slices, and bit 1 that over lanes.
inline constexpr std::array<std::string_view, 4> kLpNames = {"none", "slices", "lanes", "both"};
inline constexpr Parameter kNodeLps = choice("lp", "The LP bounds of a node.", kLpNames, 3);
inline constexpr Parameter kReach =
    whole("r", "The lowest bands from which the LP gives priority.", 0, 1000, 1);
inline constexpr Parameter kHeuristics =
    choice("heuristics", "Run the searches of auto beside it, for upper bounds.", kOffOn, 1);
inline constexpr std::array kContiguous{kNodeLps, kReach, kHeuristics};

}  // namespace packproof::parameter
