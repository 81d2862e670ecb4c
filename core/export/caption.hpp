#pragma once

#include <cstddef>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "core/text/writing.hpp"

namespace packproof {

/// A size of letters that a caption may have.
struct Lettering {
  double line_height = 1;
  TextWidth width;
};

/// What is to be written on a piece.
struct CaptionText {
  std::string_view label;  ///< It may be empty.
  std::string_view size;
  bool size_first = false;  ///< Whether the size stays if the label must be shortened for it.
};

/// Lines to be centred on a piece. There are none if it is too small.
struct Caption {
  std::vector<std::string> lines = {};
  std::size_t lettering = 0;
  bool turned = false;  ///< To be read from the bottom up.
};

/// Fits a label and a size into a rectangle, for the screen and for drawings alike.
///
/// It wraps the label, turns it along a tall piece, takes the next of the `letterings`, which run
/// from large to small, and at last shortens it with an ellipsis. Lines of a label that runs from
/// the right carry the marks that say so.
[[nodiscard]] Caption fit_caption(const CaptionText& text, double width, double height,
                                  std::span<const Lettering> letterings);

}  // namespace packproof
