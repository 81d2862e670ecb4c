#include "ui/picture/captions.hpp"

#include <algorithm>
#include <array>
#include <string>
#include <utility>

#include "ui/look/line_atlas.hpp"
#include "ui/look/widgets.hpp"

namespace packproof::ui {
namespace {

/// A few screens full. Zooming makes new ones in every frame.
constexpr std::size_t kCaptionsKept = 20'000;

/// From large to small.
std::array<const ImFont*, 2> caption_fonts() {
  return {fonts().small, fonts().tiny};
}

Caption fit(const Job& job, const Item& item, ImVec2 size) {
  std::string measures = size_text(job, item);
  for (std::size_t at = 0; (at = measures.find(" × ")) != std::string::npos;)
    measures.replace(at, std::string_view(" × ").size(), "×");
  // A line has some air above and below by itself, but needs it added at its ends.
  std::vector<Lettering> letterings;
  for (const ImFont* font : caption_fonts()) {
    letterings.push_back({font->FontSize, [font](std::string_view line) {
                            return text_size(line, font).x + px(4);
                          }});
  }
  return fit_caption({item.label, measures, job.problem->has_one_size()}, size.x, size.y,
                     letterings);
}

}  // namespace

void Captions::show(const Solution& solution) {
  job_ = &solution.job();
  if (result_ != solution.result() || generation_ != line_atlas().generation() ||
      fitted_.size() > kCaptionsKept)
    fitted_.clear();
  result_ = solution.result();
  generation_ = line_atlas().generation();
}

bool Captions::has_room(ImVec2 size) {
  return std::min(size.x, size.y) >= fonts().tiny->FontSize;
}

void Captions::add(std::uint32_t item, const Plane& plane, ImVec2 size, ImU32 ink) {
  if (!has_room(size)) return;
  size = ImFloor(size);
  const auto [entry, is_new] = fitted_.try_emplace({item, size.x, size.y});
  Caption& caption = entry->second;
  if (is_new) caption = fit(*job_, job_->items[item], size);
  const Plane turned{plane.origin, ImVec2() - plane.down, plane.right};
  placed_.push_back({&caption, caption.turned ? turned : plane, ink});
}

void Captions::draw() {
  // Each change of texture is a draw call, so the lines that the browser has set go together.
  for (const bool shaped : {false, true}) {
    for (const auto& [caption, plane, ink] : placed_) {
      const ImFont* font = caption_fonts()[caption->lettering];
      float y = -static_cast<float>(caption->lines.size()) * font->FontSize / 2;
      for (const std::string& line : caption->lines) {
        if (needs_shaping(line, font) == shaped)
          draw_on(plane, {-text_size(line, font).x / 2, y}, line, ink, font);
        y += font->FontSize;
      }
    }
  }
  placed_.clear();
}

}  // namespace packproof::ui
