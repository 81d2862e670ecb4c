#include "core/io/claim.hpp"

#include <algorithm>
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
      : job_(&job),
        format_(&job.problem->result),
        top_(grid),
        piece_(grid),
        sheet_(grid),
        certificate_(grid) {}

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
    if (name == "cuts" && path_.size() == sheet_depth() + 1) states_cuts_ = true;
    return true;
  }

  bool end_object() override {
    if (in_placement()) {
      add_placement();
    } else if (in_sheet()) {
      add_sheet();
    } else if (in_list("unplaced", 0) || in_list("cuts", sheet_depth()) ||
               in_list("offcuts", sheet_depth())) {
      add_record(path_[path_.size() - 3]);
    }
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
    finish_sheets();
    for (const ContainerSize& size : job_->problem->container) {
      if (const std::string key(size.result_key); top_.has(key))
        container_on(size.axis, claim_) = top_.measure(key);
    }
    if (top_.has("lower_bound")) claim_.lower_bound = top_.measure("lower_bound");
    claim_.optimal = top_.equals("status", "optimal");
    if (certificate_.has("slices") || !stated_.prices.upright.empty()) finish_certificate();
    return std::move(claim_);
  }

 private:
  [[nodiscard]] const CuttingRules& cutting() const { return job_->problem->cutting; }

  [[nodiscard]] std::string_view sheets_key() const {
    return cutting().rolls ? "materials" : format_->list_key;
  }

  /// How many keys and places lead to what holds a sheet's cuts. A strip's are at the top.
  [[nodiscard]] std::size_t sheet_depth() const {
    return cutting().rolls || (cutting().from_stock && cutting().sawn) ? 2 : 0;
  }

  /// In an object of the list with this key, in what lies so deep.
  [[nodiscard]] bool in_list(std::string_view key, std::size_t depth) const {
    return cutting().has_sheets() && path_.size() == depth + 3 && path_[depth] == key &&
           (depth == 0 || path_[0] == sheets_key());
  }
  [[nodiscard]] bool in_sheet() const { return sheet_depth() > 0 && in_list(sheets_key(), 0); }

  [[nodiscard]] bool in_placement() const {
    if (sheet_depth() > 0) return in_list("placements", sheet_depth());
    return path_.size() == (format_->by_bin ? 4 : 3) && path_[0] == format_->list_key;
  }

  /// A cut's panel is an object within it.
  [[nodiscard]] bool in_record() const {
    const std::size_t depth = sheet_depth();
    return in_placement() || in_list("unplaced", 0) || in_list("offcuts", depth) ||
           (cutting().sawn && path_.size() >= depth + 3 && path_[depth] == "cuts" &&
            (depth == 0 || path_[0] == sheets_key()));
  }

  static std::int64_t whole(const StatedFields& fields, const std::string& key) {
    return static_cast<std::int64_t>(parse_whole(fields.text(key), in_quotes(key), 0, kMaxPieces));
  }

  void add_record(const std::string& list) {
    try {
      if (list == "unplaced") {
        claim_.plan.unplaced.push_back(
            {static_cast<std::uint32_t>(whole(piece_, "item")), whole(piece_, "quantity")});
      } else {
        const Rectangle place{piece_.measure("x"), piece_.measure("y"), piece_.measure("width"),
                              piece_.measure("height")};
        if (list == "offcuts") sawing_.offcuts.push_back(place);
        if (list == "cuts") sawing_.cuts.push_back(cut_across(place));
      }
    } catch (const InputError& error) {
      throw InputError("in " + in_quotes(list) + ", " + error.what());
    }
    piece_.clear();
  }

  [[nodiscard]] Cut cut_across(const Rectangle& panel) const {
    const bool vertical = piece_.equals("direction", "vertical");
    if (!vertical && !piece_.equals("direction", "horizontal"))
      throw InputError("\"direction\" must be vertical or horizontal");
    return {panel, vertical ? Axis::kAcross : Axis::kAlong, piece_.measure("at"),
            static_cast<int>(whole(piece_, "stage"))};
  }

  void add_sheet() {
    Sheet sheet{.sawing = std::exchange(sawing_, {})};
    if (cutting().from_stock) {
      sheet.stock = static_cast<std::uint32_t>(whole(sheet_, "stock"));
      sheet.count = whole(sheet_, "count");
    }
    if (cutting().rolls) sheet.length = sheet_.measure("height");
    claim_.plan.sheets.push_back(std::move(sheet));
    sheet_.clear();
    ++bin_;
  }

  void finish_sheets() {
    Plan& plan = claim_.plan;
    if (cutting().sawn && sheet_depth() == 0) add_sheet();
    // Bars of a result are spelled out, each with its row of the stock.
    for (const std::uint32_t stock : bin_stock_) plan.sheets.push_back({stock});
    name_materials(*job_, plan);
    if (top_.has("sheet_count") && top_.measure("sheet_count") != sheet_count(plan))
      throw InputError("\"sheet_count\" is not the number of sheets");
    const bool known = std::all_of(plan.sheets.begin(), plan.sheets.end(), [&](const Sheet& sheet) {
      return !cutting().from_stock || sheet.stock < job_->stock.size();
    });
    const auto lies_on_one = [&](const Placement& piece) { return piece.bin < bin_; };
    if (!cutting().sawn || states_cuts_ || !known ||
        !std::all_of(plan.placements.begin(), plan.placements.end(), lies_on_one))
      return;
    std::vector<Sawing> sawings = sawings_of(*job_, plan);
    for (std::size_t index = 0; index < sawings.size(); ++index)
      plan.sheets[index].sawing = std::move(sawings[index]);
  }

  void finish_certificate() {
    stated_.axis = certificate_.text("slices") == "along" ? Axis::kAlong : Axis::kAcross;
    if (stated_.axis == Axis::kAlong) stated_.height = certificate_.measure("height");
    const auto unit = [&](const std::string& key) {
      return static_cast<Length>(parse_whole(certificate_.text(key), in_quotes(key), 1, INT64_MAX));
    };
    stated_.prices.unit = unit("unit");
    if (!stated_.lanes.upright.empty()) stated_.lanes.unit = unit("lane_unit");
    stated_.bound = certificate_.measure("bound");
    claim_.certificate = std::move(stated_);
  }

  void certificate_scalar(std::string value) {
    if (path_.size() == 2) return certificate_.set(path_.back(), std::move(value));
    std::string_view key = path_[1];
    const bool rotated = take_prefix(key, "rotated_");
    StatedPrices& prices = take_prefix(key, "lane_") ? stated_.lanes : stated_.prices;
    if (key != "prices") return;
    (rotated ? prices.rotated : prices.upright)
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
    else if (in_record())
      piece_.set(path_.back(), std::move(value));
    else if (in_sheet())
      sheet_.set(path_.back(), std::move(value));
    else if (path_.size() == 2 && path_[0] == "bin_stock" && cutting().from_stock &&
             format_->by_bin)
      bin_stock_.push_back(
          static_cast<std::uint32_t>(parse_whole(value, "a row of the stock", 0, kMaxPieces)));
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
  StatedFields sheet_;
  Sawing sawing_;
  bool states_cuts_ = false;
  std::vector<std::uint32_t> bin_stock_;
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
