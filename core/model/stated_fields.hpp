#pragma once

#include <map>
#include <string>
#include <string_view>
#include <utility>

#include "core/model/input_error.hpp"
#include "core/model/job_grid.hpp"

namespace packproof {

/// The scalars of one object of a result's JSON, each as it was written.
class StatedFields {
 public:
  explicit StatedFields(JobGrid grid) : grid_(grid) {}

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

}  // namespace packproof
