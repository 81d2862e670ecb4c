#include "ui/views/flat/bitmap.hpp"

#include <GLES2/gl2.h>

#include <algorithm>
#include <cstddef>
#include <cstdint>

namespace packproof::ui {

void Bitmap::reset(const ImRect& area) {
  area_ = area;
  width_ = std::max(1, static_cast<int>(area.GetWidth()));
  height_ = std::max(1, static_cast<int>(area.GetHeight()));
  pixels_.assign(static_cast<std::size_t>(width_) * height_, 0);
}

void Bitmap::fill(ImRect box, ImU32 colour) {
  box.Translate(ImVec2() - area_.Min);
  const int left = std::max(0, static_cast<int>(box.Min.x));
  const int right = std::min(width_, static_cast<int>(box.Max.x));
  const int bottom = std::min(height_, static_cast<int>(box.Max.y));
  for (int y = std::max(0, static_cast<int>(box.Min.y)); y < bottom && left < right; ++y) {
    std::fill_n(&pixels_[static_cast<std::size_t>(y) * width_ + left], right - left, colour);
  }
}

void Bitmap::upload() {
  if (texture_ == 0) glGenTextures(1, &texture_);
  glBindTexture(GL_TEXTURE_2D, texture_);
  glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
  glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, GL_NEAREST);
  glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, GL_CLAMP_TO_EDGE);
  glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_T, GL_CLAMP_TO_EDGE);
  glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, width_, height_, 0, GL_RGBA, GL_UNSIGNED_BYTE,
               pixels_.data());
}

void Bitmap::draw() const {
  // NOLINTNEXTLINE(performance-no-int-to-ptr): ImGui passes a texture's number as a pointer.
  auto* const texture = reinterpret_cast<ImTextureID>(static_cast<std::uintptr_t>(texture_));
  ImGui::GetWindowDrawList()->AddImage(texture, area_.Min, area_.Max);
}

}  // namespace packproof::ui
