#pragma once

#include <imgui.h>
#include <imgui_internal.h>

#include <vector>

namespace packproof::ui {

/// A part of the screen that is painted pixel by pixel once, and then drawn as one texture.
class Bitmap {
 public:
  /// Starts a transparent picture of this part of the screen.
  void reset(const ImRect& area);
  void fill(ImRect box, ImU32 colour);
  void upload();
  void draw() const;

  /// The WebGL context was lost, and the texture with it.
  void forget_texture() { texture_ = 0; }
  [[nodiscard]] bool uploaded() const { return texture_ != 0; }
  [[nodiscard]] const ImRect& area() const { return area_; }

 private:
  ImRect area_;
  int width_ = 0;
  int height_ = 0;
  std::vector<ImU32> pixels_;
  unsigned texture_ = 0;
};

}  // namespace packproof::ui
