#pragma once

// Projects as the plain objects of web/src/wasm/app.d.ts.

#include <emscripten/val.h>

#include <string>
#include <vector>

#include "ui/state/list/open_list.hpp"
#include "ui/state/list/project_list.hpp"

namespace packproof::web {

inline emscripten::val to_page(const ui::Project& project) {
  emscripten::val object = emscripten::val::object();
  object.set("id", project.id);
  object.set("name", project.name);
  object.set("origin", static_cast<int>(project.origin));
  return object;
}

inline emscripten::val to_page(const ui::ProjectSummary& summary) {
  emscripten::val object = emscripten::val::object();
  object.set("labels", summary.labels);
  object.set("about", summary.about);
  object.set("height", summary.height);
  return object;
}

inline emscripten::val to_page(const ui::OpenList& list) {
  emscripten::val object = to_page(list.summary());
  object.set("work", list.saved_work());
  return object;
}

inline ui::Project project_from(const emscripten::val& object) {
  return {object["id"].as<std::string>(), ui::clean_name(object["name"].as<std::string>()),
          static_cast<ui::Origin>(object["origin"].as<int>())};
}

inline ui::ProjectList project_list_from(const emscripten::val& entries, int storage) {
  ui::ProjectList list{{}, static_cast<ui::Storage>(storage)};
  for (const emscripten::val& entry : emscripten::vecFromJSArray<emscripten::val>(entries)) {
    const auto text = [&](const char* key) { return entry[key].as<std::string>(); };
    list.entries.push_back({text("id"), ui::clean_name(text("name")), text("labels"), text("about"),
                            text("date"), entry["deleted"].as<bool>()});
  }
  return list;
}

}  // namespace packproof::web
