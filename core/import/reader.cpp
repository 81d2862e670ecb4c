#include "core/import/reader.hpp"

#include <algorithm>
#include <utility>
#include <vector>

#include "core/import/collections.hpp"
#include "core/import/counted_files.hpp"
#include "core/import/json_files.hpp"
#include "core/import/table.hpp"
#include "core/import/typed_line.hpp"
#include "core/import/workbook.hpp"
#include "core/import/worksheet_review.hpp"
#include "core/io/link.hpp"
#include "core/text/text.hpp"

namespace packproof {
namespace {

using Notes = std::vector<std::string>;

bool is_link(std::string_view text) {
  const bool is_address =
      text.starts_with('#') || text.starts_with("http://") || text.starts_with("https://");
  return is_address && text.find('\n') == std::string_view::npos &&
         text.find('=') != std::string_view::npos;
}

/// What a chat or a README puts round a block of code.
std::string_view without_fence(std::string_view text) {
  if (!text.starts_with("```") || !text.ends_with("\n```")) return text;
  take_until(text, '\n');
  return trim(text.substr(0, text.size() - 3));
}

bool is_json(std::string_view text) {
  const std::string_view after = skip_blanks(text.substr(std::min<std::size_t>(1, text.size())));
  return text.starts_with('{') || (text.starts_with('[') && after.find_first_of("[{") == 0);
}

std::string decode(std::string_view bytes, const ReadOptions& options, Notes& notes) {
  if (options.encoding || is_unicode(bytes)) return decode_text(bytes, options.encoding);
  const auto page = likely_code_page(bytes);
  if (!page) {
    throw Ambiguity("line " + std::to_string(first_foreign_line(bytes)) +
                        ": the text is not UTF-8, and its encoding is not clear",
                    {{"encoding", "windows-1252", "Western European"},
                     {"encoding", "windows-1251", "Cyrillic"},
                     {"encoding", "windows-1250", "Central European"}});
  }
  notes.push_back("the text is not UTF-8, and is read in the encoding " +
                  std::string(kCodePageNames[static_cast<std::size_t>(*page)]));
  return decode_text(bytes, page);
}

Listing read_any(Source& source) {
  const std::string& format = source.options.format;
  std::optional<Listing> listing;
  if (format.empty()) listing = read_collection(source);
  if (!listing && (format.empty() || format == "table")) listing = read_headed_table(source);
  if (!listing) listing = read_counted_file(source);
  if (!listing && (format.empty() || format == "table")) listing = read_bare_table(source);
  if (listing) return std::move(*listing);
  if (format.empty() || format == "table" || format == "lines" || source.lines.empty())
    return read_typed_lines(source);
  throw InputError("this text cannot be read as the format " + in_quotes(format) +
                   "; the formats are table, lines, " + counted_format_names());
}

Listing read_text(std::string_view text, const ReadOptions& options,
                  const Grid* worksheet = nullptr) {
  Source source(text, options, options.decimal, worksheet);
  Listing listing = read_any(source);
  if (listing.entries.empty() && !(options.all_stock && listing.lists_stock))
    throw InputError(source.lines.empty()
                         ? std::string("there are no items: the text is empty")
                         : "there are no items below the header" +
                               (listing.notes.empty() ? "" : "; " + listing.notes.back()));
  if (const std::string number = source.amounts.doubtful(source.custom); !number.empty()) {
    const std::string_view before = text.substr(0, text.find(number));
    const bool point = number.find('.') != std::string::npos;
    throw Ambiguity("line " + std::to_string(1 + std::count(before.begin(), before.end(), '\n')) +
                        ": " + in_quotes(number) + " could have decimals, or be thousands",
                    {{"decimal", point ? "point" : "comma", "decimals"},
                     {"decimal", point ? "comma" : "point", "thousands"}});
  }
  const auto mark = source.amounts.correction();
  if (!mark) return listing;
  Source again(text, options, *mark, worksheet);
  return read_any(again);
}

Listing read_worksheet(std::string_view bytes, const ReadOptions& options, Notes& notes) {
  std::vector<Worksheet> worksheets = read_workbook(bytes);
  std::stable_partition(worksheets.begin(), worksheets.end(),
                        [](const Worksheet& worksheet) { return has_header(worksheet.rows); });
  std::vector<std::string> titles;
  titles.reserve(worksheets.size());
  for (const Worksheet& worksheet : worksheets) titles.push_back("sheet " + worksheet.name);
  Worksheet& worksheet = worksheets[choose_instance(titles, options, notes)];
  const bool unasked = settle_hidden_rows(worksheet.rows, options, notes);
  join_stacked_headings(worksheet.rows);
  try {
    Listing listing = read_text(text_of(worksheet.rows), options, &worksheet.rows);
    review(worksheet, listing);
    return listing;
  } catch (const Ambiguity&) {
    throw;
  } catch (const InputError& error) {
    // The line at fault may be one that the user cannot see.
    throw InputError(error.what() + (unasked ? ". Note that " + notes.back() : ""));
  }
}

Document read_text_file(std::string_view bytes, const ReadOptions& options, Notes& notes) {
  const std::string text = decode(bytes, options, notes);
  const std::string_view content = without_fence(trim(text));
  if (is_link(content)) {
    Document document = read_link(content);
    apply(options, document);
    return document;
  }
  // Unicode JSON is read as it is, since decoding would change spaces within its labels.
  if (is_json(content))
    return read_json_file(is_utf8(bytes) && bytes.starts_with('{') ? bytes : content, options);
  return resolve(read_text(text, options), options);
}

}  // namespace

Document read_document(std::string_view bytes, const ReadOptions& options) {
  Notes notes;
  Document document = is_workbook(bytes) ? resolve(read_worksheet(bytes, options, notes), options)
                                         : read_text_file(bytes, options, notes);
  document.notes.insert(document.notes.begin(), notes.begin(), notes.end());
  return document;
}

std::string bins_file_for(std::string_view name) {
  constexpr std::string_view kItems = "items.csv";
  return name.ends_with(kItems)
             ? std::string(name.substr(0, name.size() - kItems.size())) + "bins.csv"
             : "";
}

void take_bins_file(std::string_view bytes, ReadOptions& options) {
  const ReadOptions own{
      .problem = options.problem->has_one_size() ? options.problem : &default_problem(),
      .all_stock = true};
  Notes notes;
  const Listing bins = read_text(decode(bytes, own, notes), own);
  if (bins.stock.empty()) throw InputError("it is no table of bins");
  if (options.problem->cutting.from_stock ||
      (options.problem->has_one_size() && bins.stock.size() > 1)) {
    options.stock = bins.stock;
  } else {
    options.width = bins.stock.front().width;
  }
}

}  // namespace packproof
