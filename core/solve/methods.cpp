#include "core/solve/methods.hpp"

#include <algorithm>
#include <array>

#include "core/heuristics/best_fit.hpp"
#include "core/io/text.hpp"
#include "core/model/input_error.hpp"
#include "core/model/measure.hpp"
#include "core/search/annealer.hpp"
#include "core/search/beam.hpp"
#include "core/search/iterated_best_fit.hpp"
#include "core/search/repack.hpp"
#include "core/solve/auto.hpp"
#include "core/solve/portfolio.hpp"

namespace packproof {
namespace {

/// What a row's factory is given.
struct Call {
  Incumbent& incumbent;
  Settings settings;
  std::uint64_t seed = 0;

  [[nodiscard]] double operator[](const Parameter& parameter) const {
    return value_of(parameter, settings);
  }
};

struct Row {
  Method method;
  std::unique_ptr<Engine> (*make)(const Call&) = nullptr;
};

constexpr Parameter kFirstWidth{"width", "How many rival layouts the first run keeps.", 1, 100'000,
                                BeamOptions{}.first_width};
constexpr Parameter kGrowth{"growth", "The factor that widens the beam after a failed run.", 1, 4,
                            BeamOptions{}.growth};
constexpr Parameter kTemperature{"temperature", "How much worse a move may be, in mean item areas.",
                                 0, 10, AnnealerOptions{}.temperature};
constexpr Parameter kWidthWeight{"width-weight", "1 prefers wide items, 0 tall ones.", 0, 1,
                                 BestFitTaste::kWidthWeight};
constexpr Parameter kMatchBonus{"match-bonus", "How much an exact fit counts against size.", 0, 100,
                                BestFitTaste::kMatchBonus};

constexpr std::array kBeamParameters{kFirstWidth, kGrowth};
constexpr std::array kAnnealParameters{kTemperature};
constexpr std::array kBestFitParameters{kWidthWeight, kMatchBonus};

constexpr std::array kTable{
    Row{{"auto", "strip", "portfolio", true,
         "Runs all the searches in turn, sharing the best layout.", "Packproof"},
        [](const Call& call) { return make_auto(call.incumbent, call.seed); }},
    Row{{"beam", "strip", "search", true,
         "Grows many rival layouts item by item and keeps the most promising.", "Packproof",
         kBeamParameters},
        [](const Call& call) {
          return make_beam(call.incumbent, call.seed, {call[kFirstWidth], call[kGrowth]});
        }},
    Row{{"repack", "strip", "search", true,
         "Takes one side of the best layout apart and packs it again.", "Packproof"},
        [](const Call& call) { return make_repack(call.incumbent, call.seed); }},
    Row{{"anneal", "strip", "search", true,
         "Swaps items in a packing order, and sometimes accepts a worse one.",
         "After Leung, Zhang and Sim 2011", kAnnealParameters},
        [](const Call& call) {
          return make_annealer(call.incumbent, call.seed, {call[kTemperature]});
        }},
    Row{{"iterated-best-fit", "strip", "search", true,
         "Repeats best-fit, moving the items that stuck out forward. For very long lists.",
         "Packproof"},
        [](const Call& call) { return make_iterated_best_fit(call.incumbent, call.seed); }},
    Row{{"best-fit", "strip", "one-pass", true,
         "Fills the lowest gap with the item that suits it best, in one fast pass.",
         "After Burke, Kendall and Whitwell 2004", kBestFitParameters},
        [](const Call& call) {
          return make_best_fit(call.incumbent, {call[kWidthWeight], call[kMatchBonus]});
        }},
};

/// A copy without the factories, so that a program that only lists methods links no engine.
constexpr auto kMethods = [] {
  std::array<Method, kTable.size()> rows;
  for (std::size_t index = 0; index < rows.size(); ++index) rows[index] = kTable[index].method;
  return rows;
}();

template <typename Named>
std::string names_of(std::span<const Named> entries) {
  std::string names;
  for (const Named& entry : entries) names += (names.empty() ? "" : ", ") + std::string(entry.name);
  return names;
}

}  // namespace

std::span<const Method> methods() {
  return kMethods;
}

const Method& find_method(std::string_view name) {
  for (const Method& method : kMethods) {
    if (method.name == name) return method;
  }
  throw InputError("there is no method " + in_quotes(name) + "; choose from " +
                   names_of(methods()));
}

double value_of(const Parameter& parameter, const Settings& settings) {
  const auto given = settings.parameters.find(std::string(parameter.name));
  if (given == settings.parameters.end()) return parameter.standard;
  const auto refusal = [&] {
    return InputError("the parameter " + std::string(parameter.name) + " must be a number from " +
                      rounded(parameter.least, 6) + " to " + rounded(parameter.most, 6) + ", not " +
                      in_quotes(given->second));
  };
  double value = 0;
  try {
    value = Measure::parse(trim(given->second)).to_double();
  } catch (const InputError&) {
    throw refusal();
  }
  if (value < parameter.least || value > parameter.most) throw refusal();
  return value;
}

void validate(const Settings& settings) {
  const Method& method = find_method(settings.method);
  for (const auto& given : settings.parameters) {
    const auto known = std::find_if(method.parameters.begin(), method.parameters.end(),
                                    [&](const Parameter& one) { return one.name == given.first; });
    if (known == method.parameters.end()) {
      throw InputError("the method " + settings.method + " has no parameter " +
                       in_quotes(given.first) + "; it has " +
                       (method.parameters.empty() ? "none" : names_of(method.parameters)));
    }
    static_cast<void>(value_of(*known, settings));
  }
}

std::unique_ptr<Engine> make_engine(Incumbent& incumbent, const Settings& settings,
                                    std::uint64_t seed) {
  validate(settings);
  const Row& row = kTable[&find_method(settings.method) - kMethods.data()];
  const Call call{incumbent, settings, seed};
  if (row.method.kind != "search") return row.make(call);
  return make_portfolio(incumbent, {{1, [make = row.make, call] { return make(call); }}});
}

}  // namespace packproof
