#include "core/story/script.hpp"

#include "core/text/text.hpp"

namespace packproof {

std::size_t Script::line_of(char tag) const {
  for (std::size_t line = 0; line < code_.size(); ++line) {
    if (code_[line].tags.find(tag) != std::string_view::npos) return line;
  }
  return SIZE_MAX;
}

void Script::add(char tag, std::string words, std::vector<Panel> panels) {
  for (const Panel& panel : panels) marks_ += panel.marks.size();
  story_.steps.push_back({sentence(std::move(words)), std::move(panels), line_of(tag)});
}

Panel Script::whole(std::span<const Piece> layout, std::string title) const {
  Panel panel = illustrator.layout(layout, ceiling);
  if (!title.empty()) panel.title = std::move(title);
  illustrator.mark_height(panel, height_of(illustrator.instance(), {layout.begin(), layout.end()}),
                          bound);
  return panel;
}

Story Script::finish() {
  for (const CodeLine& line : code_) story_.code.emplace_back(line.text);
  return std::move(story_);
}

}  // namespace packproof
