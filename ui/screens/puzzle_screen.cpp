#include "ui/screens/puzzle_screen.hpp"

#include <cmath>

#include "ui/look/regions.hpp"
#include "ui/look/widgets.hpp"
#include "ui/panels/story_panel.hpp"

namespace packproof::ui {

void draw_puzzle_screen(Navigator& navigator, PuzzlePanel& board, const ImRect& area) {
  Puzzle& puzzle = navigator.puzzle;
  const SplitScreen split(area);
  begin_panel("rules", split.words.Min, split.words.GetSize(), colours().panel,
              split.narrow ? px(16, 10) : px(20, 16), true);
  paragraph(
      "How low can you pack these into a strip " + puzzle.job().width.to_exact_string() + " wide?",
      0, fonts().strong);
  paragraph(
      "Drag each piece into the strip. If a piece may turn, double-click it there, or select it "
      "and press Turn. No layout can end under the dashed line.");
  if (puzzle.job().kerf > 0 || puzzle.job().margin > 0)
    paragraph(
        "Each piece is drawn with its kerf. The margins are left out of the picture, but count in "
        "the height.");
  paragraph(
      "A challenge link opens these pieces with an empty strip. Once all are in and none overlap, "
      "you can send your attempt as a link too.",
      colours().muted);
  end_panel();
  board.draw(puzzle, split.picture);

  begin_panel("footer", split.footer.Min, split.footer.GetSize(), colours().panel, px(16, 12));
  const float half = std::floor((ImGui::GetContentRegionAvail().x - px(8)) / 2);
  if (button("share-challenge", "Share challenge", Emphasis::kNormal, half))
    navigator.workspace.host().share(puzzle.link(false));
  ImGui::SameLine(0, px(8));
  ImGui::BeginDisabled(!puzzle.plan());
  if (button("share-attempt", "Share attempt", Emphasis::kPrimary, half))
    navigator.workspace.host().share(puzzle.link(true));
  ImGui::EndDisabled();
  end_panel();
  if (draw_split_title(split, "Back to Solve", "Pack it yourself")) navigator.go(Place::kSolve);
}

}  // namespace packproof::ui
