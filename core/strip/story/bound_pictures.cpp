#include "core/strip/story/bound_pictures.hpp"

#include <algorithm>
#include <utility>

#include "core/text/text.hpp"

namespace packproof {
namespace {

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
    if (!bound.counts(type)) continue;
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

}  // namespace

void conclude_strip_bound(Script& script, const Bound& bound, const Panel& witness) {
  const Illustrator& illustrator = script.illustrator;
  if (!bound.counted_as.empty()) tell_changed_widths(script, bound, witness);
  const bool pours = bound.name == "area" || !bound.counted_as.empty();
  Panel proof = pours ? poured(script, bound) : illustrator.layout({}, script.ceiling);
  if (bound.name == "wide" || bound.name == "tallest") proof = stacked(script, bound);
  proof.marks.push_back(
      illustrator.level(bound.height, Ink::kBound, "at least " + illustrator.number(bound.height)));
  illustrator.add_tray(proof, [&](Mark& mark, std::uint32_t type, std::int32_t /*copy*/) {
    mark.ink = bound.counts(type) ? Ink::kPiece : Ink::kFaint;
  });
  script.add(' ',
             (pours ? "melted and poured into the strip, they show that nothing beats "
                    : "so nothing beats ") +
                 illustrator.value(bound.height),
             {std::move(proof)});
}

}  // namespace packproof
