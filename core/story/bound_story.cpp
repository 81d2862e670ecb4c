#include "core/story/bound_story.hpp"

#include <algorithm>
#include <array>

#include "core/lp/lp_bound.hpp"
#include "core/model/input_error.hpp"
#include "core/model/proven_bounds.hpp"
#include "core/story/script.hpp"
#include "core/strip/bounds/all_bounds.hpp"
#include "core/strip/reduce/reduction.hpp"
#include "core/text/text.hpp"

namespace packproof {
namespace {

void require_small(const Scaling& scaling) {
  if (scaling.instance().piece_count() > kMostPiecesInBoundStory)
    throw InputError("only a list of up to 300 pieces can be drawn piece by piece");
}

bool counts(const Bound& bound, std::uint32_t type) {
  return bound.witness.empty() ||
         std::find(bound.witness.begin(), bound.witness.end(), type) != bound.witness.end();
}

/// The witness poured into the strip like a liquid, each piece with the area that the bound counts.
Panel poured(const Script& script, const Bound& bound) {
  const Illustrator& illustrator = script.illustrator;
  Panel panel = illustrator.layout({}, script.ceiling);
  const auto scale =
      static_cast<double>(bound.capacity > 0 ? bound.capacity : illustrator.instance().width);
  const Mark unit = illustrator.box({0, 0, illustrator.instance().width, 1}, Ink::kPiece);
  float y = 0;
  for (std::uint32_t type = 0, rank = 0; type < illustrator.instance().types.size(); ++type) {
    const ItemType& pieces = illustrator.instance().types[type];
    if (!counts(bound, type)) continue;
    const Size size =
        bound.counted_as.empty() ? Size{pieces.width, pieces.height} : bound.counted_as[rank++];
    Mark layer = illustrator.sized(type, {0, 0, illustrator.instance().width, 0});
    layer.y = y;
    layer.height =
        unit.height * static_cast<float>(static_cast<double>(size.width) *
                                         static_cast<double>(size.height) * pieces.count / scale);
    y += layer.height;
    panel.marks.push_back(layer);
  }
  return panel;
}

Panel stacked(const Script& script, const Bound& bound) {
  Layout stack;
  const StripInstance& instance = script.illustrator.instance();
  for (const std::uint32_t type : bound.witness) {
    const ItemType& pieces = instance.types[type];
    for (std::int32_t copy = 0; copy < pieces.count && height_of(instance, stack) < bound.height;
         ++copy)
      stack.push_back({0, height_of(instance, stack), type});
  }
  return script.illustrator.layout(stack, script.ceiling);
}

void tell_changed_widths(Script& script, const Bound& bound, const Panel& before) {
  const Illustrator& illustrator = script.illustrator;
  Panel after = before;
  after.title = "As counted";
  const std::size_t marks = after.marks.size();
  for (std::size_t at = 0; at < marks; ++at) {
    const std::uint32_t type = illustrator.scaling().type_of(after.marks[at].item);
    const auto rank = static_cast<std::size_t>(
        bound.witness.empty()
            ? type
            : std::find(bound.witness.begin(), bound.witness.end(), type) - bound.witness.begin());
    const double share = rank < bound.counted_as.size()
                             ? static_cast<double>(bound.counted_as[rank].width) /
                                   static_cast<double>(bound.capacity)
                             : 0;
    after.marks[at].text = illustrator.letter(type) + '\n' + rounded(100 * share, 0) + '%';
  }
  script.add(' ',
             "each item now counts as this share of the strip's width. Whatever fits side by side "
             "still adds up to 100% at most",
             {std::move(after)});
}

void tell_prices(Script& script, const Certificate& certificate) {
  const Illustrator& illustrator = script.illustrator;
  const auto dearest =
      static_cast<double>(appraise(illustrator.instance(), certificate)->slice_worth);
  script.add(' ', "these are the prices, such that no slice is worth more than 100",
             {illustrator.items([&](Mark& mark, std::uint32_t type, std::int32_t /*copy*/) {
               mark.text = illustrator.letter(type) + '\n' +
                           rounded(100 * (certificate.prices[type].upright / dearest), 0);
             })});
}

void tell_bound(Script& script, const Bound& bound, const Findings& findings) {
  const Illustrator& illustrator = script.illustrator;
  const Panel witness =
      illustrator.items([&](Mark& mark, std::uint32_t type, std::int32_t /*copy*/) {
        if (!counts(bound, type)) mark.ink = Ink::kFaint;
      });
  script.add(' ',
             std::string(bound.title) + ". " +
                 std::string(bound.reason.substr(0, bound.reason.size() - 1)),
             {witness});
  const bool flat = illustrator.instance().problem == Problem::kStrip;
  if (flat && !bound.counted_as.empty()) tell_changed_widths(script, bound, witness);
  for (const Proof& proof : findings.proofs) {
    if (name_of(proof.argument) == bound.name) tell_prices(script, *proof.certificate);
  }
  Panel proof = flat ? illustrator.layout({}, script.ceiling) : witness;
  const bool pours = flat && (bound.name == "area" || !bound.counted_as.empty());
  if (pours) proof = poured(script, bound);
  if (flat && (bound.name == "wide" || bound.name == "tallest")) proof = stacked(script, bound);
  if (flat) {
    proof.marks.push_back(illustrator.level(bound.height, Ink::kBound,
                                            "at least " + illustrator.number(bound.height)));
    illustrator.add_tray(proof, [&](Mark& mark, std::uint32_t type, std::int32_t /*copy*/) {
      mark.ink = counts(bound, type) ? Ink::kPiece : Ink::kFaint;
    });
  }
  script.add(' ',
             (pours ? "melted and poured into the strip, they show that nothing beats "
                    : "so nothing beats ") +
                 illustrator.value(bound.height),
             {std::move(proof)});
}

/// The fixed pieces in the strip, and beside it the rest at their present widths.
Panel reduced(const Illustrator& illustrator, const Reduction& reduction, Length ceiling,
              std::string title) {
  Panel panel = illustrator.layout(reduction.fixed(), ceiling);
  panel.title = std::move(title);
  const StripInstance& rest = reduction.instance();
  const Length lost = illustrator.instance().width - rest.width;
  if (lost > 0)
    panel.marks.push_back(illustrator.box(
        {rest.width, reduction.fixed_height(), lost, ceiling - reduction.fixed_height()},
        Ink::kWaste));
  Length y = 0;
  const Length left =
      illustrator.instance().width + ceil_div<Length>(illustrator.instance().width, 8);
  for (std::uint32_t index = 0; index < rest.types.size(); ++index) {
    const ItemType& type = rest.types[index];
    const std::uint32_t origin = reduction.origin_of(index);
    for (std::int32_t copy = 0; copy < type.count; ++copy, y += type.height) {
      panel.marks.push_back(illustrator.box({left, y, type.width, type.height}, Ink::kWaste));
      panel.marks.push_back(illustrator.piece({left, y, origin}));
    }
  }
  const Mark whole = illustrator.box(
      {0, 0, left + illustrator.instance().width, std::max(ceiling, y)}, Ink::kPaper);
  panel.width = whole.width;
  panel.height = whole.height;
  return panel;
}

}  // namespace

Story bound_story(const Scaling& scaling, std::string_view names) {
  require_small(scaling);
  const StripInstance& instance = scaling.instance();
  std::vector<Bound> bounds = all_bounds(instance);
  Incumbent incumbent(instance);
  incumbent.raise_bound(strongest(bounds).height);
  if (names.find("lp") != std::string_view::npos && !instance.solid()) {
    run_lp_bound(incumbent);
    bounds = with_proofs(std::move(bounds), incumbent.findings(), instance.problem);
  }
  const Illustrator illustrator(scaling);
  Script script(illustrator, {});
  script.ceiling = incumbent.lower_bound() + ceil_div<Length>(incumbent.lower_bound(), 8);
  script.add(' ',
             "how low could these items go, at best? " +
                 width_name(instance.problem).replace(0, 1, "T") + " is " +
                 scaling.job().width.to_exact_string(),
             {illustrator.items()});
  while (!names.empty()) {
    const std::string_view name = take_until(names, ',');
    for (const Bound& bound : bounds) {
      if (bound.name == name && bound.height > 0) tell_bound(script, bound, incumbent.findings());
    }
  }
  return script.finish();
}

Story reduction_story(const Scaling& scaling) {
  require_small(scaling);
  if (scaling.job().problem != Problem::kStrip)
    throw InputError("the reductions are for rectangles in a strip");
  struct Rule {
    bool (Reduction::*apply)();
    char tag;
    const char* sentence;
  };
  constexpr std::array kRules = {
      Rule{&Reduction::narrow_strip, 'n',
           "no row of items is quite as wide as the strip, so the strip can be narrowed"},
      Rule{&Reduction::widen_items, 'w',
           "the hatched room beside an item can never be used, so the item may as well be that "
           "wide"},
      Rule{&Reduction::fix_wide_singly, 's',
           "all that could stand beside a wide item fits beside it at once, so they are fixed at "
           "the bottom"},
      Rule{&Reduction::fix_wide_group, 'g',
           "the same holds for the widest items together, stacked like stairs"}};
  const Illustrator illustrator(scaling);
  Script script(illustrator, {{"n", "narrow the strip to the widest row"},
                              {"w", "widen each item by what it must waste"},
                              {"s", "fix a wide item with all that fits beside it"},
                              {"g", "fix the widest items as a group"},
                              {"e", "repeat; then search only the rest"}});
  const Length ceiling = strongest(all_bounds(scaling.instance())).height;
  Reduction reduction(scaling.instance());
  script.add(' ',
             "the strip is on the left, and the items that are still to be packed on the right",
             {reduced(illustrator, reduction, ceiling, "")});
  constexpr int kMostRounds = 4;
  for (int turn = 0; turn < kMostRounds * 4 && !reduction.instance().types.empty(); ++turn) {
    const Rule& rule = kRules[static_cast<std::size_t>(turn) % kRules.size()];
    Panel before = reduced(illustrator, reduction, ceiling, "Before");
    if (!(reduction.*rule.apply)()) continue;
    Panel after = reduced(illustrator, reduction, ceiling, "After");
    after.height = before.height;
    script.add(rule.tag, rule.sentence, {std::move(before), std::move(after)});
  }
  script.add('e',
             "of " + counted(scaling.instance().piece_count(), "piece") + ", " +
                 grouped(reduction.instance().piece_count()) +
                 " are left for a search, and the optimum is unchanged",
             {reduced(illustrator, reduction, ceiling, "")});
  return script.finish();
}

}  // namespace packproof
