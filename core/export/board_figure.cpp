#include "core/export/board_figure.hpp"

#include <algorithm>
#include <array>
#include <cstddef>
#include <vector>

#include "core/export/caption.hpp"
#include "core/export/lettering.hpp"
#include "core/export/markup.hpp"
#include "core/model/cut_sizes.hpp"

namespace packproof {
namespace {

constexpr double kLine = 1.15 * kFigureLetters;

/// On paper, from the top left.
struct Spot {
  double x = 0;
  double y = 0;
  double width = 0;
  double height = 0;

  [[nodiscard]] bool meets(const Spot& other) const {
    return x < other.x + other.width && other.x < x + width && y < other.y + other.height &&
           other.y < y + height;
  }
};

double text_width(std::string_view line) {
  return kFigureLetters * estimated_width(line);
}

class FigureWriter {
 public:
  FigureWriter(const Job& job, const Board& board, const FigureView& view)
      : job_(&job), board_(&board), view_(view) {}

  std::string write() {
    const Spot whole = spot_of(board_->frame.place);
    fill(whole, attribute("fill", "#e6e9ef"));
    for (const Rectangle& offcut : board_->sawing.offcuts) add_offcut(offcut);
    for (const DrawnPiece& box : board_->frame.passing)
      add_other_box(box, attribute("fill", "#aab2c0"));
    for (const DrawnPiece& piece : board_->pieces) add_piece(piece);
    for (const DrawnPiece& box : board_->frame.beneath)
      fill(spot_of(box.place), R"( fill="none" stroke-dasharray="3 3")");
    add_cut_numbers();
    const std::string width = number(whole.width + 2);
    const std::string height = number(whole.height + 2);
    return "<svg" + attribute("width", width + "pt") + attribute("height", height + "pt") +
           attribute("viewBox", "-1 -1 " + width + ' ' + height) +
           attribute("font-size", number(kFigureLetters)) +
           " text-anchor=\"middle\" fill=\"#1b2230\">\n<g stroke=\"#1b2230\" "
           "stroke-width=\"0.6\">\n" +
           shapes_ + "</g>\n" + words_ + "</svg>\n";
  }

 private:
  /// Its height is not positive if it is out of view.
  [[nodiscard]] Spot spot_of(const Rectangle& place) const {
    const Measure top = std::min(place.y + place.height, view_.to);
    return {place.x.to_double() * view_.scale, (view_.to - top).to_double() * view_.scale,
            place.width.to_double() * view_.scale,
            (top - std::max(place.y, view_.from)).to_double() * view_.scale};
  }

  static std::string rect(const Spot& spot, const std::string& look) {
    return "<rect" + attribute("x", number(spot.x)) + attribute("y", number(spot.y)) +
           attribute("width", number(spot.width)) + attribute("height", number(spot.height)) +
           look + "/>\n";
  }

  void fill(const Spot& spot, const std::string& look) {
    if (spot.height > 0) shapes_ += rect(spot, look);
  }

  void write_on(const Spot& spot, const Caption& caption, const std::string& look = {}) {
    const double x = spot.x + spot.width / 2;
    const double y = spot.y + spot.height / 2;
    const double height = kLine * static_cast<double>(caption.lines.size());
    double width = 0;
    for (std::size_t line = 0; line < caption.lines.size(); ++line) {
      const double down = kLine * (static_cast<double>(line) + 0.8) - height / 2;
      words_ += "<text" +
                attribute("transform", "translate(" + number(x) + ' ' + number(y) +
                                           (caption.turned ? ") rotate(-90)" : ")")) +
                attribute("y", number(down)) + look + '>' + escape_markup(caption.lines[line]) +
                "</text>\n";
      width = std::max(width, text_width(caption.lines[line]));
    }
    taken_.push_back(caption.turned ? Spot{x - height / 2, y - width / 2, height, width}
                                    : Spot{x - width / 2, y - height / 2, width, height});
  }

  /// A caption that begins with `start`, if any fits.
  static Caption fit(const Spot& spot, const CaptionText& text, const std::string& start) {
    const std::array letterings = {Lettering{kLine, text_width}};
    Caption caption = fit_caption(text, spot.width - 2, spot.height - 1, letterings);
    if (!caption.lines.empty() && caption.lines[0].starts_with(start)) return caption;
    for (const bool turned : {false, true}) {
      if (text_width(start) <= (turned ? spot.height : spot.width) &&
          kFigureLetters <= (turned ? spot.width : spot.height))
        return {{start}, 0, turned};
    }
    return {};
  }

  void add_offcut(const Rectangle& offcut) {
    const Spot spot = spot_of(offcut);
    if (spot.height <= 0 || job_->problem->has_one_size()) return;
    fill(spot, R"( fill="#fff" stroke-width="0.3")");
    const Caption caption = fit(
        spot, {"Offcut", offcut.width.to_exact_string() + " × " + offcut.height.to_exact_string()},
        "Offcut");
    if (caption.lines.size() > 1) write_on(spot, caption, attribute("fill", "#5b6577"));
  }

  void add_other_box(const DrawnPiece& box, const std::string& look) {
    fill(spot_of(box.place), look);
    const std::string name = numbered(*job_, box.item, false);
    write_on(spot_of(box.place), fit(spot_of(box.place), {"", name}, name));
  }

  void add_piece(const DrawnPiece& piece) {
    const Spot spot = spot_of(piece.place);
    if (spot.height <= 0) return;
    fill(spot, attribute("data-item", std::to_string(piece.item)) +
                   attribute("fill", item_fill(piece.item)));
    const std::string mark = turn_mark(*job_, piece);
    write_on(spot, fit(spot,
                       {numbered(*job_, piece.item),
                        placed_size(*job_, piece) + (mark.empty() ? "" : ' ' + mark)},
                       numbered(*job_, piece.item, false)));
  }

  /// Each on its line, where it hides no text. More than so many would hide the parts.
  void add_cut_numbers() {
    constexpr std::size_t kMostNumbered = 80;
    const std::vector<Cut>& cuts = board_->sawing.cuts;
    if (cuts.size() > kMostNumbered || job_->problem->has_one_size()) return;
    const Spot whole = spot_of(board_->frame.place);
    for (std::size_t index = 0; index < cuts.size(); ++index) {
      const Spot line =
          spot_of(cuts[index].panel.between(cuts[index].axis, cuts[index].at, cuts[index].at));
      const std::string text = std::to_string(index + 1);
      const double width = text_width(text) + 3;
      if (line.height < 0 || whole.width < width || whole.height < kLine) continue;
      for (const double share : {0.5, 0.3, 0.7, 0.15, 0.85}) {
        const Spot tag{
            std::clamp(line.x + share * line.width - width / 2, 0.0, whole.width - width),
            std::clamp(line.y + share * line.height - kLine / 2, 0.0, whole.height - kLine), width,
            kLine};
        if (std::any_of(taken_.begin(), taken_.end(),
                        [&](const Spot& other) { return tag.meets(other); }))
          continue;
        words_ += rect(tag, R"( rx="4" fill="#1b2230")");
        write_on(tag, {{text}}, attribute("fill", "#fff"));
        taken_.back() = tag;
        break;
      }
    }
  }

  const Job* job_;
  const Board* board_;
  FigureView view_;
  std::string shapes_;
  std::string words_;
  std::vector<Spot> taken_;  ///< By text.
};

}  // namespace

std::string turn_mark(const Job& job, const DrawnPiece& piece) {
  if (piece.rotated) return "↻";
  if (!job.lengthwise || job.items[piece.item].may_rotate) return {};
  return grain_axis(job) == Axis::kAcross ? "↔" : "↕";
}

std::string placed_size(const Job& job, const DrawnPiece& piece) {
  if (job.problem->sizes.size() != 2) return size_text(job, job.items[piece.item]);
  return piece.place.width.to_exact_string() + " × " + piece.place.height.to_exact_string();
}

std::string board_figure(const Job& job, const Board& board, const FigureView& view) {
  return FigureWriter(job, board, view).write();
}

}  // namespace packproof
