#include "core/import/columns.hpp"

#include <array>
#include <utility>

#include "core/text/text.hpp"

namespace packproof {

std::vector<Role> size_roles(const Problem& problem) {
  constexpr std::array kRoleOfAxis{Role::kWidth, Role::kHeight, Role::kDepth};
  std::vector<Role> roles;
  for (const ItemSize& size : problem.sizes)
    roles.push_back(kRoleOfAxis[static_cast<std::size_t>(size.axis)]);
  return roles;
}

Places places_of(const Columns& columns, Role first, Role last) {
  Places places;
  for (std::size_t place = 0; place < columns.size(); ++place) {
    if (first <= columns[place].role && columns[place].role <= last) places.push_back(place);
  }
  return places;
}

bool settle_sizes(Columns& columns, const Problem& problem) {
  const Places places = places_of(columns, Role::kWidth, Role::kSize);
  std::vector<Role> open = size_roles(problem);
  if (places.size() == 1 && columns[places[0]].role == Role::kSize && open.size() > 1) return true;
  if (places.size() != open.size()) return false;
  // On a sheet a length follows the height, whatever the other size is called.
  const bool has_length = !places_of(columns, Role::kLength, Role::kLength).empty();
  for (const std::size_t place : places) {
    if (has_length && problem.cutting.from_stock && columns[place].role == Role::kHeight)
      columns[place].role = Role::kWidth;
  }
  Places others;
  for (const std::size_t place : places) {
    if (std::erase(open, columns[place].role) == 0) others.push_back(place);
  }
  if (others.size() > 1) return false;
  if (!others.empty())
    columns[others[0]].is_length = std::exchange(columns[others[0]].role, open[0]) == Role::kLength;
  return true;
}

std::vector<Choice> other_problems(std::size_t sizes, const Problem& problem) {
  std::vector<Choice> choices;
  for (const Problem* other : problems()) {
    if (other->sizes.size() == sizes && !other->cutting.from_stock && problem.sizes.size() != sizes)
      choices.push_back(
          {"problem", std::string(other->name), std::string("each row is ") + other->words.row});
  }
  return choices;
}

std::string key_of(const std::vector<std::string>& headings, const Problem& problem) {
  std::string key = std::to_string(problem.sizes.size());
  for (const std::string& heading : headings) key += '\t' + lower_case(heading);
  return key;
}

Columns given_columns(const std::vector<std::string>& headings, const ReadOptions& options) {
  const auto known = headings.empty() ? options.remembered.end()
                                      : options.remembered.find(key_of(headings, *options.problem));
  return parse_columns(options.columns.empty() && known != options.remembered.end()
                           ? known->second
                           : options.columns);
}

void settle_given(Columns& columns, const ReadOptions& options) {
  if (settle_sizes(columns, *options.problem)) return;
  if (!options.interactive)
    throw InputError("--columns must name each size of the problem " +
                     std::string(options.problem->name) + " once");
  std::string sizes;
  for (const ItemSize& size : options.problem->sizes)
    sizes.append(sizes.empty() ? "" : " and one for ").append(size.phrase);
  throw InputError("choose one column for " + sizes +
                   (options.problem->has_one_size() ? "" : "; a length may stand for one of them"));
}

}  // namespace packproof
