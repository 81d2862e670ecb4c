#include "core/boxes/checker.hpp"

#include <utility>
#include <vector>

#include "core/strip/checker.hpp"

namespace packproof {

std::string box_corner_text(const Job& /*job*/, const Placement& box) {
  return "at (" + box.x.to_string() + ", " + box.y.to_string() + ", " + box.z.to_string() + ')';
}

std::optional<std::string> off_the_base(const Job& job, const Placement& box) {
  if (!outside_strip(job, box) && box.z >= job.margin &&
      box.z + box.depth + job.margin <= job.depth)
    return std::nullopt;
  return job.margin > 0 ? "is not inside the margins" : "is not above the base";
}

Clash box_clash(const Job& job, const Plan& plan) {
  struct Reach {
    const Placement* box;
    Measure right;
    Measure top;
    Measure back;
  };
  std::vector<Reach> open;
  for (const Placement* box : from_the_bottom(plan)) {
    const Reach own{box, box->x + box->width + job.kerf, box->y + box->height + job.kerf,
                    box->z + box->depth + job.kerf};
    std::erase_if(open, [&](const Reach& other) { return other.top <= box->y; });
    for (const Reach& other : open) {
      if (box->x < other.right && other.box->x < own.right && box->z < other.back &&
          other.box->z < own.back) {
        return std::pair(box, other.box);
      }
    }
    open.push_back(own);
  }
  return std::nullopt;
}

}  // namespace packproof
