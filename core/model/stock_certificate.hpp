#pragma once

#include <cstdint>
#include <optional>

#include "core/model/certificate.hpp"

namespace packproof {

/// The most that a sheet may be worth without lane prices, were it all of the densest piece.
constexpr std::int64_t kDearestInTable = (std::int64_t{1} << 30U) - 1;

/// How many steps the table over guillotine cuts takes with this unit, at most. Nothing if that is
/// too many, which is past about a fifth of a second.
[[nodiscard]] std::optional<std::int64_t> cutting_steps(const StripInstance& instance, Length unit);

/// Works through prices that bound the cost of stock. They give each piece a worth and each sheet a
/// most that it can hold, and the bound is the cheapest stock that holds the worth of all pieces.
///
/// **With lane prices** a piece is worth the product of its two prices. A knapsack gives the
/// dearest slice across a sheet and the dearest lane along it, and a sheet holds at most their
/// product. For a layout stays one if each width is changed to its first price and the sheet's to
/// the dearest slice, and likewise the heights (conservative scales: Fekete and Schepers 2004). It
/// holds for any layout.
///
/// **Without them** a piece is worth its price, and a table over all guillotine cuts gives the
/// dearest sheet, with any number of each piece (Gilmore and Gomory 1966). That says nothing of
/// free layouts, so for those such a certificate is refused.
[[nodiscard]] std::optional<Appraisal> appraise_for_stock(const StripInstance& instance,
                                                          const Certificate& certificate);

}  // namespace packproof
