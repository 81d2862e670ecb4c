#include "ui/look/landmarks.hpp"

#include <vector>

#include "core/text/json_writer.hpp"
#include "ui/look/theme.hpp"

namespace packproof::ui {
namespace {

struct Landmark {
  std::string name;
  ImVec2 min;
  ImVec2 size;
};

std::vector<Landmark> landmarks;

}  // namespace

void clear_landmarks() {
  landmarks.clear();
}

void landmark(std::string_view name, ImVec2 min, ImVec2 max) {
  landmarks.push_back({std::string(name), min, max - min});
}

void landmark(std::string_view name) {
  if (ImGui::IsItemVisible()) landmark(name, ImGui::GetItemRectMin(), ImGui::GetItemRectMax());
}

std::string landmarks_json() {
  JsonWriter json;
  json.begin_object();
  for (const Landmark& mark : landmarks) {
    json.key(mark.name).begin_array();
    for (const float value : {mark.min.x, mark.min.y, mark.size.x, mark.size.y}) {
      json.real(value / theme().pixel_ratio);
    }
    json.end_array();
  }
  return json.end_object().str();
}

}  // namespace packproof::ui
