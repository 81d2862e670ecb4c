#pragma once

#include <string>
#include <vector>

#include "ui/state/list/solution.hpp"
#include "ui/state/page/host.hpp"

namespace packproof::ui {

// "My stock": one list of sheets and one of bars, which the browser keeps for all projects.

/// That for the form's problem, with the form's unit left unsaid.
[[nodiscard]] std::vector<StockRow> rack_for(Host& host, const Form& form);

/// Gives the form that stock, if there is any, and its unit if the form has none.
bool take_rack(Host& host, Form& form);

/// Replaces it by the form's stock. Returns whether the browser keeps it.
bool store_rack(Host& host, const Form& form);

/// The offcuts of a result with no side under `least`, as stock with the price 0.
[[nodiscard]] std::vector<StockRow> offcuts_of(const Solution& solution, Measure least);

/// Tells one layout from all others.
[[nodiscard]] std::string fingerprint(const Solution& solution);

[[nodiscard]] bool is_booked(Host& host, const Solution& solution);

/// Takes the counted stock that the result uses off the rack, and adds its offcuts. An empty rack
/// begins as the form's stock. Throws InputError, and then changes nothing.
void book(Host& host, const Form& form, const Solution& solution, Measure least);

}  // namespace packproof::ui
