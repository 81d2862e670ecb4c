#include "core/strip/exact/fit_search.hpp"

#include <utility>

#include "core/strip/exact/other_axis.hpp"

namespace packproof {
namespace {

/// After this much work a check may be left undecided, unless completeness rests on it.
constexpr Work kPatience = 100'000;

}  // namespace

FitSearch::FitSearch(FitQuery query, Pricing pricing, ContiguousSearchOptions options)
    : query_(std::move(query)), pricing_(std::move(pricing)), options_(options) {
  relaxation_.emplace(query_, pricing_, options_);
}

Verdict FitSearch::run(Work budget, Work& spent) {
  while (spent < budget) {
    if (other_axis_) {
      if (go_on_checking(budget, spent)) return Verdict::kFound;
      continue;
    }
    const Verdict verdict = relaxation_->run(budget, spent);
    if (verdict == Verdict::kFound) {
      relaxation_fits_ = true;
      passing_ = failing_ = 0;
      check(relaxation_->pieces().size(), spent);
    } else if (verdict == Verdict::kExhausted) {
      if (!relaxation_fits_ || std::exchange(second_pass_, true)) return verdict;
      options_.rules = options_.rules.for_layouts();
      relaxation_.emplace(query_, pricing_, options_);
    }
  }
  return Verdict::kUnknown;
}

void FitSearch::check(std::size_t pieces, Work& spent) {
  checking_ = pieces;
  checked_for_ = 0;
  other_axis_.emplace(
      search_other_axis(query_.types, {relaxation_->pieces().data(), pieces}, query_.width));
  spent += 100 + 30 * pieces;
}

bool FitSearch::go_on_checking(Work budget, Work& spent) {
  const Work before = spent;
  const Verdict verdict = other_axis_->run(budget, spent);
  checked_for_ += spent - before;
  const bool whole = failing_ == 0;
  if (verdict == Verdict::kFound && whole) {
    layout_ = with_other_axis(relaxation_->pieces(), *other_axis_);
    return true;
  }
  if (verdict == Verdict::kUnknown && (checked_for_ < kPatience || (whole && second_pass_)))
    return false;
  (verdict == Verdict::kExhausted ? failing_ : passing_) = checking_;
  other_axis_.reset();
  if (failing_ > passing_ + 1) {
    check((failing_ + passing_) / 2, spent);
  } else if (failing_ > 0) {
    relaxation_->reject_prefix(failing_);
  }
  return false;
}

}  // namespace packproof
