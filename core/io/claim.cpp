#include "core/io/claim.hpp"

#include <map>
#include <nlohmann/json.hpp>
#include <string>
#include <utility>
#include <vector>

#include "core/io/encoding.hpp"
#include "core/model/input_error.hpp"
#include "core/model/job.hpp"
#include "core/model/job_grid.hpp"
#include "core/text/text.hpp"

namespace packproof {
namespace {

using Json = nlohmann::json;
constexpr std::size_t kMaxDepth = 64;

/// The scalars of one object, each as it was written.
class Fields {
 public:
  explicit Fields(JobGrid grid) : grid_(grid) {}

  void clear() { values_.clear(); }
  void set(const std::string& key, std::string value) { values_[key] = std::move(value); }
  [[nodiscard]] bool has(const std::string& key) const { return values_.count(key) > 0; }

  [[nodiscard]] const std::string& text(const std::string& key) const {
    if (!has(key)) throw InputError(in_quotes(key) + " is missing");
    return values_.at(key);
  }

  [[nodiscard]] Measure measure(const std::string& key) const { return grid_.read(text(key)); }

  [[nodiscard]] bool equals(const std::string& key, std::string_view value) const {
    return has(key) && text(key) == value;
  }

 private:
  JobGrid grid_;
  std::map<std::string, std::string> values_;
};

/// Reads by events, because only those give a decimal's own digits.
class ClaimReader final : public Json::json_sax_t {
 public:
  ClaimReader(const Job& job, JobGrid grid)
      : job_(&job), next_start_(job.margin), top_(grid), piece_(grid), certificate_(grid) {}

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
    if (job_->linear() && path_.size() == 3 && path_[0] == list_name()) {
      ++bar_;
      next_start_ = job_->margin;
    }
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
    if (claim_.plan.placements.empty()) throw InputError("there are no " + in_quotes(list_name()));
    const JsonKeys keys = json_keys(job_->problem);
    claim_.plan.height = top_.measure(keys.height);
    if (top_.has(keys.width)) claim_.width = top_.measure(keys.width);
    if (top_.has("lower_bound")) claim_.lower_bound = top_.measure("lower_bound");
    claim_.optimal = top_.equals("status", "optimal");
    if (top_.has("depth")) claim_.depth = top_.measure("depth");
    if (certificate_.has("slices") || !stated_.prices.empty()) finish_certificate();
    return std::move(claim_);
  }

 private:
  [[nodiscard]] std::string_view list_name() const {
    return job_->linear() ? name_of(job_->problem) : "placements";
  }

  [[nodiscard]] bool in_placement() const {
    return path_.size() == (job_->linear() ? 4 : 3) && path_[0] == list_name();
  }

  Placement placement(std::uint32_t item) const {
    Placement piece{item,
                    piece_.measure("x"),
                    piece_.measure("y"),
                    piece_.measure("width"),
                    piece_.measure("height"),
                    piece_.equals("rotated", "true")};
    if (piece_.has("z")) {
      piece.z = piece_.measure("z");
      piece.depth = piece_.measure("depth");
    }
    return piece;
  }

  Placement cut(std::uint32_t item) {
    const bool bins = job_->problem == Problem::kBins;
    const std::string key = bins ? "offset" : "start";
    const Measure start = piece_.has(key) ? piece_.measure(key) : next_start_;
    const Measure size = piece_.measure("size");
    next_start_ = start + size + job_->kerf;
    return bins ? Placement{item, start, bar_, size, 1} : Placement{item, bar_, start, 1, size};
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
      placements.push_back(job_->linear() ? cut(item) : placement(item));
    } catch (const InputError& error) {
      throw InputError("placement " + std::to_string(placements.size() + 1) + ": " + error.what());
    }
    piece_.clear();
  }

  const Job* job_;
  std::int64_t bar_ = 0;
  Measure next_start_;
  std::vector<std::string> path_;
  Fields top_;
  Fields piece_;
  Fields certificate_;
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
