#include "ui/state/learn/lesson.hpp"

#include <nlohmann/json.hpp>

namespace packproof::ui {

std::vector<Lesson> read_lessons(std::string_view json) {
  std::vector<Lesson> lessons;
  for (const nlohmann::json& entry : nlohmann::json::parse(json)) {
    const auto text = [&](const char* key) { return entry.at(key).get<std::string>(); };
    Lesson lesson{text("id"),    text("title"), text("question"),
                  text("text"),  text("point"), text("credit"),
                  text("shows"), text("check"), {}};
    for (const nlohmann::json& variant : entry.at("variants")) {
      lesson.variants.push_back({variant.at("title").get<std::string>(),
                                 text("link") + variant.value("add", ""),
                                 variant.value("bounds", ""),
                                 variant.at("claims").get<std::map<std::string, std::int64_t>>()});
    }
    lessons.push_back(std::move(lesson));
  }
  return lessons;
}

}  // namespace packproof::ui
