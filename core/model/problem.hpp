#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "core/model/axis.hpp"
#include "core/model/measure.hpp"

namespace packproof {

class JsonWriter;
class Scaling;
class StatedFields;
enum class Argument : std::uint8_t;
struct Bound;
struct Certificate;
struct Drawing;
struct GeneratorKind;
struct Item;
struct Job;
struct Method;
struct Placement;
struct Plan;
struct Problem;
struct StripInstance;

/// One of the sizes that an item has.
struct ItemSize {
  Axis axis = Axis::kAcross;
  std::string_view key;     ///< In files and options.
  std::string_view phrase;  ///< In a message.
};

constexpr ItemSize kItemWidth{Axis::kAcross, "width", "the width"};
constexpr ItemSize kItemHeight{Axis::kAlong, "height", "the height"};
constexpr ItemSize kItemDepth{Axis::kDeep, "depth", "the depth"};

/// One of the numbers that say what the items go into.
struct ContainerSize {
  Axis axis = Axis::kAcross;
  std::string_view name;        ///< "strip width"
  std::string_view link_key;    ///< In typed links and the JavaScript API.
  std::string_view result_key;  ///< In the JSON of a result.
  bool is_length = true;        ///< Or else a count, which has no unit.

  [[nodiscard]] std::string phrase() const { return "the " + std::string(name); }
};

/// What people read of a problem.
struct ProblemWords {
  const char* title;
  const char* about;
  const char* container;  ///< The caption of its sizes.
  const char* value;      ///< What is to be least.
  const char* counted;    ///< The noun that the value counts; empty if it is a length.
  const char* waste;
  const char* short_waste;
  const char* kerf;
  const char* margin;
  const char* hint;           ///< Under the picture.
  const char* row;            ///< What a row of a list is.
  const char* example_items;  ///< As a link has them.
  const char* item_advice;    ///< Follows an item of a link that lacks a size.
  const char* bound;          ///< Each of these two precedes a lower bound.
  const char* bound_follows;
};

/// Which jobs have a plan, and are not too large. An empty cause means that nothing is wrong.
struct ProblemLimits {
  std::int64_t most_pieces;
  std::string_view most_pieces_text;
  /// Once all sizes are multiplied up to whole numbers. A power of ten.
  std::int64_t largest_size;
  std::string (*container_fault)(const Job&);
  /// Follows the item's name. Null with stock.
  std::string (*misfit)(const Job&, const Item&);
};

using Clash = std::optional<std::pair<const Placement*, const Placement*>>;

/// The part of the checker that knows where pieces may lie. It shares no code with the solvers.
struct PlanRules {
  /// "at (3, 4)", or "in bin 2".
  std::string (*place)(const Job&, const Placement&);
  /// Why the piece may not lie there even alone. It follows the piece's name. Null with stock.
  std::optional<std::string> (*misplaced)(const Job&, const Placement&);
  /// Two pieces that are less than a kerf apart. Requires that none is misplaced.
  Clash (*clash)(const Job&, const Plan&);
  /// What the placements come to.
  Measure (*value)(const Job&, const Plan&);
};

/// The adapter to the solvers, which see all pieces in one strip. Stored layouts and the C++ API
/// give their positions in that form too.
struct StripForm {
  /// The axis on which bins lie side by side, each 1 thick and with no kerf or margin between.
  std::optional<Axis> bins_axis = std::nullopt;
  Placement (*flatten)(Placement) = nullptr;  ///< Null where the two forms are the same.
  Placement (*unflatten)(Placement) = nullptr;
};

/// What a problem's items are cut from, and how.
struct CuttingRules {
  bool from_stock =
      false;           ///< Its jobs have stock in place of a container, and its value is a cost.
  bool sawn = false;   ///< Its jobs may ask for guillotine cuts, and its plans list them.
  bool rolls = false;  ///< Each material has a strip of its own, and the value is their sum.
  /// Set in a row that stands in for another of the same name, once a job has stock, guillotine
  /// cuts or several materials. Nobody chooses such a row; see `settle_problem`.
  const Problem* stands_in_for = nullptr;
  const char* asked_by = "";  ///< The option that leads to such a row, after a blank.

  /// Whether its plans have `sheets`.
  [[nodiscard]] bool has_sheets() const { return from_stock || sawn || rolls; }
  [[nodiscard]] bool keeps_materials_apart() const { return from_stock || rolls; }
};

/// What an argument's proof is called, and why it holds.
struct ProofWords {
  Argument argument;
  std::string_view title;
  std::string_view reason;
  bool without_search = true;  ///< `packproof bounds` works it out.
};

/// How a certificate is explained: what its slices are, and the sentence that leads to them.
struct SliceWords {
  std::string noun;
  std::string opening;
};

struct ProblemBounds {
  /// Each limits its own effort, so that together they take milliseconds on a short list.
  std::vector<Bound> (*quick)(const StripInstance&);
  std::span<const ProofWords> proofs;
  SliceWords (*slices)(const Scaling&, const Certificate&) = nullptr;  ///< If it has certificates.
};

/// A plan in the JSON of a result.
struct ResultFormat {
  std::string_view value_key;
  std::string_view list_key;
  bool by_bin;  ///< The list holds a list of pieces for each bin.
  void (*write_list)(JsonWriter&, const Job&, const Plan&);
  /// Without its item and its bin. `before` is the last piece of the same bin, or null.
  Placement (*read_piece)(const Job&, const StatedFields&, const Placement* before);
  /// Adds any other keys to the result's open object.
  void (*write_more)(JsonWriter&, const Job&, const Plan&) = nullptr;
};

/// Takes the rows of a table, the headings first.
using RowSink = std::function<void(const std::vector<std::string>&)>;

/// What a printed plan calls things.
struct PaperWords {
  const char* title;   ///< "Cutting plan"
  const char* items;   ///< "Parts"
  const char* place;   ///< Heads the column with a piece's place in its frame.
  bool is_cut = true;  ///< So there may be cuts to list, and a saw to think of.
};

/// A checked plan in words, tables and flat rectangles.
struct PlanListings {
  using Table = void (*)(const Job&, const Plan&, const RowSink&);

  std::string (*container)(const Job&);                ///< "Strip width 120 cm"
  std::string (*place)(const Job&, const Placement&);  ///< "in bin 2, from 0 to 40"
  Table spreadsheet;
  Table terminal;
  PaperWords paper;
  Drawing (*drawing)(const Job&, const Plan&);
  Table cuts = nullptr;  ///< In their order, if the problem is `sawn`.
};

/// All that readers, writers and panels know of a problem. Its folder defines it, and
/// core/problems/table.cpp lists it beside its Solvers and its Stories, which only workers link.
struct Problem {
  std::string_view name;
  std::uint8_t number;              ///< Links and saved work store it. Below 16.
  std::span<const ItemSize> sizes;  ///< In the order that people write them.
  /// The axis with which a turned item exchanges its width.
  std::optional<Axis> turns_with;
  std::span<const ContainerSize> container;
  ProblemWords words;
  ProblemLimits limits;
  PlanRules rules;
  StripForm strip_form = {};
  CuttingRules cutting = {};
  ProblemBounds bounds;
  std::span<const Method> (*methods)();  ///< The default comes first.
  std::span<const GeneratorKind> (*generators)() = nullptr;
  ResultFormat result;
  PlanListings listings;
  bool can_be_packed_by_hand = false;
  bool has_reductions = false;

  [[nodiscard]] bool has_size_on(Axis axis) const {
    return std::any_of(sizes.begin(), sizes.end(),
                       [axis](const ItemSize& size) { return size.axis == axis; });
  }

  /// "strip", or "strip --guillotine".
  [[nodiscard]] std::string full_name() const { return std::string(name) + cutting.asked_by; }

  /// The row that people choose, and that lists are read for.
  [[nodiscard]] const Problem& chosen() const {
    return cutting.stands_in_for != nullptr ? *cutting.stands_in_for : *this;
  }

  /// Whether a bare number is a whole item.
  [[nodiscard]] bool has_one_size() const { return sizes.size() == 1; }
};

}  // namespace packproof
