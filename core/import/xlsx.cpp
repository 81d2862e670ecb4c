#include "core/import/xlsx.hpp"

#include <algorithm>
#include <charconv>
#include <cstdint>
#include <map>
#include <optional>
#include <utility>

#include "core/import/cell_number.hpp"
#include "core/import/date_format.hpp"
#include "core/import/xml_part.hpp"
#include "core/model/input_error.hpp"
#include "core/text/text.hpp"

namespace packproof {
namespace {

/// Takes the prefix, so many hexadecimal digits and the suffix off the front, or nothing.
std::optional<std::uint32_t> take_escape(std::string_view& text, std::string_view prefix,
                                         std::size_t digits, std::string_view suffix) {
  std::string_view rest = text;
  if (!take_prefix(rest, prefix) || rest.size() < digits) return std::nullopt;
  std::uint32_t code = 0;
  if (std::from_chars(rest.data(), rest.data() + digits, code, 16).ptr != rest.data() + digits)
    return std::nullopt;
  rest.remove_prefix(digits);
  if (!take_prefix(rest, suffix)) return std::nullopt;
  text = rest;
  return code;
}

/// Text may spell any UTF-16 unit as _x000D_.
std::string unescaped(std::string_view text) {
  std::string plain;
  while (!text.empty()) {
    auto code = take_escape(text, "_x", 4, "_");
    if (!code) {
      plain += text.front();
      text.remove_prefix(1);
      continue;
    }
    std::string_view rest = text;
    const std::uint32_t low = take_escape(rest, "_x", 4, "_").value_or(0);
    if (*code >> 10U == 0x36 && low >> 10U == 0x37) {
      code = 0x10000 + ((*code & 0x3FFU) << 10U) + (low & 0x3FFU);
      text = rest;
    }
    append_utf8(plain, *code >> 11U == 0x1B ? 0xFFFD : *code);
  }
  return plain;
}

/// Of a string that may be in several runs of formatting. Its phonetic guide is left out.
std::string string_in(XmlNode string) {
  std::string text = unescaped(child(string, "t").child_value());
  for (const XmlNode run : children(string, "r")) text += unescaped(child(run, "t").child_value());
  return text;
}

/// The name in the archive of a relationship's target, which is a URL relative to `folder`.
std::string part_name(const std::string& folder, std::string_view target) {
  std::string path;
  while (!target.empty()) {
    const auto byte = take_escape(target, "%", 2, "");
    path += byte ? static_cast<char>(*byte) : target.front();
    if (!byte) target.remove_prefix(1);
  }
  std::replace(path.begin(), path.end(), '\\', '/');
  if (!path.starts_with('/')) path.insert(0, folder);
  std::string name;
  for (std::string_view rest = path; !rest.empty();) {
    const std::string_view step = take_until(rest, '/');
    if (step == "..") {
      name.erase(name.empty() ? 0 : name.rfind('/'));
    } else if (!step.empty() && step != ".") {
      name.append("/").append(step);
    }
  }
  return name.erase(0, 1);
}

/// An empty part stands in for one that is not there.
XmlPart optional_part(ZipArchive& archive, const std::string& name) {
  return {archive.read(name).value_or("<none/>"), name};
}

/// The parts that one part points to. Those of "" are the archive's own.
class Relationships {
 public:
  Relationships(ZipArchive& archive, const std::string& owner)
      : folder_(owner.substr(0, owner.rfind('/') + 1)),
        part_(optional_part(archive, folder_ + "_rels/" + owner.substr(folder_.size()) + ".rels")) {
  }

  [[nodiscard]] std::string with_id(std::string_view id) const {
    return find([&](XmlNode link) { return value_of(link, "Id") == id; }, "");
  }

  /// By the end of the type, which strict files share with the others; else the `usual` target.
  [[nodiscard]] std::string of_type(std::string_view type, std::string_view usual) const {
    return find([&](XmlNode link) { return value_of(link, "Type").ends_with(type); }, usual);
  }

 private:
  template <typename Test>
  [[nodiscard]] std::string find(Test test, std::string_view usual) const {
    const XmlNode link = part_.root().find_child(test);
    return part_name(folder_, link.empty() ? usual : value_of(link, "Target"));
  }

  std::string folder_;
  XmlPart part_;
};

/// For each cell style, whether it shows a date or a time.
std::vector<bool> date_styles(const XmlPart& styles) {
  std::map<unsigned, bool> custom;
  for (const XmlNode format : children(child(styles.root(), "numFmts"), "numFmt"))
    custom[attribute(format, "numFmtId").as_uint()] =
        is_date_format(value_of(format, "formatCode"));
  std::vector<bool> dates;
  for (const XmlNode style : children(child(styles.root(), "cellXfs"), "xf")) {
    const unsigned id = attribute(style, "numFmtId").as_uint();
    const auto own = custom.find(id);
    dates.push_back(own != custom.end() ? own->second : is_built_in_date_format(id));
  }
  return dates;
}

/// Both count from 1, and are 0 if not given.
struct Address {
  std::size_t column = 0;
  std::size_t line = 0;
};

/// Of a cell such as "AB12".
Address address_of(std::string_view name) {
  Address address;
  for (const char letter : name) {
    const char capital = static_cast<char>(letter & ~0x20);
    if ('0' <= letter && letter <= '9') {
      address.line = std::min(kLastLine, 10 * address.line + (letter - '0'));
    } else if ('A' <= capital && capital <= 'Z') {
      address.column = std::min(kMostColumns + 1, 26 * address.column + (capital - 'A' + 1));
    }
  }
  return address;
}

/// Of a row or a column, which may also be shrunk to nothing.
bool is_hidden(XmlNode node, std::string_view extent) {
  return attribute(node, "hidden").as_bool() || attribute(node, extent).as_double(1) == 0;
}

class XlsxWorksheetReader {
 public:
  XlsxWorksheetReader(ZipArchive& archive, const Relationships& links, WorkbookBuilder& builder)
      : builder_(&builder),
        dates_(date_styles(optional_part(archive, links.of_type("/styles", "styles.xml")))) {
    const XmlPart strings =
        optional_part(archive, links.of_type("/sharedStrings", "sharedStrings.xml"));
    for (const XmlNode string : children(strings.root(), "si"))
      strings_.push_back(string_in(string));
  }

  void read(XmlNode worksheet) {
    for (const XmlNode columns : children(child(worksheet, "cols"), "col")) {
      const unsigned first = attribute(columns, "min").as_uint();
      const unsigned last = attribute(columns, "max").as_uint(first);
      if (is_hidden(columns, "width") && 0 < first && first <= last)
        builder_->hide_columns(first - 1, last - first + 1);
    }
    std::size_t line = 0;
    for (const XmlNode row : children(child(worksheet, "sheetData"), "row")) {
      line = std::max({line + 1, address_of(value_of(row, "r")).line,
                       address_of(value_of(child(row, "c"), "r")).line});
      read_cells(row);
      builder_->end_row(line, is_hidden(row, "ht"));
    }
    for (const XmlNode merged : children(child(worksheet, "mergeCells"), "mergeCell")) {
      std::string_view range = value_of(merged, "ref");
      const Address first = address_of(take_until(range, ':'));
      const Address last = address_of(range);
      if (0 < first.column && first.column <= last.column && first.line <= last.line)
        builder_->merge({first.line, first.column - 1, last.line - first.line + 1,
                         last.column - first.column + 1});
    }
  }

 private:
  void read_cells(XmlNode row) {
    std::size_t column = 0;
    for (const XmlNode node : row) {
      if (!is_named(node, "c")) continue;
      const std::size_t given = address_of(value_of(node, "r")).column;
      column = given > 0 ? given : column + 1;
      if (column > kMostColumns) continue;
      const bool formula = !child(node, "f").empty();
      Cell cell = cell_of(node, formula);
      cell.facts.formula = formula;
      builder_->put(column - 1, std::move(cell));
    }
  }

  [[nodiscard]] Cell cell_of(XmlNode cell, bool formula) const {
    const std::string_view type = value_of(cell, "t");
    const XmlNode value = child(cell, "v");
    const std::string_view text = value.child_value();
    if (const XmlNode string = child(cell, "is")) return {string_in(string)};
    // Only a formula that gives text can have saved an empty value.
    if ((type == "str" || type == "inlineStr") && !value.empty()) return {unescaped(text)};
    if (trim(text).empty()) return formula ? unsaved_cell() : Cell();
    if (type == "s") {
      const std::size_t index = value.text().as_uint();
      if (index >= strings_.size()) refuse_damaged("the text of a cell is missing");
      return {strings_[index]};
    }
    if (type == "b") return {value.text().as_bool() ? "TRUE" : "FALSE"};
    if (type == "e") return {std::string(text), {CellKind::kError}};
    const std::size_t style = attribute(cell, "s").as_uint();
    if (type == "d" || (style < dates_.size() && dates_[style])) return date_cell();
    return number_cell(text, formula);
  }

  WorkbookBuilder* builder_;
  std::vector<bool> dates_;
  std::vector<std::string> strings_;
};

}  // namespace

bool read_xlsx(ZipArchive& archive, WorkbookBuilder& builder) {
  const std::string main = Relationships(archive, "").of_type("/officeDocument", "xl/workbook.xml");
  if (main.ends_with(".bin"))
    throw InputError("this is a binary .xlsb workbook; save it as .xlsx, .ods or CSV");
  const XmlPart book = optional_part(archive, main);
  if (!is_named(book.root(), "workbook")) return false;
  const Relationships links(archive, main);
  XlsxWorksheetReader reader(archive, links, builder);
  // Each is searched for in the whole archive.
  constexpr std::size_t kMostWorksheets = 1'000;
  std::vector<XmlNode> worksheets = children(child(book.root(), "sheets"), "sheet");
  worksheets.resize(std::min(worksheets.size(), kMostWorksheets));
  for (const XmlNode worksheet : worksheets) {
    if (std::string_view(attribute(worksheet, "state").as_string("visible")) != "visible") continue;
    const std::string name = links.with_id(value_of(worksheet, "id"));
    std::optional<std::string> text = archive.read(name);
    if (!text) refuse_damaged("a sheet is missing");
    builder.begin_worksheet(unescaped(value_of(worksheet, "name")));
    reader.read(XmlPart(std::move(*text), name).root());
    builder.end_worksheet();
  }
  return true;
}

}  // namespace packproof
