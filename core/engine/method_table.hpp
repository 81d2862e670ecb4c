#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <memory>
#include <optional>
#include <span>
#include <string_view>

#include "core/engine/engine.hpp"
#include "core/engine/incumbent.hpp"
#include "core/engine/method_settings.hpp"
#include "core/engine/portfolio.hpp"
#include "core/engine/worker_id.hpp"
#include "core/model/method.hpp"
#include "core/model/settings.hpp"

namespace packproof {

/// What a method's factory is given.
struct MethodCall {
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

struct MethodRow {
  Method method;
  std::unique_ptr<Engine> (*make)(const MethodCall&) = nullptr;
  bool improves = false;  ///< It needs a layout to start from, so the problem's opener goes first.
};

/// The part of a problem that only workers link.
struct Solvers {
  std::span<const MethodRow> methods;
  Opener opener;
  /// Works out the LP bounds in full. Null if there are none.
  void (*run_lp)(Incumbent&) = nullptr;
  /// Asks the MIP solver for a bound: briefly, or for so many seconds, of which 0 is no limit.
  void (*run_mip)(Incumbent&, std::optional<double> seconds) = nullptr;
};

/// A copy of a table without the factories, so that a program that only lists methods links no
/// engine.
template <std::size_t kCount>
constexpr std::array<Method, kCount> without_engines(const std::array<MethodRow, kCount>& table) {
  std::array<Method, kCount> methods;
  for (std::size_t index = 0; index < kCount; ++index) methods[index] = table[index].method;
  return methods;
}

constexpr Method own_method(std::string_view name, std::string_view kind, std::string_view help,
                            std::span<const Parameter> parameters = {}) {
  return {
      .name = name, .kind = kind, .help = help, .source = "Packproof", .parameters = parameters};
}

namespace parameter {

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

}  // namespace parameter

}  // namespace packproof
