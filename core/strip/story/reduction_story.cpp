#include "core/strip/story/reduction_story.hpp"

#include <algorithm>
#include <array>
#include <utility>

#include "core/story/bound_story.hpp"
#include "core/story/script.hpp"
#include "core/strip/reduce/reduction.hpp"
#include "core/text/text.hpp"

namespace packproof {
namespace {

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

Story reduction_story(const Scaling& scaling) {
  require_drawable(scaling);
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
  const Length ceiling = strongest(scaling.bounds()).height;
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
