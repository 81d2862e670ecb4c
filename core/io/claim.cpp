#include "core/io/claim.hpp"

#include <nlohmann/json.hpp>
#include <string>
#include <utility>
#include <vector>

#include "core/io/encoding.hpp"
#include "core/model/input_error.hpp"
#include "core/model/job.hpp"
#include "core/model/stated_fields.hpp"
#include "core/text/text.hpp"

namespace packproof {
namespace {

using Json = nlohmann::json;
constexpr std::size_t kMaxDepth = 64;

/// Reads by events, because only those give a decimal's own digits.
class ClaimReader final : public Json::json_sax_t {
 public:
  ClaimReader(const Job& job, JobGrid grid)
      : job_(&job), format_(&job.problem->result), top_(grid), piece_(grid), certificate_(grid) {}

  bool null() override { return true; }
  bool boolean(bool value) override { return scalar(value ? "true" : "false"); }
  bool number_integer(number_integer_t value) override { return scalar(std::to_string(value)); }
  bool number_unsigned(number_unsigned_t value) override { return scalar(std::to_string(value)); }
  bool number_float(number_float_t /*value*/, const string_t& text) override {
    return scalar(text);
  }
  bool string(string_t& value) override { return scalar(value); }
  bool binary(binary_t& /*value*/) override { return true; }
  bool start_object(std::size_t /*size*/) override { return descend(); }
  bool start_array(std::size_t /*size*/) override { return descend(); }

  bool key(string_t& name) override {
    path_.back() = name;
    return true;
  }

  bool end_object() override {
    if (in_placement()) add_placement();
    path_.pop_back();
    return true;
  }

  bool end_array() override {
    if (format_->by_bin && path_.size() == 3 && path_[0] == format_->list_key) ++bin_;
    path_.pop_back();
    return true;
  }

  bool parse_error(std::size_t /*position*/, const std::string& /*token*/,
                   const Json::exception& error) override {
    std::string_view message = error.what();
    take_until(message, ' ');
    throw InputError("not valid JSON: " + std::string(message.substr(0, message.find(';'))));
  }

  Claim finish() {
    if (claim_.plan.placements.empty())
      throw InputError("there are no " + in_quotes(format_->list_key));
    claim_.plan.value = top_.measure(std::string(format_->value_key));
    for (const ContainerSize& size : job_->problem->container) {
      if (const std::string key(size.result_key); top_.has(key))
        container_on(size.axis, claim_) = top_.measure(key);
    }
    if (top_.has("lower_bound")) claim_.lower_bound = top_.measure("lower_bound");
    claim_.optimal = top_.equals("status", "optimal");
    if (certificate_.has("slices") || !stated_.prices.empty()) finish_certificate();
    return std::move(claim_);
  }

 private:
  [[nodiscard]] bool in_placement() const {
    return path_.size() == (format_->by_bin ? 4 : 3) && path_[0] == format_->list_key;
  }

  void finish_certificate() {
    stated_.axis = certificate_.text("slices") == "along" ? Axis::kAlong : Axis::kAcross;
    if (stated_.axis == Axis::kAlong) stated_.height = certificate_.measure("height");
    stated_.unit =
        static_cast<Length>(parse_whole(certificate_.text("unit"), "\"unit\"", 1, INT64_MAX));
    stated_.bound = certificate_.measure("bound");
    claim_.certificate = std::move(stated_);
  }

  void certificate_scalar(std::string value) {
    if (path_.size() == 2) return certificate_.set(path_.back(), std::move(value));
    if (path_[1] != "prices" && path_[1] != "rotated_prices") return;
    (path_[1] == "prices" ? stated_.prices : stated_.rotated_prices)
        .push_back(static_cast<std::int32_t>(parse_whole(value, "a price", 0, INT32_MAX)));
  }

  bool descend() {
    if (path_.size() == kMaxDepth) throw InputError("the JSON is nested more than 64 deep");
    path_.emplace_back();
    return true;
  }

  bool scalar(std::string value) {
    if (path_.size() == 1)
      top_.set(path_.back(), std::move(value));
    else if (in_placement())
      piece_.set(path_.back(), std::move(value));
    else if (!path_.empty() && path_[0] == "certificate")
      certificate_scalar(std::move(value));
    return true;
  }

  void add_placement() {
    std::vector<Placement>& placements = claim_.plan.placements;
    try {
      const auto item =
          static_cast<std::uint32_t>(parse_whole(piece_.text("item"), "\"item\"", 0, kMaxPieces));
      const bool follows = !placements.empty() && placements.back().bin == bin_;
      placements.push_back(
          format_->read_piece(*job_, piece_, follows ? &placements.back() : nullptr));
      placements.back().item = item;
      placements.back().bin = bin_;
    } catch (const InputError& error) {
      throw InputError("placement " + std::to_string(placements.size() + 1) + ": " + error.what());
    }
    piece_.clear();
  }

  const Job* job_;
  const ResultFormat* format_;
  std::int64_t bin_ = 0;
  std::vector<std::string> path_;
  StatedFields top_;
  StatedFields piece_;
  StatedFields certificate_;
  StatedCertificate stated_;
  Claim claim_;
};

}  // namespace

Claim read_claim(std::string_view bytes, const Job& job) {
  // A result is several times as long as its list, so only one that needs decoding meets the limit.
  ClaimReader reader(job, JobGrid(job));
  Json::sax_parse(is_utf8(bytes) ? std::string(bytes) : decode_text(bytes), &reader);
  return reader.finish();
}

}  // namespace packproof
