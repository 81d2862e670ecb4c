#pragma once

#include <cstdint>
#include <optional>
#include <string_view>

#include "core/model/job.hpp"
#include "core/model/settings.hpp"

namespace packproof {

// One value as a person types it into a link or a flag, without a unit. Each throws
// an InputError that calls the value `what`.

/// Greater than 0.
[[nodiscard]] Measure parse_size(std::string_view text, std::string_view what);

/// 0 or more, as for a kerf or a margin.
[[nodiscard]] Measure parse_distance(std::string_view text, std::string_view what);

[[nodiscard]] std::int64_t parse_quantity(std::string_view text);

/// A time limit of up to a year; 0 for none.
[[nodiscard]] double parse_seconds(std::string_view text);

[[nodiscard]] Unit parse_unit(std::string_view text);

/// Takes the 3 and the x off 3x4, where the x is a letter or the multiplication sign.
std::optional<std::string_view> take_before_cross(std::string_view& text);

/// An item of a link: the problem's sizes with an x between, and then perhaps `*QUANTITY`.
[[nodiscard]] Item parse_item_term(std::string_view text, const Problem& problem);

/// Sets `method`, `param` (as KEY=VALUE), `time`, `work`, `seed` or `threads`. False for any other
/// name. Whether the method and its parameters exist is for the method table to say.
bool parse_setting(Settings& settings, std::string_view name, std::string_view value);

}  // namespace packproof
