#include "core/export/caption.hpp"

#include <algorithm>
#include <array>
#include <optional>
#include <utility>

#include "core/model/input_error.hpp"
#include "core/text/text.hpp"

namespace packproof {
namespace {

using Lines = std::vector<std::string>;

constexpr std::string_view kEllipsis = "…";

/// More is a paragraph, which nobody reads on a piece. It also bounds the work.
constexpr std::size_t kMostLines = 6;

/// A shorter stump says nothing. It is two Latin letters, or one of another script.
constexpr std::size_t kLeastBytesShown = 2;

/// A word that is cut into shorter parts than this cannot be read, and is shortened instead.
constexpr std::size_t kLeastClustersOfCutWord = 8;

/// On a piece that is nearly square, turning gains too little to be worth the harder reading.
constexpr double kTall = 1.2;

enum class Label : unsigned char { kWhole, kShortened, kNone };

struct Attempt {
  Label label = Label::kWhole;
  bool with_size = true;
};

constexpr std::array<Attempt, 5> kLabelFirst = {{{Label::kWhole, true},
                                                 {Label::kWhole, false},
                                                 {Label::kShortened, true},
                                                 {Label::kShortened, false},
                                                 {Label::kNone, true}}};
constexpr std::array<Attempt, 5> kSizeFirst = {{{Label::kWhole, true},
                                                {Label::kShortened, true},
                                                {Label::kNone, true},
                                                {Label::kWhole, false},
                                                {Label::kShortened, false}}};

struct Room {
  double width = 0;
  std::size_t lines = 0;
};

std::optional<Lines> wrap(std::string_view rest, Room room, const TextWidth& width, bool shorten) {
  Lines lines;
  while (!rest.empty() && lines.size() < room.lines) {
    const bool last = lines.size() + 1 == room.lines;
    std::string_view line = rest;
    if (width(rest) > room.width) {
      line = last ? "" : fitting_start(rest, Break::kWord, room.width, width);
      if (line.empty() && shorten && !last) {
        line = fitting_start(rest, Break::kCluster, room.width, width);
        if (cluster_ends(line).size() < kLeastClustersOfCutWord) line = {};
      }
    }
    if (line.empty()) break;
    lines.emplace_back(line);
    rest = skip_blanks(rest.substr(line.size()));
  }
  if (rest.empty()) return lines;
  if (!shorten || lines.size() == room.lines) return std::nullopt;
  const std::string_view stump = fitting_start(rest, Break::kCluster, room.width, width, kEllipsis);
  if (lines.empty() ? stump.size() < kLeastBytesShown : width(kEllipsis) > room.width)
    return std::nullopt;
  lines.push_back(std::string(stump).append(kEllipsis));
  return lines;
}

std::optional<Lines> try_to_fit(const CaptionText& text, Attempt attempt, Room room,
                                const TextWidth& width) {
  constexpr std::string_view kGap = " · ";
  if (room.lines == 0 || (attempt.with_size && width(text.size) > room.width)) return std::nullopt;
  if (attempt.label == Label::kNone) return Lines{std::string(text.size)};
  const bool shorten = attempt.label == Label::kShortened;
  // Unless it comes first, the size does not take half of the room from a label that is cut.
  if (shorten && attempt.with_size && !text.size_first && room.lines < 3) return std::nullopt;

  const bool beside = attempt.with_size && room.lines == 1;
  if (beside) room.width -= width(kGap) + width(text.size);
  if (attempt.with_size && !beside) --room.lines;
  std::optional<Lines> lines = wrap(text.label, room, width, shorten);
  if (!lines) return std::nullopt;
  if (starts_right_to_left(text.label)) {
    // NOLINTNEXTLINE(misc-misleading-bidirectional): the second part closes the first.
    for (std::string& line : *lines) line.insert(0, "\u202B").append("\u202C");
  }
  if (!attempt.with_size) return lines;
  // Or 60 × 40 would be drawn as 40 × 60.
  const std::string_view mark = has_right_to_left(text.label) ? kLeftToRightMark : "";
  (beside ? lines->back().append(kGap) : lines->emplace_back()).append(mark).append(text.size);
  return lines;
}

Room room_in(double along, double across, const Lettering& lettering) {
  return {along, static_cast<std::size_t>(
                     std::clamp<double>(across / lettering.line_height, 0, kMostLines))};
}

Caption try_each_way(const CaptionText& text, Attempt attempt, double width, double height,
                     std::span<const Lettering> letterings) {
  // What is shortened keeps most in the smallest letters, along the longer side.
  const bool shorten = attempt.label == Label::kShortened;
  const bool tall = height > kTall * width;
  for (std::size_t index = shorten ? letterings.size() - 1 : 0; index < letterings.size();
       ++index) {
    const Lettering& lettering = letterings[index];
    for (const bool turned : {shorten, !shorten}) {
      if (turned && !tall) continue;
      const Room room =
          turned ? room_in(height, width, lettering) : room_in(width, height, lettering);
      if (auto lines = try_to_fit(text, attempt, room, lettering.width))
        return {std::move(*lines), index, turned};
    }
  }
  return {};
}

}  // namespace

Caption fit_caption(const CaptionText& text, double width, double height,
                    std::span<const Lettering> letterings) {
  const std::string label = printable(text.label);
  const CaptionText clean{trim(label), text.size, text.size_first};
  for (const Attempt attempt : text.size_first ? kSizeFirst : kLabelFirst) {
    if (clean.label.empty() && attempt.label != Label::kNone) continue;
    Caption caption = try_each_way(clean, attempt, width, height, letterings);
    if (!caption.lines.empty()) return caption;
  }
  return {};
}

}  // namespace packproof
