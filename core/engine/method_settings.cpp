#include "core/engine/method_settings.hpp"

#include <algorithm>
#include <optional>

#include "core/model/input_error.hpp"
#include "core/text/text.hpp"

namespace packproof {
namespace {

template <typename Entry, typename Name>
std::string listed(std::span<const Entry> entries, Name name_of) {
  std::string names;
  for (const Entry& entry : entries)
    names += (names.empty() ? "" : ", ") + std::string(name_of(entry));
  return names;
}

template <typename Named>
std::string names_of(std::span<const Named> entries) {
  return listed(entries, [](const Named& entry) { return entry.name; });
}

std::optional<double> read_value(const Parameter& parameter, std::string_view text) {
  if (!parameter.choices.empty()) {
    const auto choice = std::find(parameter.choices.begin(), parameter.choices.end(), text);
    return static_cast<double>(choice - parameter.choices.begin());
  }
  try {
    const Measure number = Measure::parse(text);
    if (parameter.whole && number.denominator() != 1) return std::nullopt;
    return number.to_double();
  } catch (const InputError&) {
    return std::nullopt;
  }
}

void check(const Settings& settings, const Problem& problem, std::int64_t pieces, bool rotation) {
  const Method& method = find_method(settings.method, problem);
  const std::string subject = "the method " + settings.method;
  for (const auto& given : settings.parameters) {
    const auto known = std::find_if(method.parameters.begin(), method.parameters.end(),
                                    [&](const Parameter& one) { return one.name == given.first; });
    if (known == method.parameters.end()) {
      throw InputError(subject + " has no parameter " + in_quotes(given.first) + "; it has " +
                       (method.parameters.empty() ? "none" : names_of(method.parameters)));
    }
    static_cast<void>(value_of(*known, settings));
  }
  if (pieces > method.most_pieces) {
    throw InputError(subject + " is too slow for " + counted(pieces, "piece") +
                     "; it takes up to " + grouped(method.most_pieces) +
                     ", and auto takes any number");
  }
  if (rotation && !method.rotation) {
    throw InputError(subject + " cannot rotate items; turn rotation off or choose another method");
  }
}

template <typename Entry>
bool any_rotation(const std::vector<Entry>& entries) {
  return std::any_of(entries.begin(), entries.end(),
                     [](const Entry& entry) { return entry.may_rotate; });
}

}  // namespace

const Method& find_method(std::string_view name, const Problem& problem) {
  for (const Method& method : problem.methods()) {
    if (method.name == name) return method;
  }
  throw InputError("there is no method " + in_quotes(name) + " for " + problem.full_name() +
                   "; choose from " + names_of(problem.methods()));
}

double value_of(const Parameter& parameter, const Settings& settings) {
  const auto given = settings.parameters.find(std::string(parameter.name));
  if (given == settings.parameters.end()) return parameter.standard;
  const auto value = read_value(parameter, trim(given->second));
  if (value && parameter.least <= *value && *value <= parameter.most) return *value;
  const std::string number = parameter.whole ? "a whole number from " : "a number from ";
  throw InputError("the parameter " + std::string(parameter.name) + " must be " +
                   (parameter.choices.empty() ? number : "one of ") + range_text(parameter) +
                   ", not " + in_quotes(given->second));
}

std::string standard_text(const Parameter& parameter) {
  if (parameter.choices.empty()) return rounded(parameter.standard, 6);
  return std::string(parameter.choices[static_cast<std::size_t>(parameter.standard)]);
}

std::string range_text(const Parameter& parameter) {
  if (parameter.choices.empty())
    return rounded(parameter.least, 6) + " to " + rounded(parameter.most, 6);
  return listed(parameter.choices, [](std::string_view choice) { return choice; });
}

void validate(const Settings& settings, const Job& job) {
  check(settings, *job.problem, piece_count(job), any_rotation(job.items));
}

void validate(const Settings& settings, const Problem& problem, const StripInstance& instance) {
  check(settings, problem, instance.piece_count(), any_rotation(instance.types));
}

}  // namespace packproof
