#pragma once

#include <cstdint>
#include <memory>
#include <span>
#include <string_view>

#include "core/engine/engine.hpp"
#include "core/engine/incumbent.hpp"
#include "core/engine/worker_id.hpp"
#include "core/model/job.hpp"
#include "core/model/settings.hpp"

namespace packproof {

/// A number in a range, or one of some named choices, whose value is then its index.
struct Parameter {
  std::string_view name;
  std::string_view help;
  double least = 0;
  double most = 0;
  double standard = 0;  ///< The default.
  bool whole = false;
  std::span<const std::string_view> choices = {};
};

/// A row of the method table, which drives the command line, the app and the links.
struct Method {
  std::string_view name;
  std::string_view kind;  ///< "portfolio", "search", "one-pass" or "exact".
  std::string_view help;
  std::string_view source;  ///< Whom the idea is due to.
  std::span<const Parameter> parameters = {};
  std::int64_t most_pieces = kMaxPieces;  ///< Past this, even one layout would take too long.
  bool rotation = true;                   ///< Whether it can turn the items that may be turned.
  Problem problem = Problem::kStrip;
  bool own_question = false;  ///< It may go on once the layout is optimal.
};

/// All methods, by problem. Each problem's default comes first.
[[nodiscard]] std::span<const Method> methods();
[[nodiscard]] std::span<const Method> methods(Problem problem);

/// The engine of the settings' method. It makes a first layout if the incumbent has none.
/// The incumbent's bound must be the strongest of all_bounds, or higher.
[[nodiscard]] std::unique_ptr<Engine> make_engine(Incumbent& incumbent, const Settings& settings,
                                                  std::uint64_t seed, WorkerId worker = {});

}  // namespace packproof
