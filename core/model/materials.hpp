#pragma once

#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "core/model/job.hpp"

namespace packproof {

constexpr std::size_t kMaxMaterials = 100;

/// Names that differ only in the case of Latin letters are one.
[[nodiscard]] bool same_material(std::string_view a, std::string_view b);

/// Whether pieces of this material may be cut from the stock. Stock without a material stands for
/// each, with its count. Pieces without one take only such stock, unless the list names none at
/// all.
[[nodiscard]] bool serves(const Stock& stock, std::string_view material, bool list_names_any);

[[nodiscard]] bool names_materials(const Job& job);

struct Materials {
  std::vector<std::string> names;  ///< In the order of the list. One may be empty.
  std::vector<std::uint32_t> of_item;

  [[nodiscard]] bool several() const { return names.size() > 1; }

  /// `names.size()` if there is none such.
  [[nodiscard]] std::uint32_t find(std::string_view name) const;
};

/// Those that the items name.
[[nodiscard]] Materials named_materials(const Job& job);

/// The same if the job's problem keeps them apart, and else all as one.
[[nodiscard]] Materials materials_of(const Job& job);

/// The name, or words for the lack of one.
[[nodiscard]] std::string material_title(std::string_view name);

/// `"Oak", "MDF" and "Ply"`, or the first few of many.
[[nodiscard]] std::string material_list(const Materials& materials);

}  // namespace packproof
