#pragma once

#include <cstdint>
#include <memory>
#include <span>
#include <string>
#include <string_view>

#include "core/engine/engine.hpp"
#include "core/engine/incumbent.hpp"
#include "core/model/settings.hpp"

namespace packproof {

struct Parameter {
  std::string_view name;
  std::string_view help;
  double least = 0;
  double most = 0;
  double standard = 0;  ///< The default.
};

/// A row of the method table, which drives the command line, the app and the links.
struct Method {
  std::string_view name;
  std::string_view problem;
  std::string_view kind;  ///< "portfolio", "search" or "one-pass".
  bool rotation = true;   ///< Whether it turns the items that may be turned.
  std::string_view help;
  std::string_view source;  ///< Whom the idea is due to.
  std::span<const Parameter> parameters = {};
};

/// The default comes first.
[[nodiscard]] std::span<const Method> methods();

/// Throws an InputError that lists the names.
[[nodiscard]] const Method& find_method(std::string_view name);

/// The parameter's value in the settings, or its default. Throws InputError outside its range.
[[nodiscard]] double value_of(const Parameter& parameter, const Settings& settings);

/// Throws InputError for an unknown method, an unknown parameter or a value out of range.
void validate(const Settings& settings);

/// The engine of the settings' method. It makes a first layout if the incumbent has none.
[[nodiscard]] std::unique_ptr<Engine> make_engine(Incumbent& incumbent, const Settings& settings,
                                                  std::uint64_t seed);

}  // namespace packproof
