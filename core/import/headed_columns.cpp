#include "core/import/headed_columns.hpp"

#include <algorithm>
#include <cstddef>
#include <string>
#include <utility>
#include <vector>

#include "core/import/column_profile.hpp"
#include "core/text/text.hpp"

namespace packproof {
namespace {

class RoleFinder {
 public:
  RoleFinder(const GridRow& header, std::span<const GridRow> rows, const Problem& problem)
      : header_(&header), problem_(&problem), profiles_(profiles_of(rows, header.cells.size())) {
    for (const std::string& cell : header.cells) headings_.push_back(column_headed(cell));
    for (std::size_t place = 0; place < headings_.size(); ++place)
      columns_.push_back({role_by_values(place), headings_[place].unit});
    join_split_size();
    find_numbered_edges();
    find_edges_across();
    choose_sizes();
    for (const auto& [first, last] : {std::pair(Role::kQuantity, Role::kQuantity),
                                      {Role::kRotate, Role::kLocked},
                                      {Role::kGrain, Role::kGrain},
                                      {Role::kKind, Role::kKind},
                                      {Role::kPrice, Role::kPrice},
                                      {Role::kLabel, Role::kLabel}})
      keep_first(keep_surest(first, last));
  }

  [[nodiscard]] const Columns& columns() const { return columns_; }

  void tell_unused(Listing& listing) const {
    for (const std::size_t place : places_of(columns_, Role::kLabel, Role::kLabel)) {
      if (names_sections(place))
        listing.warnings.push_back(
            "the column " + in_quotes(header_->cell(place)) +
            " is taken as labels, but it could be the material, and all pieces share their bars");
    }
    std::string unused;
    for (std::size_t place = 0; place < headings_.size(); ++place) {
      if (columns_[place].role != Role::kSkip || profiles_[place].filled == 0 ||
          header_->cells[place].empty() || headings_[place].role == Role::kLabel)
        continue;
      const std::string name = in_quotes(header_->cells[place]);
      if (const char* danger = danger_of(place)) {
        listing.warnings.push_back("the column " + name + " is not used, but " + danger);
      } else {
        unused += (unused.empty() ? "" : ", ") + name;
      }
    }
    if (!unused.empty()) listing.notes.push_back("these columns are not used: " + unused);
  }

 private:
  /// How many other headings are in one of these languages.
  [[nodiscard]] std::ptrdiff_t votes_for(Languages languages) const {
    return std::count_if(headings_.begin(), headings_.end(), [&](const Heading& heading) {
      return heading.other_role == Role::kSkip && (heading.languages & languages) != 0;
    });
  }

  [[nodiscard]] bool suits(Role role, const Profile& profile) const {
    if (is_size(role)) return profile.has_sizes();
    if (role == Role::kQuantity || role == Role::kNesting) return profile.is_numeric();
    if (role == Role::kLabel) return !profile.is_numeric();
    if (role == Role::kEnabled || role == Role::kDisabled)
      return 2 * profile.answers > profile.filled;
    if (role == Role::kKind) return 2 * profile.kinds >= profile.filled && profile.filled > 0;
    if (role >= Role::kLengthEdge && role <= Role::kEdges)
      return problem_->turns_with == Axis::kAlong;
    if (role == Role::kGrain) return problem_->turns_with.has_value() && profile.filled > 0;
    return role != Role::kSkip && profile.filled > 0;
  }

  /// Beside "Label", even an empty one, the numbers under "Item" are no labels.
  [[nodiscard]] bool has_surer_label(const Heading& heading) const {
    return std::any_of(headings_.begin(), headings_.end(), [&](const Heading& other) {
      return other.role == Role::kLabel && other.sureness > heading.sureness;
    });
  }

  [[nodiscard]] Role role_by_values(std::size_t place) const {
    const Heading& heading = headings_[place];
    const Profile& profile = profiles_[place];
    if (heading.role == Role::kSkip) {
      if (profile.stock_words > 0 && profile.kinds == profile.filled &&
          profile.stock_words < profile.kinds)
        return Role::kKind;
      return heading.other_role == Role::kMaterial && profile.numbers == 0 && profile.filled > 0
                 ? Role::kMaterial
                 : Role::kSkip;
    }
    if (heading.role == Role::kLabel && profile.is_numeric() && has_surer_label(heading))
      return Role::kSerial;
    const bool first = suits(heading.role, profile);
    if (heading.other_role != Role::kSkip && suits(heading.other_role, profile) &&
        (!first || votes_for(heading.other_languages) > votes_for(heading.languages)))
      return heading.other_role;
    // A sure heading holds against its values, so that what is wrong with those is reported.
    const bool sure = heading.sureness > Heading::kHint && heading.role >= Role::kQuantity &&
                      heading.role <= Role::kLocked;
    return first || sure || heading.role == Role::kLabel || heading.role == Role::kSerial ||
                   (is_size(heading.role) && heading.sureness >= Heading::kExact)
               ? heading.role
               : Role::kSkip;
  }

  /// A size in three cells: 430, x, 980.
  void join_split_size() {
    const std::vector<Role> roles = size_roles(*problem_);
    for (const std::size_t place : places_of(columns_, Role::kSize, Role::kSize)) {
      const std::size_t last = place + 2 * (roles.size() - 1);
      if (last == place || last >= profiles_.size() || profiles_[place + 1].crosses == 0 ||
          !header_->cell(last).empty() ||
          profiles_[place + 1].crosses < profiles_[place + 1].filled)
        continue;
      columns_.resize(std::max(columns_.size(), last + 1));
      for (std::size_t index = 0; index < roles.size(); ++index)
        columns_[place + 2 * index] = {roles[index], headings_[place].unit};
    }
  }

  /// Beside a length and a width, L1 and W2 are edges.
  void find_numbered_edges() {
    const auto numbered = [&](std::size_t place) {
      return header_->cell(place).ends_with('1') || header_->cell(place).ends_with('2');
    };
    const Places sizes = places_of(columns_, Role::kWidth, Role::kLength);
    if (problem_->turns_with != Axis::kAlong ||
        std::count_if(sizes.begin(), sizes.end(),
                      [&](std::size_t place) { return !numbered(place); }) < 2)
      return;
    for (const std::size_t place : sizes) {
      if (numbered(place))
        columns_[place].role =
            columns_[place].role == Role::kWidth ? Role::kWidthEdge : Role::kLengthEdge;
    }
  }

  /// Of C1, C2, L1 and L2, the L is a width in the table's language.
  void find_edges_across() {
    const Places places = places_of(columns_, Role::kLengthEdge, Role::kWidthEdge);
    if (places.size() <= 2 || !places_of(columns_, Role::kWidthEdge, Role::kWidthEdge).empty())
      return;
    for (const std::size_t place : places) {
      if (words_in(header_->cell(place)).back() == "l") columns_[place].role = Role::kWidthEdge;
    }
  }

  /// "Tube 40x40" and "Tube 60x40", each in several rows.
  [[nodiscard]] bool names_sections(std::size_t place) const {
    const auto has_section = [](const std::string& text) {
      const std::size_t cross = text.find_first_of("xX", text.find_first_of("0123456789"));
      return cross != std::string::npos && text.find_first_of("0123456789", cross) <= cross + 2;
    };
    const Profile& profile = profiles_[place];
    return problem_->has_one_size() && problem_->listings.paper.is_cut && profile.forms_groups() &&
           std::any_of(profile.values.begin(), profile.values.end(), has_section) &&
           places_of(columns_, Role::kMaterial, Role::kMaterial).empty();
  }

  [[nodiscard]] int sureness_of(std::size_t place) const {
    if (columns_[place].role == Role::kLabel && profiles_[place].counts_up &&
        profiles_[place].filled > 1)
      return Heading::kHint;
    return header_->cell(place).empty() ? Heading::kExact : headings_[place].sureness;
  }

  /// Returns those that are left.
  Places keep_surest(Role first, Role last) {
    Places places = places_of(columns_, first, last);
    int best = 0;
    for (const std::size_t place : places)
      best = std::max(best, profiles_[place].filled > 0 ? sureness_of(place) : 0);
    std::erase_if(places, [&](std::size_t place) {
      const bool loses = best > 0 && (profiles_[place].filled == 0 || sureness_of(place) < best);
      if (loses) columns_[place].role = Role::kSkip;
      return loses;
    });
    return places;
  }

  void keep_first(const Places& places) {
    for (std::size_t index = 1; index < places.size(); ++index) {
      if (shapes_items(columns_[places[index]].role) &&
          profiles_[places[index]].values != profiles_[places[0]].values)
        rivals_.push_back(places[index]);
      columns_[places[index]].role = Role::kSkip;
    }
  }

  void choose_sizes() {
    for (const Role role : {Role::kWidth, Role::kHeight, Role::kDepth, Role::kLength, Role::kSize})
      keep_surest(role, role);
    const std::size_t needed = problem_->sizes.size();
    const auto drop_if_spare = [&](auto is_spare) {
      Places places = places_of(columns_, Role::kWidth, Role::kSize);
      const auto spare = std::stable_partition(places.begin(), places.end(),
                                               [&](std::size_t place) { return !is_spare(place); });
      const bool all_in_one = spare - places.begin() == 1 &&
                              columns_[places[0]].role == Role::kSize &&
                              profiles_[places[0]].terms > 0;
      if (static_cast<std::size_t>(spare - places.begin()) < needed && !all_in_one) return;
      for (auto place = spare; place != places.end(); ++place) columns_[*place].role = Role::kSkip;
    };
    drop_if_spare([&](std::size_t place) { return sureness_of(place) == Heading::kHint; });
    // Beside a width and a height, a size or a weight is something else.
    drop_if_spare([&](std::size_t place) { return columns_[place].role == Role::kSize; });
    // "Dimension A" and "Dimension B".
    const Places sizes = places_of(columns_, Role::kWidth, Role::kSize);
    if (needed == 2 && sizes.size() == 2 &&
        sizes == places_of(columns_, Role::kSize, Role::kSize) &&
        profiles_[sizes[0]].terms + profiles_[sizes[1]].terms == 0) {
      columns_[sizes[0]].role = Role::kLength;
      columns_[sizes[1]].role = Role::kWidth;
    }
  }

  /// How an unused column could change the answer; null if it could not.
  [[nodiscard]] const char* danger_of(std::size_t place) const {
    const Heading& heading = headings_[place];
    const Profile& profile = profiles_[place];
    const auto lacks = [&](Role first, Role last) {
      return places_of(columns_, first, last).empty();
    };
    if (std::find(rivals_.begin(), rivals_.end(), place) != rivals_.end())
      return "an earlier one with the same role has other values";
    const bool known = heading.role != Role::kSkip && heading.role != Role::kKind &&
                       heading.role != Role::kEnabled;
    if (heading.harmless || known || (profile.counts_up && profile.filled > 2)) return nullptr;
    if (profile.whole && profile.sum > static_cast<double>(profile.filled) &&
        lacks(Role::kQuantity, Role::kQuantity))
      return "it could be the quantity, and each row counts once";
    if (profile.answers == profile.filled && profile.noes > 0 && profile.noes < profile.filled)
      return "it says yes or no, perhaps to turning a part or to cutting it at all";
    if (profile.forms_groups() && lacks(Role::kMaterial, Role::kMaterial))
      return "it could be a material or a thickness, and all parts are packed together";
    return nullptr;
  }

  const GridRow* header_;
  const Problem* problem_;
  std::vector<Profile> profiles_;
  std::vector<Heading> headings_;
  Columns columns_;
  Places rivals_;  ///< They lost to a heading that is no surer.
};

[[noreturn]] void ask_sizes(const Columns& columns, const GridRow& header,
                            const ReadOptions& options) {
  const Places places = places_of(columns, Role::kWidth, Role::kSize);
  const std::size_t needed = size_roles(*options.problem).size();
  std::vector<Choice> choices = other_problems(places.size(), *options.problem);
  constexpr std::size_t kMostWeighed = 5;
  for (unsigned kept = 1; places.size() <= kMostWeighed && kept < 1U << places.size(); ++kept) {
    Columns some = columns;
    std::string title;
    for (std::size_t index = 0; index < places.size(); ++index) {
      if ((kept >> index & 1U) == 0)
        some[places[index]].role = Role::kSkip;
      else
        title += (title.empty() ? "use " : " and ") + in_quotes(header.cell(places[index]));
    }
    if (settle_sizes(some, *options.problem))
      choices.push_back({"columns", columns_text(some), title});
  }
  const std::string question = "line " + std::to_string(header.line) + ": the table has " +
                               counted(places.size(), "column") + " of sizes, where " +
                               std::to_string(needed) + (needed == 1 ? " is" : " are") + " needed";
  if (choices.empty())
    throw InputError(question + "; head them width and height, or name all columns with --columns");
  throw Ambiguity(question, std::move(choices));
}

}  // namespace

bool is_header(const GridRow& row) {
  for (std::size_t place = 0; place < row.cells.size(); ++place) {
    if (row.has_own(place) && holds_size(row.cells[place])) return false;
  }
  bool sure = false;
  bool hinted = false;
  bool counts = false;
  for (const std::string& cell : row.cells) {
    const Heading heading = column_headed(cell);
    if (is_size(heading.role)) (heading.sureness == Heading::kHint ? hinted : sure) = true;
    counts = counts || heading.role == Role::kQuantity || heading.role == Role::kSerial;
  }
  return sure || (hinted && counts);
}

Columns columns_by_header(const GridRow& header, std::span<const GridRow> rows,
                          const Problem& problem, Listing& listing) {
  const RoleFinder finder(header, rows, problem);
  finder.tell_unused(listing);
  return finder.columns();
}

void settle_headed(Columns& columns, const GridRow& header, const ReadOptions& options) {
  if (Columns settled = columns; !settle_sizes(settled, *options.problem))
    ask_sizes(columns, header, options);
  settle_sizes(columns, *options.problem);
}

}  // namespace packproof
