#pragma once

#include <string>

#include "ui/state/solve/workspace.hpp"

namespace packproof::ui {

/// A text field for one value of the draft's form, marked if the mistake is there.
void form_field(Workspace& workspace, const char* name, std::string Form::*field, const char* hint,
                float width);

/// Kerf, margin, the method with its parameters, and what makes a run repeatable.
void draw_advanced_fields(Workspace& workspace);

/// The cuts, the kerf and the trim, which go with stock and are then not among the advanced fields.
void draw_saw_fields(Workspace& workspace);

/// What the column of edges takes, the bands' thickness, and whether heights are lengths.
void draw_band_fields(Workspace& workspace);

}  // namespace packproof::ui
