#pragma once

#include <cstdint>
#include <map>
#include <string>
#include <string_view>
#include <vector>

namespace packproof::ui {

/// A lesson of assets/lessons.json. docs/development.md describes the fields.
struct Lesson {
  /// One of the things to try.
  struct Variant {
    std::string title;
    std::string link;
    std::string bounds;
    std::map<std::string, std::int64_t> claims;
  };

  std::string id;
  std::string title;
  std::string question;
  std::string text;
  std::string point;
  std::string credit;
  std::string shows;
  std::string check;
  std::vector<Variant> variants;
};

[[nodiscard]] std::vector<Lesson> read_lessons(std::string_view json);

}  // namespace packproof::ui
