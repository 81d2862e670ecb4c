#include "core/import/collections.hpp"

#include <algorithm>
#include <string>
#include <utility>

#include "core/bins/problem.hpp"
#include "core/strip/problem.hpp"
#include "core/text/text.hpp"

namespace packproof {
namespace {

struct Instance {
  std::string title;
  Listing listing;
};

/// Takes lines in turn, and names the line in every error.
class Cursor {
 public:
  explicit Cursor(Source& source) : source_(&source) {}

  [[nodiscard]] bool done() const { return next_ == source_->lines.size(); }

  std::string_view line() {
    if (done()) fail("the file ends in the middle of an instance");
    return text_ = source_->lines[next_++].text;
  }

  /// The next word of the last line.
  Amount size(std::string_view what) {
    return at_line(number(), [&] { return source_->amounts.size(take_word(text_), what); });
  }
  std::int64_t count(std::string_view what) {
    return at_line(number(), [&] {
      return static_cast<std::int64_t>(parse_whole(take_word(text_), what, 1, kMaxPieces));
    });
  }
  void skip_past(std::size_t at) { text_.remove_prefix(std::min(text_.size(), at + 1)); }

  /// Each letter of `row` is a number: w, h or q.
  void rows(std::int64_t count, std::string_view row, Listing& listing) {
    for (; count > 0; --count) {
      line();
      Entry entry{.line = number()};
      for (const char letter : row) {
        if (letter == 'w') entry.width = size(listing.problem->sizes.front().phrase);
        if (letter == 'h') entry.height = size("the height");
        if (letter == 'q') entry.quantity = this->count("the quantity");
      }
      listing.add(std::move(entry));
    }
  }

  [[noreturn]] void fail(const std::string& cause) const {
    throw InputError("line " + std::to_string(number()) + ": " + cause);
  }

 private:
  [[nodiscard]] std::size_t number() const { return source_->lines[next_ - 1].number; }

  Source* source_;
  std::size_t next_ = 0;
  std::string_view text_;
};

std::vector<Instance> read_classes(Cursor in) {
  std::vector<Instance> instances;
  while (!in.done()) {
    in.line();
    const std::string title = "class " + std::to_string(in.count("the class"));
    in.line();
    const std::int64_t count = in.count("the number of items");
    in.line();
    Instance instance{title + ", " + counted(count, "item") + ", number " +
                          std::to_string(in.count("the instance's number")),
                      {&kStrip}};
    in.line();
    const Amount height = in.size("the sheet's height");
    instance.listing.width = in.size("the strip width");
    instance.listing.stock = {{instance.listing.width, height}};
    in.rows(count, "hw", instance.listing);
    instances.push_back(std::move(instance));
  }
  return instances;
}

std::vector<Instance> read_categories(Cursor in) {
  std::vector<Instance> instances;
  std::string category;
  std::string title;
  Amount width;
  while (!in.done()) {
    std::string_view line = in.line();
    if (line.starts_with("Category")) category = take_until(line, ':');
    if (line.starts_with("Problem")) title = category + ", " + lower_case(take_until(line, ':'));
    if (const std::size_t at = line.find("object:");
        at != std::string_view::npos && !category.empty()) {
      in.skip_past(line.find(':', at));
      width = in.size("the strip width");
    } else if (line.starts_with("Number of rectangles:")) {
      in.skip_past(line.find(':'));
      instances.push_back({title, {&kStrip, width}});
      in.rows(in.count("the number of rectangles"), "wh", instances.back().listing);
    }
  }
  return instances;
}

std::vector<Instance> read_binpack(Cursor in, const Problem* problem) {
  std::vector<Instance> instances;
  in.line();
  for (std::int64_t left = in.count("the number of instances"); left > 0; --left) {
    Instance instance{std::string(in.line()), {problem}};
    in.line();
    instance.listing.width = in.size("the capacity");
    in.rows(in.count("the number of items"), "w", instance.listing);
    instances.push_back(std::move(instance));
  }
  return instances;
}

std::vector<Instance> read_named_orders(Cursor in, const Problem* problem) {
  std::vector<Instance> instances;
  while (!in.done()) {
    const std::string_view name = in.line();
    if (name.size() < 3 || name.front() != '\'') in.fail("expected an instance's name in quotes");
    Instance instance{std::string(trim(name.substr(1, name.size() - 2))), {problem}};
    in.line();
    const std::int64_t count = in.count("the number of sizes");
    in.line();
    instance.listing.width = in.size("the capacity");
    in.rows(count, "wq", instance.listing);
    instances.push_back(std::move(instance));
  }
  return instances;
}

std::vector<Instance> read_all(Source& source) {
  const std::vector<Line>& lines = source.lines;
  if (lines.size() < 4) return {};
  const Problem* of_one_size =
      source.options.problem->has_one_size() ? source.options.problem : &kBins;
  if (lines[0].text.ends_with("PROBLEM CLASS")) return read_classes(Cursor(source));
  if (lines[0].text.starts_with('\'') && lines[0].text.ends_with('\'') && is_count(lines[1].text))
    return read_named_orders(Cursor(source), of_one_size);
  if (is_count(lines[0].text) && starts_with_letter(lines[1].text) &&
      words_of(lines[1].text).size() == 1 && words_of(lines[2].text).size() == 3 &&
      words_of(lines[3].text).size() == 1) {
    return read_binpack(Cursor(source), of_one_size);
  }
  if (source.text.find("Number of rectangles:") == std::string_view::npos) return {};
  return read_categories(Cursor(source));
}

}  // namespace

std::optional<Listing> read_collection(Source& source) {
  std::vector<Instance> instances = read_all(source);
  if (instances.empty()) return std::nullopt;
  std::vector<std::string> titles;
  titles.reserve(instances.size());
  for (const Instance& instance : instances) titles.push_back(instance.title);
  std::vector<std::string> notes;
  Listing listing = std::move(instances[choose_instance(titles, source.options, notes)].listing);
  listing.notes = std::move(notes);
  return listing;
}

}  // namespace packproof
