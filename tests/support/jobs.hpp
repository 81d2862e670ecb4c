#pragma once

#include <doctest/doctest.h>

#include <cstdint>
#include <functional>
#include <ostream>
#include <string>
#include <string_view>

#include "core/bins/problem.hpp"
#include "core/boxes/problem.hpp"
#include "core/engine/random.hpp"
#include "core/engine/solver.hpp"
#include "core/model/result.hpp"
#include "core/model/settings.hpp"
#include "core/problems/table.hpp"
#include "core/sheets/problem.hpp"
#include "core/strip/problem.hpp"

namespace packproof {

/// Lets doctest print a measure.
// NOLINTNEXTLINE(readability-identifier-naming): the name is doctest's.
inline doctest::String toString(Measure value) {
  return value.to_string().c_str();
}

namespace test {

/// The job of a typed link, without its "#".
[[nodiscard]] Job job_of(std::string_view link);

/// A few pieces in a narrow strip: small enough for the brute force. With `rotation`, most
/// items may turn, and some fit only when turned. Some jobs have a kerf or a margin.
[[nodiscard]] Job tiny_job(Random& random, bool rotation, std::int64_t widest = 8,
                           std::int64_t most_pieces = 5);

/// The same for boxes.
[[nodiscard]] Job tiny_box_job(Random& random, bool rotation);

/// Up to eleven pieces for bins or machines.
[[nodiscard]] Job tiny_linear_job(Random& random, const Problem* problem);

/// One of those, or of sheets.hpp, whichever suits the row.
[[nodiscard]] Job tiny_job_of(Random& random, const Problem* problem, bool rotation);

/// How many random cases to try: `usual`, times PACKPROOF_THOROUGHNESS if that is set.
[[nodiscard]] int rounds(int usual);

/// The instance as a job of its own, a type for each item.
[[nodiscard]] Job job_of(const StripInstance& instance);

/// Items with sides up to `largest_side`, some of them in several copies.
[[nodiscard]] Job random_job(Random& random, int items, std::int64_t width,
                             std::int64_t largest_side, bool rotation);

/// A rectangle cut into pieces, so the least height is `height`.
[[nodiscard]] Job cut_job(Random& random, int pieces, std::int64_t width, std::int64_t height);

[[nodiscard]] Settings settings_of(const std::string& method, std::uint64_t work,
                                   std::uint64_t seed = 1);

[[nodiscard]] inline Solver solver_for(const Scaling& scaling, const Settings& settings,
                                       WorkerId worker = {}, trace::Observer* observer = nullptr) {
  return {scaling, solvers_of(scaling.problem()), settings, worker, observer};
}

/// Runs one solver to its end. The result has passed the checker.
[[nodiscard]] Result solve(const Job& job, const Settings& settings);

/// The JSON of a result for which nothing was proven.
[[nodiscard]] std::string json_of(const Job& job, const Result& result, Effort effort = {});

/// The message of the InputError that `action` throws, or "no error".
[[nodiscard]] std::string error_of(const std::function<void()>& action);

/// A file in tests/samples, as it is.
[[nodiscard]] std::string sample_bytes(const std::string& name);

/// A file in tests/samples, without its last line end.
[[nodiscard]] std::string sample(const std::string& name);

}  // namespace test
}  // namespace packproof

/// Checks that a std::string holds a phrase, and shows the string if not.
#define CHECK_SAYS(text, phrase)                                          \
  do {                                                                    \
    const std::string said = (text);                                      \
    CHECK_MESSAGE(said.find(phrase) != std::string::npos, "got: ", said); \
  } while (false)

/// Checks that an expression throws an InputError that holds a phrase.
#define CHECK_REFUSES(expression, phrase) \
  CHECK_SAYS(packproof::test::error_of([&] { static_cast<void>(expression); }), phrase)
