#pragma once

#include <cstddef>
#include <string>
#include <vector>

#include "core/import/headings.hpp"
#include "core/import/options.hpp"

namespace packproof {

// What the two ways of finding a table's columns share.

using Columns = std::vector<Column>;
using Places = std::vector<std::size_t>;

[[nodiscard]] Places places_of(const Columns& columns, Role first, Role last);

/// kWidth, kHeight and kDepth, as far as the problem has them and in its order.
[[nodiscard]] std::vector<Role> size_roles(const Problem& problem);

/// Leaves one column with each of those roles, or one kSize column, and says whether it could:
/// there must be as many as the problem has sizes, and they must differ.
bool settle_sizes(Columns& columns, const Problem& problem);

/// The problems whose items have so many sizes.
[[nodiscard]] std::vector<Choice> other_problems(std::size_t sizes, const Problem& problem);

/// Those that the option `columns` names, or that were remembered for these headings; or none.
/// Their sizes are not settled.
[[nodiscard]] Columns given_columns(const std::vector<std::string>& headings,
                                    const ReadOptions& options);

/// Settles them, or throws an InputError.
void settle_given(Columns& columns, const ReadOptions& options);

/// What roles are remembered by.
[[nodiscard]] std::string key_of(const std::vector<std::string>& headings, const Problem& problem);

}  // namespace packproof
