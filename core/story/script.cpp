#include "core/story/script.hpp"

namespace packproof {

std::size_t Script::line_of(char tag) const {
  for (std::size_t line = 0; line < code_.size(); ++line) {
    if (code_[line].tags.find(tag) != std::string_view::npos) return line;
  }
  return SIZE_MAX;
}

void Script::add(char tag, std::string sentence, std::vector<Panel> panels) {
  if ('a' <= sentence[0] && sentence[0] <= 'z') sentence[0] += 'A' - 'a';
  for (const Panel& panel : panels) marks_ += panel.marks.size();
  story_.steps.push_back({std::move(sentence) + '.', std::move(panels), line_of(tag)});
}

Panel Script::whole(std::span<const Piece> layout, std::string title) const {
  Panel panel = illustrator.layout(layout, ceiling);
  if (!title.empty()) panel.title = std::move(title);
  if (illustrator.linear()) return panel;
  const Length height = height_of(illustrator.instance(), {layout.begin(), layout.end()});
  if (bound < height) panel.marks.push_back(illustrator.level(bound, Ink::kBound, ""));
  panel.marks.push_back(illustrator.level(height, height <= bound ? Ink::kGood : Ink::kAccent,
                                          illustrator.value(height)));
  return panel;
}

Story Script::finish() {
  for (const CodeLine& line : code_) story_.code.emplace_back(line.text);
  return std::move(story_);
}

}  // namespace packproof
