#pragma once

#include <string>
#include <string_view>

#include "core/model/instance.hpp"
#include "core/model/job.hpp"
#include "core/model/method.hpp"
#include "core/model/settings.hpp"

namespace packproof {

/// Throws an InputError that lists the names.
[[nodiscard]] const Method& find_method(std::string_view name, const Problem& problem);

/// The parameter's value in the settings, or its default. Throws InputError outside its range.
[[nodiscard]] double value_of(const Parameter& parameter, const Settings& settings);

/// The default as a user would type it.
[[nodiscard]] std::string standard_text(const Parameter& parameter);

/// "0 to 1", or "pmx, ox".
[[nodiscard]] std::string range_text(const Parameter& parameter);

/// Throws InputError for an unknown method or parameter, a value out of range, and a problem that
/// is too large for the method or needs a rotation that it cannot do.
void validate(const Settings& settings, const Job& job);
void validate(const Settings& settings, const Problem& problem, const StripInstance& instance);

}  // namespace packproof
