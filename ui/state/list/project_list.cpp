#include "ui/state/list/project_list.hpp"

#include <algorithm>

namespace packproof::ui {

const ListedProject* ProjectList::find(std::string_view id) const {
  const auto found = std::find_if(entries.begin(), entries.end(),
                                  [&](const ListedProject& entry) { return entry.id == id; });
  return found == entries.end() ? nullptr : &*found;
}

std::size_t ProjectList::count(bool deleted) const {
  return static_cast<std::size_t>(
      std::count_if(entries.begin(), entries.end(),
                    [&](const ListedProject& entry) { return entry.deleted == deleted; }));
}

std::string ProjectList::free_name(const std::string& name) const {
  std::string candidate = name;
  const auto has_it = [&](const ListedProject& entry) {
    return !entry.deleted && entry.name == candidate;
  };
  for (int number = 2; std::any_of(entries.begin(), entries.end(), has_it); ++number)
    candidate = name + ' ' + std::to_string(number);
  return candidate;
}

std::string ProjectList::storage_text() const {
  const std::string everywhere =
      " Safari may remove them after seven days without a visit, and a private window does when "
      "it closes. Export all makes a backup.";
  switch (storage) {
    case Storage::kEvictable:
      return "Projects are kept in this browser only, which may remove them if the disk runs low." +
             everywhere;
    case Storage::kPersistent:
      return "Projects are kept in this browser only, which has agreed not to remove them to make "
             "room." +
             everywhere;
    case Storage::kLimited:
      return "This browser's database is full or cannot be reached, so projects may be missing "
             "from this list. Your latest changes wait in a much smaller store. Export what you "
             "need.";
    case Storage::kFailing:
      break;
  }
  return "This browser's storage is full or turned off, so your latest changes will be lost with "
         "this tab. Export what you need.";
}

}  // namespace packproof::ui
