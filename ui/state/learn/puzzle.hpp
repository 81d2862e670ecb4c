#pragma once

#include <cstddef>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "core/io/document.hpp"
#include "core/model/box.hpp"
#include "core/story/illustrator.hpp"
#include "core/story/run_record.hpp"
#include "ui/state/page/pending_task.hpp"

namespace packproof::ui {

/// Pack it yourself: pieces that are dragged from a tray onto the solver's grid.
/// Points are in the units of `picture`. All but `open` require an open puzzle.
class Puzzle {
 public:
  static constexpr std::int64_t kMostPieces = 60;

  explicit Puzzle(TaskDispatcher& dispatcher) : task_(dispatcher) {}

  /// Starts from the document's plan, if it has one. Throws InputError, and changes nothing, unless
  /// it is a strip of up to kMostPieces and the plan is a layout of it.
  void open(const Document& document);
  void clear();

  [[nodiscard]] const Job& job() const { return scaling_->job(); }

  /// The strip and the tray. Piece n is mark n + 1.
  [[nodiscard]] Panel picture() const;
  [[nodiscard]] std::size_t piece_count() const { return tiles_.size(); }

  /// Takes and selects the piece at that point, or the nearest within `reach`.
  void grab(float x, float y, float reach);

  /// Edges within `reach` attract the piece.
  void drag(float x, float y, float reach);
  void drop() { hold_.reset(); }

  // For the keyboard.
  void select_next(bool backward);

  /// Moves the selected piece to the next place where it lines up with an edge, or by one step of
  /// the grid. From the tray it comes in at the left, on top of the others.
  void nudge(Axis axis, bool backward, bool finely);
  void put_back();

  [[nodiscard]] bool selected() const { return selected_.has_value(); }

  /// Which piece is selected, and where it is.
  [[nodiscard]] std::string selection() const;

  [[nodiscard]] bool can_turn() const;
  void turn();

  /// Once all pieces are in the strip and none overlap.
  [[nodiscard]] const std::optional<Plan>& plan() const { return plan_; }

  /// The solver's best and its bound, once they have come.
  [[nodiscard]] const std::optional<RunRecord>& rival() const { return rival_; }
  [[nodiscard]] std::string status() const;

  /// To the empty strip, or to the attempt. The latter requires a plan.
  [[nodiscard]] std::string link(bool with_attempt) const;

 private:
  struct Tile {
    Piece piece;
    Mark home;  ///< Its place in the tray.
    bool placed = false;

    void go_home() {
      piece = {0, 0, piece.type};
      placed = false;
    }
  };
  struct Hold {
    float dx = 0;  ///< From the piece's corner to the pointer.
    float dy = 0;
    Mark loose;
  };

  [[nodiscard]] Box box_of(const Piece& piece) const;
  [[nodiscard]] Mark mark_of(std::size_t index) const;
  [[nodiscard]] Layout placed() const;
  /// Call after any tile has moved.
  void review();
  [[nodiscard]] std::vector<Length> stops(Axis axis) const;
  [[nodiscard]] Length snapped(Axis axis, float wanted, float reach) const;
  void keep_inside(Piece& piece) const;

  std::unique_ptr<Scaling> scaling_;
  std::optional<Illustrator> illustrator_;
  Panel board_;
  Length ceiling_ = 0;
  std::vector<Tile> tiles_;
  std::vector<Box> overlaps_;
  std::optional<Plan> plan_;
  std::optional<std::size_t> selected_;
  std::optional<Hold> hold_;
  PendingTask task_;
  std::optional<RunRecord> rival_;
};

}  // namespace packproof::ui
