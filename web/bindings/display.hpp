#pragma once

#include <string>

#include "ui/look/theme.hpp"
#include "ui/screens/app_screen.hpp"

struct GLFWwindow;

namespace packproof::web {

/// The canvas: a GLFW window with a WebGL context, and the ImGui context that draws into it.
class Display {
 public:
  Display(ui::AppScreen& screen, ui::Host& host) : screen_(&screen), host_(&host) {}

  /// False if the browser gives no WebGL.
  bool open(std::string regular_font, std::string semibold_font);

  /// Sizes are in device pixels.
  void configure(int width, int height, float pixel_ratio, bool dark);

  /// Reacts to input and lays a frame out. Returns the seconds until the next is due; negative for
  /// never.
  double update();

  /// Puts the last frame on the canvas.
  static void paint();

  /// Makes all WebGL objects again, after the browser has restored a lost context.
  void recover();

  /// The CSS cursor for what is under the pointer.
  [[nodiscard]] static std::string cursor();

 private:
  ui::AppScreen* screen_;
  ui::Host* host_;
  GLFWwindow* window_ = nullptr;
  ui::FontFiles fonts_;
  double last_frame_ = 0;
};

}  // namespace packproof::web
