#include "core/model/job.hpp"

#include <algorithm>
#include <numeric>

#include "core/model/input_error.hpp"

namespace packproof {
namespace {

/// Follows the largest size and the common denominator, and refuses sizes past kMaxSize.
class Precision {
 public:
  [[nodiscard]] bool admit(Measure size) {
    const Area denominator =
        Area{denominator_ / std::gcd(denominator_, size.denominator())} * size.denominator();
    largest_ = std::max(largest_, size);
    if (denominator > kMaxSize) return false;
    denominator_ = static_cast<std::int64_t>(denominator);
    return largest_.numerator() * denominator <= Area{kMaxSize} * largest_.denominator();
  }

 private:
  std::int64_t denominator_ = 1;
  Measure largest_;
};

constexpr const char* kPrecisionLimit =
    "needs more than 12 digits from the largest size to the finest decimal place; round the sizes";

/// Why the item fits the strip in no allowed way, or nothing.
std::string misfit(const StripJob& job, const Item& item, Measure usable) {
  const Measure across = item.may_rotate ? std::min(item.width, item.height) : item.width;
  if (across <= usable) return {};
  if (across <= job.width) {
    return "does not fit because of the margin: " + job.margin.to_string() +
           " on each side leaves a width of " + usable.to_string();
  }
  const std::string cause = "is wider than the strip (" + job.width.to_string() + ")";
  if (item.height <= usable) return cause + "; allow rotation and it fits";
  return cause + (item.may_rotate ? " either way round" : "") + "; widen the strip or remove it";
}

}  // namespace

std::int64_t piece_count(const StripJob& job) {
  std::int64_t count = 0;
  for (const Item& item : job.items) count += item.quantity;
  return count;
}

std::string describe_item(const StripJob& job, std::size_t index) {
  const Item& item = job.items[index];
  return "item " + std::to_string(index + 1) +
         (item.label.empty() ? "" : " " + in_quotes(item.label)) + " (" + item.width.to_string() +
         " × " + item.height.to_string() + ")";
}

void validate(const StripJob& job) {
  if (job.width <= 0) throw InputError("the strip width must be greater than 0");
  if (job.kerf < 0) throw InputError("the kerf must not be negative");
  if (job.margin < 0) throw InputError("the margin must not be negative");
  Precision precision;
  if (!precision.admit(job.width) || !precision.admit(job.kerf) || !precision.admit(job.margin)) {
    throw InputError(std::string("the strip ") + kPrecisionLimit);
  }
  const Measure usable = job.width - job.margin * 2;
  if (usable <= 0) throw InputError("the margin leaves no room between the edges of the strip");
  if (job.items.empty()) throw InputError("there are no items to pack");

  std::int64_t pieces = 0;
  for (std::size_t index = 0; index < job.items.size(); ++index) {
    const Item& item = job.items[index];
    const auto refuse = [&](const std::string& cause) {
      throw InputError(describe_item(job, index) + " " + cause, index);
    };
    if (item.width <= 0 || item.height <= 0) refuse("must have sizes greater than 0");
    if (item.quantity < 1) refuse("must have a quantity of at least 1");
    if (item.quantity > kMaxPieces - pieces) refuse("passes the limit of 1,000,000 pieces");
    pieces += item.quantity;
    if (!precision.admit(item.width) || !precision.admit(item.height)) refuse(kPrecisionLimit);
    if (const std::string cause = misfit(job, item, usable); !cause.empty()) refuse(cause);
  }
}

}  // namespace packproof
