#include "core/import/bare_columns.hpp"

#include <algorithm>
#include <cstddef>
#include <string>
#include <utility>
#include <vector>

#include "core/import/column_profile.hpp"

namespace packproof {
namespace {

/// Sizes are at least this many times as large as the numbers beside them.
constexpr double kSizesLarger = 3;

Role role_by_content(const Profile& profile) {
  if (profile.filled == 0) return Role::kSkip;
  if (2 * profile.terms >= profile.filled) return Role::kSize;
  if (profile.is_numeric()) return Role::kLength;
  return profile.answers == profile.filled && profile.filled > 1 ? Role::kRotate : Role::kLabel;
}

Columns assign(Columns columns, const Places& numeric, const std::vector<Role>& roles) {
  for (std::size_t index = 0; index < numeric.size(); ++index)
    columns[numeric[index]].role = index < roles.size() ? roles[index] : Role::kSkip;
  return columns;
}

/// An order form: two large columns are a length and a width, a whole one after them the quantity,
/// and one that repeats the thickness.
bool guess_order_form(const std::vector<Profile>& profiles, Places numeric, Columns& columns) {
  std::stable_sort(numeric.begin(), numeric.end(),
                   [&](std::size_t a, std::size_t b) { return profiles[a].sum > profiles[b].sum; });
  if (profiles[numeric[1]].sum <= kSizesLarger * profiles[numeric[2]].sum) return false;
  columns = assign(columns, numeric, {Role::kLength, Role::kWidth});
  const auto count = std::find_if(numeric.rbegin(), numeric.rend() - 2,
                                  [&](std::size_t place) { return profiles[place].whole; });
  if (count != numeric.rend() - 2) columns[*count].role = Role::kQuantity;
  for (std::size_t place = 0; place < columns.size(); ++place) {
    if (columns[place].role == Role::kSkip && profiles[place].forms_groups() &&
        !profiles[place].counts_up)
      columns[place].role = profiles[place].is_numeric() ? Role::kThickness : Role::kMaterial;
  }
  return true;
}

/// Of several columns of text, the one with the most different values.
void choose_label(const std::vector<Profile>& profiles, Columns& columns) {
  const Places places = places_of(columns, Role::kLabel, Role::kLabel);
  const auto label =
      std::max_element(places.begin(), places.end(), [&](std::size_t a, std::size_t b) {
        return profiles[a].values.size() < profiles[b].values.size();
      });
  for (const std::size_t place : places)
    columns[place].role = place == *label ? Role::kLabel : Role::kSkip;
}

void warn_of_groups(const std::vector<Profile>& profiles, const Columns& columns,
                    Listing& listing) {
  for (const std::size_t place : places_of(columns, Role::kSkip, Role::kSkip)) {
    if (profiles[place].forms_groups())
      listing.warnings.push_back(
          "column " + std::to_string(place + 1) +
          " is not used, but it could be a material, and all parts are packed together");
  }
}

/// With the quantity after the sizes, before them, or nowhere.
std::vector<Choice> readings(const std::vector<Profile>& profiles, const Columns& columns,
                             const Places& numeric, const std::vector<Role>& first,
                             const std::vector<Role>& last) {
  // Only whole numbers count pieces.
  std::vector<Choice> own;
  if (profiles[numeric[last.size() - 1]].whole)
    own.push_back(
        {"columns", columns_text(assign(columns, numeric, last)), "sizes, then the quantity"});
  if (profiles[numeric[0]].whole && first.size() > 1)
    own.push_back(
        {"columns", columns_text(assign(columns, numeric, first)), "the quantity, then sizes"});
  own.push_back({"columns", columns_text(columns), "sizes, then numbers that do not matter"});
  return own;
}

}  // namespace

void find_columns_by_content(std::span<const GridRow> rows, const ReadOptions& options,
                             Columns& columns, Listing& listing) {
  const std::vector<Profile> profiles = profiles_of(rows);
  for (const Profile& profile : profiles) columns.push_back({role_by_content(profile)});
  choose_label(profiles, columns);
  for (const Role role : {Role::kSize, Role::kRotate}) {
    const Places places = places_of(columns, role, role);
    columns = assign(columns, places, {role});
  }
  Places numeric = places_of(columns, Role::kLength, Role::kLength);
  const bool in_one_cell = !places_of(columns, Role::kSize, Role::kSize).empty();
  const std::vector<Role> sizes = in_one_cell ? std::vector<Role>() : size_roles(*options.problem);
  const std::string line = "line " + std::to_string(rows[0].line) + ": ";
  std::vector<Choice> choices = other_problems(numeric.size(), *options.problem);
  const bool spare = numeric.size() > sizes.size();
  if (spare && profiles[numeric[0]].counts_up && profiles[numeric[0]].filled >= 3) {
    columns[numeric[0]].role = Role::kSkip;
    numeric.erase(numeric.begin());
  }
  columns = assign(columns, numeric, sizes);
  if (numeric.size() < sizes.size()) {
    const std::string missing =
        line + std::string(options.problem->sizes.back().phrase) + " is missing";
    if (choices.empty()) throw InputError(missing);
    throw Ambiguity(missing, std::move(choices));
  }
  std::vector<Role> last = sizes;
  last.push_back(Role::kQuantity);
  std::vector<Role> first = sizes;
  first.insert(first.begin(), Role::kQuantity);
  const auto counts = [&](std::size_t place) {
    const auto larger = [&](std::size_t other) {
      return other == place || profiles[other].sum > kSizesLarger * profiles[place].sum;
    };
    return profiles[place].whole && std::all_of(numeric.begin(), numeric.end(), larger);
  };
  if (numeric.size() == sizes.size() ||
      (numeric.size() == last.size() && (counts(numeric.back()) || counts(numeric[0])))) {
    if (numeric.size() > sizes.size())
      columns = assign(columns, numeric, counts(numeric.back()) ? last : first);
    if (spare)
      listing.notes.push_back("there is no header, so the columns are taken as " +
                              columns_text(columns));
    return warn_of_groups(profiles, columns, listing);
  }
  if (sizes.size() == 2 && numeric.size() > last.size() &&
      guess_order_form(profiles, numeric, columns)) {
    listing.warnings.push_back("no heading is known, so by their values the columns are taken as " +
                               columns_text(columns));
    return;
  }
  std::vector<Choice> own = readings(profiles, columns, numeric, first, last);
  own.insert(own.end(), choices.begin(), choices.end());
  throw Ambiguity(line + "the columns have no header, and there are more numbers than sizes",
                  std::move(own));
}

}  // namespace packproof
