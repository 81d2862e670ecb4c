#include "core/model/materials.hpp"

#include <algorithm>
#include <map>

#include "core/model/input_error.hpp"

namespace packproof {
namespace {

char in_lower_case(char letter) {
  return letter >= 'A' && letter <= 'Z' ? static_cast<char>(letter - 'A' + 'a') : letter;
}

}  // namespace

bool same_material(std::string_view a, std::string_view b) {
  return std::equal(a.begin(), a.end(), b.begin(), b.end(), [](char one, char other) {
    return in_lower_case(one) == in_lower_case(other);
  });
}

bool serves(const Stock& stock, std::string_view material, bool list_names_any) {
  return stock.material.empty() || !list_names_any || same_material(stock.material, material);
}

bool names_materials(const Job& job) {
  return std::any_of(job.items.begin(), job.items.end(),
                     [](const Item& item) { return !item.material.empty(); });
}

std::uint32_t Materials::find(std::string_view name) const {
  std::uint32_t place = 0;
  while (place < names.size() && !same_material(names[place], name)) ++place;
  return place;
}

Materials named_materials(const Job& job) {
  Materials materials;
  std::map<std::string, std::size_t> known;
  std::string key;
  for (const Item& item : job.items) {
    key = item.material;
    std::transform(key.begin(), key.end(), key.begin(), in_lower_case);
    const auto [entry, is_new] = known.try_emplace(key, known.size());
    if (is_new) materials.names.push_back(item.material);
    materials.of_item.push_back(static_cast<std::uint32_t>(entry->second));
  }
  return materials;
}

Materials materials_of(const Job& job) {
  if (job.problem->cutting.keeps_materials_apart()) return named_materials(job);
  return {{""}, std::vector<std::uint32_t>(job.items.size())};
}

std::string material_title(std::string_view name) {
  return name.empty() ? "No material" : printable(name);
}

std::string material_list(const Materials& materials) {
  constexpr std::size_t kMostNamed = 12;
  const std::size_t count = materials.names.size();
  std::string text;
  for (std::size_t index = 0; index < count; ++index) {
    if (index == kMostNamed) return text + " and " + std::to_string(count - index) + " more";
    if (index > 0) text += index + 1 == count ? " and " : ", ";
    text += materials.names[index].empty() ? "none" : in_quotes(materials.names[index]);
  }
  return text;
}

}  // namespace packproof
