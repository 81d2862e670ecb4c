#include "core/import/counted_files.hpp"

#include <algorithm>
#include <array>
#include <span>
#include <string>
#include <utility>

#include "core/bins/problem.hpp"
#include "core/boxes/problem.hpp"
#include "core/import/typed_line.hpp"
#include "core/strip/problem.hpp"
#include "core/text/text.hpp"

namespace packproof {
namespace {

/// Each letter is a number: n the count of rows, W the width, D the depth, H the height of a sheet,
/// w, d and h an item's sizes, q its quantity, i a serial number, and - anything else.
struct Format {
  std::string_view name;
  std::string_view title;
  const Problem* problem;
  std::string_view first;
  std::string_view second;
  std::string_view row;
  bool only_if_asked = false;
};

constexpr std::array<Format, 15> kFormats{{
    {"plain", "rows of width and height", &kStrip, "n", "W", "wh"},
    {"plain", "rows of one size", &kBins, "n", "W", "w"},
    {"plain", "boxes: rows of width, depth and height", &kBoxes, "n", "WD", "wdh"},
    {"vlsi", "the width first, then the count", &kStrip, "W", "n", "wh"},
    {"csp", "cutting stock: rows of size and quantity", &kBins, "n", "W", "wq"},
    {"numbered", "rows of number, width and height", &kStrip, "n", "W", "iwh"},
    {"quantities", "rows of width, height and quantity", &kStrip, "n", "W", "whq", true},
    {"values", "rows of width, height and a value", &kStrip, "n", "W", "wh-", true},
    {"sheet", "a sheet, then rows of width and height", &kStrip, "n", "WH", "wh"},
    {"numbered-sheet", "a sheet, then rows of number, width and height", &kStrip, "n", "WH", "iwh"},
    {"gcut", "OR-Library gcut: rows of length, width and value", &kStrip, "n", "HW", "hw-"},
    {"cgcut", "OR-Library cgcut: rows of length, width, copies and value", &kStrip, "n", "HW",
     "hwq-"},
    {"2dpacklib", "2DPackLib", &kStrip, "n", "WH", "iwhq--"},
    {"pairs", "a sheet, the count, then pairs of width and height", &kStrip, "WH", "n", "wh"},
    {"nice", "Nice/Path: rows of number, width and height", &kStrip, "-n", "WH", "iwh"},
}};

using Words = std::vector<std::string_view>;

/// Tabs and semicolons part numbers as blanks do; commas do if nothing else does.
Words numbers_of(std::string_view text, bool commas) {
  Words words;
  const char* marks = commas ? " \t;,\"" : " \t;\"";
  while (!text.empty()) {
    const std::string_view word = text.substr(0, text.find_first_of(marks));
    text.remove_prefix(std::min(text.size(), word.size() + 1));
    if (!word.empty()) words.push_back(word);
  }
  return words;
}

bool are_numbers(const Words& words) {
  return std::all_of(words.begin(), words.end(), [](std::string_view word) {
    return has_digit(word) && word.find_first_not_of("0123456789.,+-eE") == std::string_view::npos;
  });
}

class CountedReader {
 public:
  CountedReader(Source& source, std::span<const Line> lines)
      : source_(&source),
        lines_(lines),
        rows_(lines.subspan(std::min<std::size_t>(2, lines.size()))),
        commas_(lines[0].text.ends_with(',') ||
                (!rows_.empty() && !options().problem->has_one_size() &&
                 rows_[0].text.find_first_of(" \t;x") == std::string_view::npos)),
        first_(numbers_of(lines[0].text, commas_)),
        second_(lines.size() > 1 ? numbers_of(lines[1].text, commas_) : Words()),
        columns_(rows_.empty() ? Words() : numbers_of(rows_[0].text, commas_)) {}

  std::optional<Listing> read() {
    if (!options().format.empty()) return read_as(named());
    const bool begins_so =
        !first_.empty() && first_.size() <= 2 && are_numbers(first_) &&
        lines_[0].text.find_first_of(",;") >= lines_[0].text.find_last_not_of(",; \t");
    if (!begins_so) return std::nullopt;
    std::vector<const Format*> fitting;
    for (const Format& layout : kFormats) {
      if ((suits(layout) || !options().problem_given) && fits(layout)) fitting.push_back(&layout);
    }
    if (const Format* layout = decide(fitting)) return read_as(*layout);
    if (first_.size() != 1 ||
        (options().pasted && options().problem->has_one_size() && !counts_rows(first_[0])))
      return std::nullopt;
    return read_as(plain());
  }

 private:
  [[nodiscard]] const ReadOptions& options() const { return source_->options; }
  [[nodiscard]] bool suits(const Format& layout) const {
    return layout.problem->sizes.size() == options().problem->sizes.size();
  }
  [[nodiscard]] const Format& plain() const {
    return *std::find_if(kFormats.begin(), kFormats.end(),
                         [&](auto& layout) { return suits(layout); });
  }
  [[nodiscard]] const Format& named() const {
    if (options().format == "plain") return plain();
    return *std::find_if(kFormats.begin(), kFormats.end(),
                         [&](auto& layout) { return layout.name == options().format; });
  }
  [[nodiscard]] bool counts_rows(std::string_view word) const {
    return word == std::to_string(rows_.size());
  }

  template <typename Test>
  [[nodiscard]] bool all_rows(Test test) const {
    for (std::size_t index = 0; index < rows_.size(); ++index) {
      if (!test(numbers_of(rows_[index].text, commas_), index)) return false;
    }
    return true;
  }

  [[nodiscard]] bool counts_up() const {
    const std::size_t start = columns_[0] == "0" ? 0 : 1;
    return all_rows([&](const Words& row, std::size_t index) {
      return !row.empty() && row[0] == std::to_string(start + index);
    });
  }

  /// The layouts that start with a count are taken even if it is wrong, so as to report that.
  [[nodiscard]] bool fits(const Format& layout) const {
    if (first_.size() != layout.first.size() || second_.size() != layout.second.size() ||
        columns_.empty() || !are_numbers(second_) || !are_numbers(columns_)) {
      return false;
    }
    if (layout.name == "pairs") return is_count(second_[0]);
    if (columns_.size() != layout.row.size() || (layout.row[0] == 'i' && !counts_up()))
      return false;
    if (layout.name == "nice") return first_[0] == "1";
    if (layout.name == "vlsi") return !counts_rows(first_[0]) && counts_rows(second_[0]);
    return !options().pasted || layout.row.size() > 1 || counts_rows(first_[0]);
  }

  /// Cutting stock files list each size once, the largest first.
  [[nodiscard]] bool looks_like_cutting_stock() const {
    std::string_view before;
    return rows_.size() >= 8 && all_rows([&](const Words& row, std::size_t index) {
             if (row.size() != 2 || !is_count(row[0]) || !is_count(row[1])) return false;
             const std::string_view last = std::exchange(before, row[0]);
             return index == 0 || std::pair(row[0].size(), row[0]) < std::pair(last.size(), last);
           });
  }

  [[nodiscard]] bool values_are_areas() const {
    return all_rows([](const Words& row, std::size_t /*index*/) {
      const auto small = [](std::string_view word) { return is_count(word) && word.size() < 10; };
      return row.size() == 3 && small(row[0]) && small(row[1]) &&
             std::to_string(std::stoll(std::string(row[0])) * std::stoll(std::string(row[1]))) ==
                 row[2];
    });
  }

  const Format* decide(const std::vector<const Format*>& fitting) {
    if (fitting.empty()) return nullptr;
    const Format* best = nullptr;
    for (const Format* layout : fitting) {
      const bool doubtful =
          layout->only_if_asked || (layout->name == "gcut" && !values_are_areas());
      if (suits(*layout) && !doubtful && (best == nullptr || layout->name == "vlsi")) best = layout;
    }
    const bool two_ways = !options().problem_given && best != nullptr && best->first == "n" &&
                          best->second == "W" && best->row.size() == 2 &&
                          (best->name == "csp" || looks_like_cutting_stock());
    if (two_ways && !options().interactive)
      notes_.emplace_back(
          "the rows are read as width and height; if they are size and quantity, give --problem "
          "bins");
    if (best != nullptr && !(two_ways && options().interactive)) return best;
    std::vector<Choice> choices;
    for (const Format* layout : fitting) {
      const bool by_problem = layout->name == "plain" || layout->name == "csp" || !suits(*layout);
      if (!suits(*layout) && layout->only_if_asked) continue;
      choices.push_back({by_problem ? "problem" : "format",
                         std::string(by_problem ? layout->problem->name : layout->name),
                         std::string(layout->title)});
    }
    if (choices.empty()) return nullptr;
    const bool short_row = columns_.size() < plain().row.size();
    throw Ambiguity("line " + std::to_string(rows_[0].number) + ": " +
                        (short_row ? "the height is missing, or this is another problem"
                                   : "the numbers do not say what they mean"),
                    std::move(choices));
  }

  /// One for each letter.
  Words header_parts(const Line& line, const Words& words, std::string_view letters,
                     const std::string& width) {
    Words parts = words;
    if (letters.size() == 1 && words.size() > 1 && source_->amounts.whole(line.text))
      parts = {line.text};
    if (parts.size() > letters.size())
      throw InputError("expected " + (letters == "n" ? "the number of items" : width) +
                       " alone, but found " + in_quotes(line.text));
    parts.resize(letters.size());
    return parts;
  }

  void read_header(const Line& line, const Words& words, std::string_view letters,
                   Listing& listing) {
    at_line(line.number, [&] {
      const bool sheets = listing.problem->container.empty();
      const std::string width = sheets ? "the width" : listing.problem->container.front().phrase();
      Amount height;
      const Words parts = header_parts(line, words, letters, width);
      for (std::size_t at = 0; at < letters.size(); ++at) {
        if (letters[at] == 'W') listing.width = source_->amounts.size(parts[at], width);
        if (letters[at] == 'H' && sheets)
          height = source_->amounts.size(parts[at], "the sheet's height");
        if (letters[at] == 'D')
          listing.depth =
              source_->amounts.size(parts[at], "the depth of the base, after its width,");
      }
      if (const std::size_t at = letters.find('n'); at != std::string_view::npos) {
        announced_ = parse_whole(parts[at], "the number of items", 1, kMaxPieces);
        announcing_line_ = line.number;
      }
      if (height.value > 0) listing.stock = {{listing.width, height}};
    });
  }

  Entry entry_of(std::span<const std::string_view> words, const Format& layout) {
    AmountReader& amounts = source_->amounts;
    if (words.size() > layout.row.size())
      throw InputError("expected " + counted(layout.row.size(), "number") + ", but found " +
                       std::to_string(words.size()));
    Entry entry;
    for (std::size_t at = 0; at < layout.row.size(); ++at) {
      const std::string_view word = at < words.size() ? words[at] : "";
      const char letter = layout.row[at];
      if (letter == 'w') entry.width = amounts.size(word, layout.problem->sizes.front().phrase);
      if (letter == 'h') entry.height = amounts.size(word, "the height");
      if (letter == 'd') entry.depth = amounts.size(word, "the depth");
      if (letter == 'q') entry.quantity = amounts.quantity(word);
      if (letter == '-' && word.empty()) throw InputError("the row is cut short");
    }
    return entry;
  }

  void read_row(const Line& line, const Format& layout, Listing& listing) {
    const Words words = numbers_of(line.text, commas_);
    if (words.empty()) return;
    const std::size_t each = layout.name == "pairs" ? 2 : words.size();
    const bool typed = layout.name == "plain" && !are_numbers(words);
    for (std::size_t at = 0; at < words.size(); at += each) {
      if (listing.entries.size() == announced_) refuse_count("one row too many: ", listing);
      Entry entry = typed ? read_typed_line(line.text, *source_)
                          : entry_of({&words[at], std::min(each, words.size() - at)}, layout);
      entry.line = line.number;
      listing.add(std::move(entry));
    }
  }

  [[noreturn]] void refuse_count(const std::string& fault, const Listing& listing) const {
    const std::string text = fault + "line " + std::to_string(announcing_line_) + " announces " +
                             counted(announced_, "item");
    if (!listing.problem->has_one_size() || !options().format.empty()) throw InputError(text);
    throw Ambiguity(text, {{"format", "lines", "there is no header, and every line is an item"}});
  }

  Listing read_as(const Format& layout) {
    Listing listing{suits(layout) ? options().problem : layout.problem};
    source_->custom = DecimalMark::kPoint;
    listing.notes = std::move(notes_);
    if (layout.name != "plain" && options().format.empty())
      listing.notes.push_back("read as the format " + std::string(layout.name) + " (" +
                              std::string(layout.title) + ')');
    read_header(lines_[0], first_, layout.first, listing);
    if (lines_.size() > 1) read_header(lines_[1], second_, layout.second, listing);
    for (const Line& line : rows_) at_line(line.number, [&] { read_row(line, layout, listing); });
    if (listing.entries.size() < announced_) {
      at_line(lines_.back().number, [&] {
        refuse_count("the list ends after " + counted(listing.entries.size(), "item") + ", but ",
                     listing);
      });
    }
    return listing;
  }

  Source* source_;
  std::span<const Line> lines_;
  std::span<const Line> rows_;
  bool commas_;
  Words first_;
  Words second_;
  Words columns_;
  std::size_t announced_ = 0;
  std::size_t announcing_line_ = 0;
  std::vector<std::string> notes_;
};

}  // namespace

std::optional<Listing> read_counted_file(Source& source) {
  const std::string& format = source.options.format;
  if (!format.empty() && std::none_of(kFormats.begin(), kFormats.end(),
                                      [&](auto& layout) { return layout.name == format; }))
    return std::nullopt;
  const auto first = std::find_if(source.lines.begin(), source.lines.end(),
                                  [](const Line& line) { return has_digit(line.text); });
  if (first == source.lines.end()) return std::nullopt;
  return CountedReader(source, {&*first, static_cast<std::size_t>(source.lines.end() - first)})
      .read();
}

std::string counted_format_names() {
  std::string names = "plain";
  for (const Format& layout : kFormats) {
    if (layout.name != "plain") names += ", " + std::string(layout.name);
  }
  return names;
}

}  // namespace packproof
