#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace packproof::ui {

/// How safe the browser's storage is. web/src/projects/store.js has the same numbers.
enum class Storage : std::uint8_t {
  kEvictable,   ///< The browser may clear it to make room.
  kPersistent,  ///< It has promised not to.
  kLimited,     ///< The database fails. Changes wait in the little room of localStorage.
  kFailing,     ///< Changes are in this tab's memory only.
};

struct ListedProject {
  std::string id;
  std::string name;
  std::string labels = {};
  std::string about = {};
  std::string date = {};  ///< Of the last edit, in words.
  bool deleted = false;   ///< It can still be restored.
};

/// The saved projects as the page last reported them, the latest edit first.
struct ProjectList {
  std::vector<ListedProject> entries;
  Storage storage = Storage::kEvictable;

  [[nodiscard]] const ListedProject* find(std::string_view id) const;
  [[nodiscard]] std::size_t count(bool deleted) const;

  /// `name`, or if a project has that, the first free one of "name 2", "name 3" and so on.
  [[nodiscard]] std::string free_name(const std::string& name) const;

  /// Where the projects are, and how they could be lost.
  [[nodiscard]] std::string storage_text() const;
};

}  // namespace packproof::ui
