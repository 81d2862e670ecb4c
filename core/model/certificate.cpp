#include "core/model/certificate.hpp"

#include <algorithm>
#include <limits>
#include <map>
#include <utility>

#include "core/model/stock_certificate.hpp"

namespace packproof {
namespace {

constexpr Length kLongestSlice = 4'000'000;
constexpr std::int64_t kMostCells = 1'000'000'000;

/// Without a table: the most fillings kept at once, and what each costs in cells.
constexpr std::size_t kMostFillings = 2'000'000;
constexpr std::int64_t kCellsPerFilling = 10;

/// A size in units, and a price.
using Offer = std::pair<Length, std::int64_t>;

/// Each lot is a choice of one of its offers, or none.
using Lots = std::vector<std::vector<Offer>>;

/// Any number up to `count` is a sum of the lots of 1, 2, 4, … pieces and the rest.
void add_in_powers(Offer offer, std::int64_t count, Length room, Lots& lots) {
  if (offer.first > 0) count = std::min(count, room / offer.first);
  for (std::int64_t lot = 1; count > 0; lot *= 2) {
    const std::int64_t pieces = std::min(lot, count);
    lots.push_back({{offer.first * pieces, offer.second * pieces}});
    count -= pieces;
  }
}

std::int64_t dearest_slice(const Lots& lots, Length room) {
  std::vector<std::int64_t> best(static_cast<std::size_t>(room) + 1);
  std::vector<std::int64_t> before;
  for (const std::vector<Offer>& lot : lots) {
    before = best;
    for (const auto& [size, price] : lot) {
      for (auto used = static_cast<std::size_t>(size); used < best.size(); ++used) {
        best[used] = std::max(best[used], before[used - static_cast<std::size_t>(size)] + price);
      }
    }
  }
  return best.back();
}

/// The same without a cell for each length: it lists the fillings that no shorter one is as dear
/// as. Nothing if that costs more than so many cells.
std::optional<std::int64_t> dearest_of_few(const Lots& lots, Length room, std::int64_t cells) {
  std::vector<Offer> fillings = {{0, 0}};
  std::vector<Offer> all;
  for (const std::vector<Offer>& lot : lots) {
    all = fillings;
    for (const auto& [size, price] : lot) {
      const auto sorted = static_cast<std::ptrdiff_t>(all.size());
      for (const auto& [used, worth] : fillings) {
        if (size <= room - used) all.emplace_back(used + size, worth + price);
      }
      std::inplace_merge(all.begin(), all.begin() + sorted, all.end());
    }
    fillings.clear();
    for (const Offer& filling : all) {
      if (!fillings.empty() && filling.second <= fillings.back().second) continue;
      if (!fillings.empty() && filling.first == fillings.back().first) fillings.pop_back();
      fillings.push_back(filling);
    }
    cells -= kCellsPerFilling * static_cast<std::int64_t>(all.size());
    if (fillings.size() > kMostFillings || cells < 0) return std::nullopt;
  }
  return fillings.back().second;
}

class Appraiser {
 public:
  Appraiser(Length capacity, Length unit) : capacity_(capacity), unit_(unit) {}

  /// The type's width lies in the slice.
  void add(const ItemType& type, Price price) {
    std::vector<Offer> offers;
    std::optional<Area> worth;
    for (const bool rotated : {false, true}) {
      if ((rotated && !type.may_rotate) || type.placed_width(rotated) > capacity_) continue;
      const Area this_way = Area{price.of(rotated)} * type.placed_height(rotated);
      worth = std::min(worth.value_or(this_way), this_way);
      if (price.of(rotated) > 0)
        offers.emplace_back(type.placed_width(rotated) / unit_, price.of(rotated));
    }
    total_ += worth.value_or(0) * type.count;
    if (offers.size() == 2 && type.count <= kMostPiecesTurnedOneByOne) {
      lots_.insert(lots_.end(), static_cast<std::size_t>(type.count), offers);
    } else {
      for (const Offer& offer : offers) counts_[offer] += type.count;
    }
  }

  std::optional<Appraisal> finish() {
    const Length room = capacity_ / unit_;
    for (const auto& [offer, count] : counts_) add_in_powers(offer, count, room, lots_);
    const Area cells = Area{room} * static_cast<Length>(lots_.size());
    const bool tabular = room <= kLongestSlice && cells <= kMostCells;
    const auto dearest =
        dearest_of_few(lots_, room, tabular ? static_cast<std::int64_t>(cells) : kMostCells);
    if (!dearest && !tabular) return std::nullopt;
    return Appraisal{total_, dearest ? *dearest : dearest_slice(lots_, room)};
  }

 private:
  Length capacity_;
  Length unit_;
  Area total_ = 0;
  Lots lots_;
  std::map<Offer, std::int64_t> counts_;
};

}  // namespace

std::optional<std::int64_t> dearest_slice_of(const std::vector<ItemType>& types,
                                             const std::vector<Price>& prices, Length capacity,
                                             Length unit) {
  const auto appraisal = appraise({capacity, types}, {Axis::kAcross, 0, unit, prices});
  return appraisal ? std::optional(appraisal->slice_worth) : std::nullopt;
}

std::optional<Appraisal> appraise(const StripInstance& instance, const Certificate& certificate) {
  if (!instance.stock.empty()) return appraise_for_stock(instance, certificate);
  const bool across = certificate.axis == Axis::kAcross;
  const Length capacity = across ? instance.width : certificate.height;
  if (instance.has_depth || certificate.prices.size() != instance.types.size() ||
      certificate.unit < 1 || capacity < 1 || capacity == std::numeric_limits<Length>::max()) {
    return std::nullopt;
  }
  Appraiser appraiser(capacity, certificate.unit);
  const std::vector<ItemType> types = across ? instance.types : exchanged(instance.types);
  for (std::size_t index = 0; index < types.size(); ++index) {
    const Price price = certificate.prices[index];
    if (price.upright < 0 || price.turned < 0) return std::nullopt;
    appraiser.add(types[index], price);
  }
  std::optional<Appraisal> appraisal = appraiser.finish();
  if (!appraisal || appraisal->slice_worth == 0) return appraisal;
  const auto slices = static_cast<Length>(ceil_div<Area>(appraisal->total, appraisal->slice_worth));
  if (across) {
    appraisal->bound = slices;
  } else if (slices > instance.width) {
    appraisal->bound = certificate.height + 1;
  }
  return appraisal;
}

}  // namespace packproof
