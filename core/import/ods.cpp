#include "core/import/ods.hpp"

#include <algorithm>
#include <optional>
#include <set>
#include <utility>

#include "core/import/cell_number.hpp"
#include "core/import/xml_part.hpp"
#include "core/io/encoding.hpp"
#include "core/model/input_error.hpp"
#include "core/text/text.hpp"

namespace packproof {
namespace {

/// For groups of rows and spans of text. Spreadsheets nest them up to eight deep.
constexpr int kDeepest = 64;

void check_depth(int depth) {
  if (depth > kDeepest) refuse_damaged("it is nested too deeply");
}

/// An attribute that counts, and is 1 if not given.
std::size_t count_of(XmlNode node, std::string_view name) {
  return std::clamp<std::size_t>(attribute(node, name).as_uint(), 1, kLastLine);
}

/// A line end in the XML is a blank, with its indentation. The standard says so of any run of
/// blanks, but LibreOffice writes some that it means.
void append_text(XmlNode parent, std::string& text, int depth = 0) {
  check_depth(depth);
  for (const XmlNode node : parent) {
    if (text.size() > kMaxTextBytes) return;  // The builder refuses it.
    const std::string_view name = local_name(node.name());
    for (std::string_view rest = node.value(); !rest.empty();) {
      const bool wraps = rest.front() == '\n';
      text += wraps ? ' ' : rest.front();
      rest = wraps ? skip_blanks(rest) : rest.substr(1);
    }
    if (name == "s") text.append(count_of(node, "c"), ' ');
    if (name == "tab") text += '\t';
    if (name == "line-break") text += '\n';
    if (name != "annotation" && name != "note" && name != "ruby-text" && name != "frame")
      append_text(node, text, depth + 1);
  }
}

/// Its paragraphs, without those of its comment and of drawings.
std::string shown_in(XmlNode cell) {
  std::string text;
  for (const XmlNode node : cell) {
    if (!is_named(node, "p") && !is_named(node, "h")) continue;
    if (!text.empty()) text += '\n';
    append_text(node, text);
  }
  return text;
}

/// LibreOffice says so in a second attribute of the type, in a namespace of its own.
bool is_error(XmlNode cell) {
  return !cell.find_attribute([](pugi::xml_attribute one) {
                return local_name(one.name()) == "value-type" &&
                       std::string_view(one.value()) == "error";
              })
              .empty();
}

Cell cell_of(XmlNode cell, bool formula) {
  if (is_error(cell)) {
    const std::string shown = shown_in(cell);
    return {shown.empty() ? "#VALUE!" : shown, {CellKind::kError}};
  }
  const std::string_view type = value_of(cell, "value-type");
  if (type == "date" || type == "time") return date_cell();
  if (type == "boolean") return {attribute(cell, "boolean-value").as_bool() ? "TRUE" : "FALSE"};
  const bool numeric = type == "float" || type == "percentage" || type == "currency";
  if (numeric && !value_of(cell, "value").empty())
    return number_cell(value_of(cell, "value"), formula);
  const pugi::xml_attribute string = attribute(cell, "string-value");
  if (formula && string.empty() && child(cell, "p").empty()) return unsaved_cell();
  return {*string.value() != 0 ? string.value() : shown_in(cell)};
}

class OdsWorksheetReader {
 public:
  explicit OdsWorksheetReader(WorkbookBuilder& builder) : builder_(&builder) {}

  /// Reads a table, or a group of its rows or columns, which may be `folded` away.
  void read(XmlNode parent, bool folded = false, int depth = 0) {
    check_depth(depth);
    for (const XmlNode node : parent) {
      const std::string_view name = local_name(node.name());
      const std::string_view visibility = value_of(node, "visibility");
      const bool hidden = folded || visibility == "collapse" || visibility == "filter";
      if (name == "table-row") {
        read_row(node, hidden);
      } else if (name == "table-column") {
        const std::size_t count = count_of(node, "number-columns-repeated");
        if (hidden) builder_->hide_columns(columns_, count);
        columns_ = std::min(kMostColumns, columns_ + count);
      } else if (name.ends_with("-group") || name.ends_with("-rows") ||
                 name.ends_with("-columns")) {
        read(node, folded || value_of(node, "display") == "false", depth + 1);
      }
    }
  }

 private:
  void read_row(XmlNode row, bool hidden) {
    const std::size_t lines = count_of(row, "number-rows-repeated");
    std::size_t column = 0;
    for (const XmlNode node : row) {
      if (column >= kMostColumns) break;
      if (!is_named(node, "table-cell") && !is_named(node, "covered-table-cell")) continue;
      const std::size_t count = count_of(node, "number-columns-repeated");
      const bool formula = !attribute(node, "formula").empty();
      Cell cell = cell_of(node, formula);
      cell.facts.formula = formula;
      CellRange range{line_, column, count_of(node, "number-rows-spanned"),
                      count_of(node, "number-columns-spanned")};
      // A repeated row repeats its merged cells, and so does a repeated cell.
      const bool merged = range.lines > 1 || range.columns > 1;
      for (; merged && range.line < line_ + (cell.text.empty() ? 1 : lines); ++range.line) {
        for (range.column = column; range.column < std::min(kMostColumns, column + count);
             range.column += range.columns)
          builder_->merge(range);
      }
      builder_->put(column, std::move(cell), count);
      column += count;
    }
    builder_->end_row(line_, hidden, lines);
    line_ += lines;
    if (line_ > 2 * kLastLine) refuse_damaged("a sheet has more rows than any spreadsheet");
  }

  WorkbookBuilder* builder_;
  std::size_t line_ = 1;
  std::size_t columns_ = 0;
};

/// The names of the styles that hide a worksheet.
std::set<std::string_view> hiding_styles(XmlNode document) {
  std::set<std::string_view> names;
  for (const XmlNode style : child(document, "automatic-styles")) {
    if (value_of(child(style, "table-properties"), "display") == "false")
      names.insert(value_of(style, "name"));
  }
  return names;
}

}  // namespace

bool read_ods(ZipArchive& archive, WorkbookBuilder& builder) {
  if (archive.read("META-INF/manifest.xml").value_or("").find("encryption-data") !=
      std::string::npos)
    refuse_password();
  std::optional<std::string> content = archive.read("content.xml");
  return content && read_flat_ods(std::move(*content), builder);
}

bool read_flat_ods(std::string xml, WorkbookBuilder& builder) {
  const XmlPart content(std::move(xml), "content.xml", true);
  const XmlNode book = child(child(content.root(), "body"), "spreadsheet");
  const std::set<std::string_view> hiding = hiding_styles(content.root());
  for (const XmlNode table : children(book, "table")) {
    if (hiding.count(value_of(table, "style-name")) > 0) continue;
    builder.begin_worksheet(value_of(table, "name"));
    OdsWorksheetReader(builder).read(table);
    builder.end_worksheet();
  }
  return !book.empty();
}

}  // namespace packproof
