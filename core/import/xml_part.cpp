#include "core/import/xml_part.hpp"

#include <utility>

#include "core/import/worksheet.hpp"
#include "core/model/input_error.hpp"
#include "core/text/text.hpp"

namespace packproof {

std::string_view local_name(std::string_view name) {
  return name.substr(name.find(':') + 1);
}

XmlNode child(XmlNode parent, std::string_view name) {
  return parent.find_child([&](XmlNode node) { return is_named(node, name); });
}

std::vector<XmlNode> children(XmlNode parent, std::string_view name) {
  std::vector<XmlNode> found;
  for (const XmlNode node : parent) {
    if (is_named(node, name)) found.push_back(node);
  }
  return found;
}

pugi::xml_attribute attribute(XmlNode node, std::string_view name) {
  return node.find_attribute([&](pugi::xml_attribute one) {
    return local_name(one.name()) == name && !std::string_view(one.name()).starts_with("xmlns:");
  });
}

XmlPart::XmlPart(std::string text, std::string_view name, bool mixed) : text_(std::move(text)) {
  const unsigned blanks = mixed ? pugi::parse_ws_pcdata : pugi::parse_ws_pcdata_single;
  if (!document_.load_buffer_inplace(text_.data(), text_.size(), pugi::parse_default | blanks))
    refuse_damaged((is_utf8(name) ? "its part " + in_quotes(name) : "a part") + " is not XML");
}

}  // namespace packproof
