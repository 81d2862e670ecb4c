#include "core/model/job.hpp"

#include <algorithm>
#include <numeric>

#include "core/model/input_error.hpp"

namespace packproof {
namespace {

/// Follows the largest size and the common denominator, and refuses sizes past a limit.
class Precision {
 public:
  explicit Precision(std::int64_t limit) : limit_(limit) {}

  [[nodiscard]] bool admit(Measure size) {
    const Area denominator =
        Area{denominator_ / std::gcd(denominator_, size.denominator())} * size.denominator();
    largest_ = std::max(largest_, size);
    if (denominator > limit_) return false;
    denominator_ = static_cast<std::int64_t>(denominator);
    return largest_.numerator() * denominator <= Area{limit_} * largest_.denominator();
  }

 private:
  std::int64_t limit_;
  std::int64_t denominator_ = 1;
  Measure largest_;
};

std::string precision_limit(const Job& job) {
  return std::string("needs more than ") + (job.solid() ? "9" : "12") +
         " digits from the largest size to the finest decimal place; round the sizes";
}

/// Why the box fits the base in no allowed way, or nothing.
std::string box_misfit(const Job& job, const Item& item) {
  const auto fits = [&](bool turned, Measure margin) {
    return (turned ? item.depth : item.width) + margin * 2 <= job.width &&
           (turned ? item.width : item.depth) + margin * 2 <= job.depth;
  };
  if (fits(false, job.margin) || (item.may_rotate && fits(true, job.margin))) return {};
  if (fits(false, 0) || (item.may_rotate && fits(true, 0)))
    return "does not fit because of the margin of " + job.margin.to_exact_string() +
           " on each side";
  return "does not fit the base (" + job.width.to_exact_string() + " × " +
         job.depth.to_exact_string() +
         (fits(true, job.margin) ? "); allow rotation and it fits"
                                 : "); enlarge it or remove the box");
}

/// Why the item fits the strip in no allowed way, or nothing.
std::string misfit(const Job& job, const Item& item, Measure usable) {
  if (job.solid()) return box_misfit(job, item);
  if (job.linear() &&
      (item.may_rotate || (job.counts(Axis::kAlong) ? item.height : item.width) != 1)) {
    return "must have one size and no rotation, for " + std::string(name_of(job.problem));
  }
  const Measure across = item.may_rotate ? std::min(item.width, item.height) : item.width;
  if (across <= usable) return {};
  if (across <= job.width) {
    return "does not fit because of the margin: " + job.margin.to_exact_string() +
           (job.linear() ? " at each end leaves " : " on each side leaves a width of ") +
           usable.to_exact_string();
  }
  if (job.linear()) return "is larger than the capacity (" + job.width.to_exact_string() + ")";
  const std::string cause = "is wider than the strip (" + job.width.to_exact_string() + ")";
  if (item.height <= usable) return cause + "; allow rotation and it fits";
  return cause + (item.may_rotate ? " either way round" : "") + "; widen the strip or remove it";
}

void validate_container(const Job& job, Precision& precision) {
  if (job.width <= 0) throw InputError(width_name(job.problem) + " must be greater than 0");
  if (job.counts(Axis::kAcross) && (job.width.denominator() != 1 || job.width > kMaxPieces))
    throw InputError("the number of machines must be a whole number up to 1,000,000");
  if (job.solid() && job.depth <= 0) throw InputError("the base's depth must be greater than 0");
  if (job.kerf < 0) throw InputError("the kerf must not be negative");
  if (job.margin < 0) throw InputError("the margin must not be negative");
  for (const Measure size : {job.width, job.depth, job.kerf, job.margin}) {
    if (!precision.admit(size)) throw InputError("the strip " + precision_limit(job));
  }
  if (job.width <= job.margin_on(Axis::kAcross) * 2)
    throw InputError(job.linear() ? "the margin leaves no room in a bin"
                                  : "the margin leaves no room between the edges of the strip");
}

}  // namespace

Item linear_item(Problem problem, Measure size) {
  return problem == Problem::kBins ? Item{size, 1} : Item{1, size};
}

Measure linear_size(Problem problem, const Item& item) {
  return problem == Problem::kBins ? item.width : item.height;
}

std::string width_name(Problem problem) {
  if (problem == Problem::kMachines) return "the number of machines";
  return problem == Problem::kBins ? "the capacity" : "the strip width";
}

std::string size_text(const Job& job, const Item& item) {
  if (job.linear()) return linear_size(job.problem, item).to_exact_string();
  return item.width.to_exact_string() + " × " +
         (job.solid() ? item.depth.to_exact_string() + " × " : "") + item.height.to_exact_string();
}

std::int64_t piece_count(const Job& job) {
  std::int64_t count = 0;
  for (const Item& item : job.items) count += item.quantity;
  return count;
}

std::string describe_item(const Job& job, std::size_t index) {
  const Item& item = job.items[index];
  return "item " + std::to_string(index + 1) +
         (item.label.empty() ? "" : " " + in_quotes(item.label)) + " (" + size_text(job, item) +
         ")";
}

void validate(const Job& job) {
  Precision precision(job.solid() ? kMaxBoxSize : kMaxSize);
  validate_container(job, precision);
  const Measure usable = job.width - job.margin_on(Axis::kAcross) * 2;
  if (job.items.empty()) throw InputError("there are no items to pack");

  std::int64_t pieces = 0;
  for (std::size_t index = 0; index < job.items.size(); ++index) {
    const Item& item = job.items[index];
    const auto refuse = [&](const std::string& cause) {
      throw InputError(describe_item(job, index) + " " + cause, index);
    };
    if (item.width <= 0 || item.height <= 0 || (job.solid() && item.depth <= 0))
      refuse("must have sizes greater than 0");
    if (item.quantity < 1) refuse("must have a quantity of at least 1");
    if (item.quantity > kMaxPieces - pieces) refuse("passes the limit of 1,000,000 pieces");
    pieces += item.quantity;
    if (job.solid() && pieces > kMaxBoxes) refuse("passes the limit of 5,000 boxes");
    for (const Measure size : {item.width, item.height, item.depth}) {
      if (!precision.admit(size)) refuse(precision_limit(job));
    }
    if (const std::string cause = misfit(job, item, usable); !cause.empty()) refuse(cause);
  }
}

}  // namespace packproof
