#include "core/solve/method_table.hpp"

#include <algorithm>
#include <array>

#include "core/bins/auto.hpp"
#include "core/bins/fits.hpp"
#include "core/engine/portfolio.hpp"
#include "core/solve/method_settings.hpp"
#include "core/strip/auto.hpp"
#include "core/strip/exact/matrix.hpp"
#include "core/strip/exact/prover.hpp"
#include "core/strip/exact_methods.hpp"
#include "core/strip/heuristics/levels.hpp"
#include "core/strip/heuristics/one_pass.hpp"
#include "core/strip/parameters.hpp"
#include "core/strip/search/iterated_best_fit.hpp"
#include "core/strip/search/papers/nps.hpp"
#include "core/strip/search/repack.hpp"

namespace packproof {
namespace {

namespace p = parameter;

/// What a row's factory is given.
struct Call {
  Incumbent& incumbent;
  Settings settings;
  std::uint64_t seed = 0;
  WorkerId worker;

  [[nodiscard]] double operator[](const Parameter& parameter) const {
    return value_of(parameter, settings);
  }

  template <typename Type>
  [[nodiscard]] Type as(const Parameter& parameter) const {
    return static_cast<Type>(static_cast<std::int64_t>((*this)[parameter]));
  }
};

using Factory = std::unique_ptr<Engine> (*)(const Call&);

struct Row {
  Method method;
  Factory make = nullptr;
  bool improves = false;  ///< It needs a layout to start from, so best-fit goes first.
};

template <LevelFit kFit>
std::unique_ptr<Engine> levels(const Call& call) {
  return make_level_packer(call.incumbent, kFit);
}

template <PlacementRule kRule>
std::unique_ptr<Engine> one_pass(const Call& call) {
  return make_one_pass(call.incumbent, kRule, call.as<Order>(p::kOrder));
}

template <IsaOptions::Mode kMode>
std::unique_ptr<Engine> isa(const Call& call) {
  return make_isa(call.incumbent, call.seed,
                  {kMode, call.as<Order>(p::kSequence), call[p::kFirstTemperature],
                   call[p::kCooling], call.as<std::int64_t>(p::kChain)});
}

std::unique_ptr<Engine> pbf(const Call& call) {
  return make_pbf(call.incumbent, call.seed,
                  {call.as<std::size_t>(p::kCombination), call.as<bool>(p::kLookAhead),
                   call.as<bool>(p::kWarmStart), call.as<bool>(p::kTransposed)});
}

std::unique_ptr<Engine> genetic(const Call& call) {
  constexpr std::array kRules{least_enclosing_rectangle, bottom_left_fill, improved_bottom_left};
  const auto mutation = call.as<unsigned>(p::kMutation);
  return make_genetic(call.incumbent, call.seed,
                      {.decoder = kRules[call.as<std::size_t>(p::kDecoder)],
                       .universal_selection = call[p::kSelection] == 0,
                       .partially_mapped = call[p::kCrossover] == 0,
                       .insertion = (mutation & 1U) != 0,
                       .rotation = (mutation & 2U) != 0,
                       .population = call.as<std::size_t>(p::kPopulation),
                       .generations = call.as<std::size_t>(p::kGenerations),
                       .crossover_rate = call[p::kCrossoverRate],
                       .mutation_rate = call[p::kMutationRate]});
}

std::unique_ptr<Engine> matrix(const Call& call) {
  return make_matrix(call.incumbent, {.reserve = call.as<bool>(p::kReserve),
                                      .dominance = call.as<bool>(p::kDominance)});
}

std::unique_ptr<Engine> contiguous(const Call& call) {
  const auto lp = call.as<unsigned>(p::kNodeLps);
  return make_contiguous_method(call.incumbent, call.seed,
                                {.slice_lp = (lp & 1U) != 0,
                                 .lane_lp = (lp & 2U) != 0,
                                 .reach = call.as<std::size_t>(p::kReach) + call.worker.index},
                                call.as<bool>(p::kHeuristics));
}

template <BinFit kRule>
std::unique_ptr<Engine> bin_fit(const Call& call) {
  return make_fit(call.incumbent, kRule, call.seed, call[p::kNoise]);
}

std::unique_ptr<Engine> tabu(const Call& call) {
  return make_tabu(call.incumbent, call.seed,
                   {call.as<bool>(p::kStart), call[p::kStartNoise], call[p::kP1], call[p::kP2],
                    call[p::kP3], call.as<std::int64_t>(p::kTenure)});
}

constexpr Method own(std::string_view name, std::string_view kind, std::string_view help,
                     std::span<const Parameter> parameters = {}) {
  return {
      .name = name, .kind = kind, .help = help, .source = "Packproof", .parameters = parameters};
}

constexpr Method exact(std::string_view name, std::string_view help, std::string_view source,
                       std::span<const Parameter> parameters) {
  return {name, "exact", help, source, parameters, kMostPiecesToProve};
}

constexpr Method for_problem(Problem problem, Method method) {
  method.problem = problem;
  method.rotation = !is_linear(problem);
  return method;
}

constexpr Method with_own_question(Method method) {
  method.own_question = true;
  return method;
}

constexpr Method kMatrixMethod =
    exact("matrix", "Searches one matrix of overlaps for each axis, until none is lower.", "Kartak",
          p::kMatrix);

constexpr std::string_view kLevelSource = "Described in Akhtyamov 2021";
constexpr std::string_view kGlybovets = "Glybovets, Gulayeva and Morozov 2016";
constexpr std::string_view kBoschetti = "Boschetti and Montaletti 2010";
constexpr std::string_view kTarasova = "Tarasova and Usmanova 2019";
constexpr std::string_view kLeung = "Leung, Zhang and Sim 2011";

constexpr std::array kTable{
    Row{own("auto", "portfolio",
            "Gives the work to whichever search is paying off, and proves bounds until the two "
            "meet."),
        [](const Call& call) { return make_auto(call.incumbent, call.seed, call.worker); }},
    Row{own("beam", "search", "Grows many rival layouts item by item and keeps the most promising.",
            p::kBeam),
        [](const Call& call) {
          return make_beam(call.incumbent, call.seed, {call[p::kFirstWidth], call[p::kGrowth]});
        },
        true},
    Row{own("repack", "search", "Takes one side of the best layout apart and packs it again."),
        [](const Call& call) { return make_repack(call.incumbent, call.seed); }, true},
    Row{own("anneal", "search",
            "Swaps items in a packing order, and sometimes accepts a worse one.", p::kAnneal),
        [](const Call& call) {
          return make_annealer(call.incumbent, call.seed, {call[p::kTemperature]});
        },
        true},
    Row{own("iterated-best-fit", "search",
            "Repeats best-fit, moving the items that stuck out forward. For very long lists."),
        [](const Call& call) { return make_iterated_best_fit(call.incumbent, call.seed); }, true},
    Row{own("best-fit", "one-pass",
            "Fills the lowest gap with the item that suits it best, in one fast pass.",
            p::kBestFit),
        [](const Call& call) {
          return make_best_fit(call.incumbent, {call[p::kWidthWeight], call[p::kMatchBonus]});
        }},

    Row{{"nfdh", "one-pass", "Next fit: tallest first, on the newest level.", kLevelSource},
        levels<LevelFit::kNext>},
    Row{{"ffdh", "one-pass", "First fit: tallest first, on the lowest level with room.",
         kLevelSource},
        levels<LevelFit::kFirst>},
    Row{{"bfdh", "one-pass", "Best fit: tallest first, on the level with the least room.",
         kLevelSource},
        levels<LevelFit::kBest>},
    Row{{"bl", "one-pass", "Bottom-left: each item falls and slides left until it is stuck.",
         "Baker, Coffman and Rivest 1980", p::kOnePass, 5'000},
        one_pass<bottom_left>},
    Row{{"ibl", "one-pass", "Improved bottom-left: an item slides only until it can fall again.",
         "Described in Glybovets, Gulayeva and Morozov 2016", p::kOnePass, 2'000},
        one_pass<improved_bottom_left>},
    Row{{"blf", "one-pass", "Bottom-left fill: the lowest free place, holes included.",
         "Chazelle 1983", p::kOnePass, 1'000},
        one_pass<bottom_left_fill>},
    Row{{"mera", "one-pass", "Corner to corner, keeping the enclosing rectangle least.", kGlybovets,
         p::kOnePass, 1'000},
        one_pass<least_enclosing_rectangle>},
    Row{{"nps", "search", "Shifts items from seed points, and reorders them by changing prices.",
         kBoschetti, p::kNps, 1'000},
        [](const Call& call) {
          return make_nps(call.incumbent, call.seed, call.as<Order>(p::kPrices));
        }},
    Row{{"pbf", "search", "Priority Best-Fit: fills the lowest gap by 20 combinations of criteria.",
         kBoschetti, p::kPbf, 1'000, false},
        pbf},
    Row{{"skyline", "one-pass", "Gives the lowest gap the item that scores best.", kLeung,
         p::kSkyline, 10'000},
        isa<IsaOptions::Mode::kSkyline>},
    Row{{"local-search", "search", "The scored skyline, trying each swap of two items once.",
         kLeung, p::kSkyline, 10'000},
        isa<IsaOptions::Mode::kLocalSearch>},
    Row{{"isa", "search", "Local search, then simulated annealing, from several starts.", kLeung,
         p::kIsa, 10'000},
        isa<IsaOptions::Mode::kAnnealing>},
    Row{{"ga", "search", "A genetic algorithm that breeds packing orders.", kGlybovets, p::kGa,
         500},
        genetic},
    Row{{"hss", "search",
         "Searches only those neighbourhoods of orders whose own bound is low enough.",
         "Mesyagutov 2010", p::kHss, 2'000, false},
        [](const Call& call) {
          return make_hss(
              call.incumbent, call.seed,
              {call.as<std::int64_t>(p::kPassiveSwaps), call.as<std::int64_t>(p::kEaSteps)});
        }},

    Row{exact("branch-bound", "Tries every item in the lowest gap, skipping hopeless branches.",
              kBoschetti, p::kBranchBound),
        [](const Call& call) {
          return make_branch_bound_method(call.incumbent, call.seed, call.as<bool>(p::kF1));
        },
        true},
    Row{kMatrixMethod, matrix, true},
    Row{with_own_question(exact("contiguous",
                                "Solves the easier problem of sliced items (1CBP), for a bound.",
                                "Mesyagutov 2010", p::kContiguous)),
        contiguous},

    Row{for_problem(Problem::kBoxes,
                    own("auto", "portfolio",
                        "Anneals a packing order, and proves short lists by the matrix method.")),
        [](const Call& call) { return make_box_auto(call.incumbent, call.seed, call.worker); }},
    Row{for_problem(Problem::kBoxes, kMatrixMethod), matrix, true},

    Row{for_problem(Problem::kBins,
                    own("auto", "portfolio",
                        "Refills bins, follows the LP, and searches completely for the last bin.")),
        [](const Call& call) { return make_bin_auto(call.incumbent, call.seed, call.worker); }},
    Row{for_problem(
            Problem::kBins,
            {"ffd", "one-pass",
             "First fit decreasing: largest first, into the first bin with room.", "Classic"}),
        bin_fit<BinFit::kFirst>},
    Row{for_problem(
            Problem::kBins,
            {"bfd", "one-pass",
             "Best fit decreasing: largest first, into the fullest bin with room.", "Classic"}),
        bin_fit<BinFit::kBest>},
    Row{for_problem(
            Problem::kBins,
            {"rpp", "search", "First fit, again and again, in orders that are nearly decreasing.",
             kTarasova, p::kRpp}),
        bin_fit<BinFit::kRandom>},
    Row{for_problem(Problem::kBins,
                    {"tabu", "search", "Empties a bin into the others, then evens out their loads.",
                     kTarasova, p::kBinTabu}),
        tabu},

    Row{for_problem(Problem::kMachines,
                    own("auto", "portfolio",
                        "Evens out the loads, and tries each deadline as bin packing.")),
        [](const Call& call) { return make_machine_auto(call.incumbent, call.seed, call.worker); }},
    Row{for_problem(
            Problem::kMachines,
            {"lpt", "one-pass", "Longest first, onto the machine that is free first.", "Classic"}),
        bin_fit<BinFit::kLongest>},
    Row{for_problem(Problem::kMachines,
                    {"tabu", "search", "Moves and swaps items to even out the loads.", kTarasova,
                     p::kMachineTabu}),
        tabu},
};

/// A copy without the factories, so that a program that only lists methods links no engine.
constexpr auto kMethods = [] {
  std::array<Method, kTable.size()> rows;
  for (std::size_t index = 0; index < rows.size(); ++index) rows[index] = kTable[index].method;
  return rows;
}();

}  // namespace

std::span<const Method> methods() {
  return kMethods;
}

std::span<const Method> methods(Problem problem) {
  const auto has = [problem](const Method& method) { return method.problem == problem; };
  const auto first = std::find_if(kMethods.begin(), kMethods.end(), has);
  return {first, std::find_if_not(first, kMethods.end(), has)};
}

std::unique_ptr<Engine> make_engine(Incumbent& incumbent, const Settings& settings,
                                    std::uint64_t seed, WorkerId worker) {
  validate(settings, incumbent.instance());
  const Row& row =
      kTable[&find_method(settings.method, incumbent.instance().problem) - kMethods.data()];
  const Call call{incumbent, settings, seed, worker};
  if (!row.improves) return row.make(call);
  return make_portfolio(incumbent, {{1, [make = row.make, call] { return make(call); }}});
}

}  // namespace packproof
