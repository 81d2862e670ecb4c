#pragma once

#include "core/io/document.hpp"
#include "ui/state/list/editor.hpp"

namespace packproof::ui {

/// The edit that puts a document into the draft: after its rows if `append`, else in their place.
/// What the document does not say stays as it is, and keeps its meaning if the unit changes.
[[nodiscard]] Edit edit_for(const Document& document, const Draft& draft, bool append);

}  // namespace packproof::ui
