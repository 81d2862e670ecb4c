#include "core/import/workbook.hpp"

#include <algorithm>
#include <map>
#include <pugixml.hpp>
#include <utility>

#include "core/import/grid.hpp"
#include "core/import/source.hpp"
#include "core/import/zip_archive.hpp"
#include "core/io/text.hpp"

namespace packproof {
namespace {

using Node = pugi::xml_node;

/// Without the prefix that some programs write.
std::string_view local(std::string_view name) {
  return name.substr(name.find(':') + 1);
}

std::vector<Node> children(Node parent, std::string_view name) {
  std::vector<Node> found;
  for (const Node node : parent) {
    if (local(node.name()) == name) found.push_back(node);
  }
  return found;
}

Node child(Node parent, std::string_view name) {
  return parent.find_child([&](Node node) { return local(node.name()) == name; });
}

/// One XML part of the archive. It is empty if there is no such part.
class Part {
 public:
  Part(ZipArchive& archive, const std::string& name)
      : text_(archive.read(name).value_or("<none/>")) {
    if (!document_.load_buffer_inplace(text_.data(), text_.size(),
                                       pugi::parse_default | pugi::parse_ws_pcdata_single))
      throw InputError("the workbook is damaged: its part " + in_quotes(name) + " is not XML");
  }

  [[nodiscard]] Node root() const { return document_.document_element(); }

 private:
  std::string text_;
  pugi::xml_document document_;
};

/// Of a string that may be in several runs of formatting.
std::string text_of(Node string) {
  std::string text = child(string, "t").child_value();
  for (const Node run : children(string, "r")) text += child(run, "t").child_value();
  return text;
}

/// For each cell style, whether it shows a date.
std::vector<bool> date_styles(const Part& styles) {
  std::map<int, bool> custom;
  for (const Node format : child(styles.root(), "numFmts")) {
    const std::string_view code = format.attribute("formatCode").value();
    custom[format.attribute("numFmtId").as_int()] =
        code.find_first_of("dDyY") != std::string_view::npos &&
        code.find_first_of("0#?G") == std::string_view::npos;
  }
  std::vector<bool> dates;
  for (const Node style : children(child(styles.root(), "cellXfs"), "xf")) {
    const int format = style.attribute("numFmtId").as_int();
    dates.push_back((14 <= format && format <= 17) || format == 22 || custom[format]);
  }
  return dates;
}

class SheetWriter {
 public:
  explicit SheetWriter(ZipArchive& archive) : dates_(date_styles(Part(archive, "xl/styles.xml"))) {
    const Part strings(archive, "xl/sharedStrings.xml");
    for (const Node string : children(strings.root(), "si")) strings_.push_back(text_of(string));
  }

  std::string text_of_sheet(const Part& sheet) {
    constexpr unsigned kMostRows = 1U << 20U;
    std::string text;
    unsigned line = 1;
    for (const Node row : child(sheet.root(), "sheetData")) {
      for (const unsigned number = std::min(kMostRows, row.attribute("r").as_uint()); line < number;
           ++line)
        text += '\n';
      append_row(row, text);
      ++line;
      if (written_ + text.size() > kMaxTextBytes)
        throw InputError("the workbook holds more than the limit of 64 MB of text");
    }
    written_ += text.size();
    return text;
  }

 private:
  /// From 0, for a cell such as "AB12". `next` if it does not say.
  static std::size_t column_of(Node cell, std::size_t next) {
    std::size_t column = 0;
    for (const char letter : std::string_view(cell.attribute("r").value()).substr(0, 3)) {
      if ('A' <= letter && letter <= 'Z')
        column = 26 * column + static_cast<std::size_t>(letter - 'A' + 1);
    }
    return column == 0 ? next : std::max(next, column - 1);
  }

  [[nodiscard]] std::string value_of(Node cell) const {
    const std::string_view type = cell.attribute("t").value();
    const pugi::xml_text value = child(cell, "v").text();
    if (type == "inlineStr") return text_of(child(cell, "is"));
    if (type == "s") return value.as_uint() < strings_.size() ? strings_[value.as_uint()] : "";
    if (type == "b") return value.as_bool() ? "TRUE" : "FALSE";
    if (*value.get() == 0) return child(cell, "f").empty() ? "" : "a formula without a saved value";
    if (!type.empty() && type != "n") return value.get();
    const std::size_t style = cell.attribute("s").as_uint();
    if (style < dates_.size() && dates_[style]) return "a date";
    try {
      return Measure::parse_printed(value.get()).to_exact_string();
    } catch (const InputError&) {
      return value.get();
    }
  }

  void append_row(Node row, std::string& text) const {
    std::size_t tabs = 0;
    std::size_t next = 0;
    for (const Node cell : row) {
      const std::size_t column = column_of(cell, next);
      next = column + 1;
      if (column >= kMostColumns || text.size() > kMaxTextBytes) break;
      const std::string value = value_of(cell);
      if (value.empty()) continue;
      text.append(column - std::exchange(tabs, column), '\t');
      const bool quoted =
          value.find_first_of("\t\n\r") != std::string::npos || value.find_first_of("\"#`") == 0;
      if (quoted) text += '"';
      for (const char letter : value) text.append(quoted && letter == '"' ? 2 : 1, letter);
      if (quoted) text += '"';
    }
    text += '\n';
  }

  std::vector<std::string> strings_;
  std::vector<bool> dates_;
  std::size_t written_ = 0;
};

}  // namespace

std::vector<Worksheet> read_workbook(std::string_view bytes) {
  ZipArchive archive(bytes);
  const Part book(archive, "xl/workbook.xml");
  if (local(book.root().name()) != "workbook")
    throw InputError("this ZIP file is not an .xlsx workbook; save the list as .xlsx or CSV");
  const Part links(archive, "xl/_rels/workbook.xml.rels");
  SheetWriter writer(archive);
  constexpr std::size_t kMostSheets = 1'000;
  std::vector<Node> listed = children(child(book.root(), "sheets"), "sheet");
  listed.resize(std::min(listed.size(), kMostSheets));
  std::vector<Worksheet> sheets;
  for (const Node sheet : listed) {
    if (std::string_view(sheet.attribute("state").as_string("visible")) != "visible") continue;
    const auto id =
        sheet.find_attribute([](pugi::xml_attribute one) { return local(one.name()) == "id"; });
    const std::string target =
        links.root().find_child_by_attribute("Id", id.value()).attribute("Target").value();
    std::string text = writer.text_of_sheet(
        Part(archive, target.starts_with('/') ? target.substr(1) : "xl/" + target));
    if (has_digit(text)) sheets.push_back({sheet.attribute("name").value(), std::move(text)});
  }
  if (sheets.empty()) throw InputError("no sheet of the workbook holds a number");
  return sheets;
}

}  // namespace packproof
