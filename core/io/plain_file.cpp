#include "core/io/plain_file.hpp"

#include <optional>
#include <string>

#include "core/io/fields.hpp"
#include "core/io/text.hpp"
#include "core/model/input_error.hpp"

namespace packproof {
namespace {

Item read_row(std::string_view line, Problem problem) {
  const bool solid = problem == Problem::kBoxes;
  std::string_view rest = line;
  const std::string_view first = take_word(rest);
  if (is_item_term(first)) {
    Item item = parse_item_term(first, problem);
    item.label = trim(rest);
    return item;
  }
  Item item;
  item.width = parse_size(first, "the width");
  if (solid) item.depth = parse_size(take_word(rest), "the depth");
  item.height = parse_size(take_word(rest), "the height");
  if (!rest.empty()) {
    throw InputError(std::string("expected a width") + (solid ? ", a depth" : "") +
                     " and a height, but found " + in_quotes(line) +
                     "; with a quantity or a label, write 60x40" + (solid ? "x20" : "") +
                     "*3 shelf");
  }
  return item;
}

bool is_lone_value(std::string_view line) {
  return !is_item_term(take_word(line)) && line.empty();
}

class PlainReader {
 public:
  explicit PlainReader(Problem problem) { document_.job.problem = problem; }

  void read_line(std::string_view line, std::size_t number) {
    if (!announced_ && document_.job.items.empty() && is_lone_value(line)) {
      announced_ = parse_whole(line, "the number of items", 1, kMaxPieces);
      header_line_ = number;
    } else if (announced_ && document_.job.width == 0) {
      read_container(line);
    } else {
      const std::size_t most = announced_.value_or(kMaxPieces);
      if (document_.job.items.size() == most) {
        throw InputError("one row too many: " +
                         (announced_ ? announcement() : "the limit is " + grouped(most)));
      }
      document_.job.items.push_back(read_row(line, document_.job.problem));
      document_.item_lines.push_back(number);
    }
  }

  Document finish(std::size_t last_line) {
    const std::size_t rows = document_.job.items.size();
    if (announced_ && rows < *announced_) {
      throw InputError("line " + std::to_string(last_line) + ": the list ends after " +
                       counted(rows, "item") + ", but " + announcement());
    }
    if (rows == 0) throw InputError("there are no items: the text is empty");
    return std::move(document_);
  }

 private:
  void read_container(std::string_view line) {
    StripJob& job = document_.job;
    if (!job.solid() && !is_lone_value(line))
      throw InputError("expected the strip width alone, but found " + in_quotes(line));
    std::string_view rest = line;
    job.width = parse_size(take_word(rest), "the strip width");
    if (job.solid())
      job.depth = parse_size(take_word(rest), "the depth of the base, after its width,");
    if (!rest.empty())
      throw InputError("expected the base's width and depth, but found " + in_quotes(line));
  }

  [[nodiscard]] std::string announcement() const {
    return "line " + std::to_string(header_line_) + " announces " +
           counted(announced_.value_or(0), "item");
  }

  Document document_;
  std::optional<std::size_t> announced_;
  std::size_t header_line_ = 0;
};

}  // namespace

Document read_plain_file(std::string_view text, Problem problem) {
  PlainReader reader(problem);
  std::size_t last_line = 0;
  for (std::size_t number = 1; !text.empty(); ++number) {
    const std::string_view line = trim(take_until(text, '\n'));
    if (line.empty() || line.front() == '#') continue;
    last_line = number;
    try {
      reader.read_line(line, number);
    } catch (const InputError& error) {
      throw InputError("line " + std::to_string(number) + ": " + error.what());
    }
  }
  return reader.finish(last_line);
}

}  // namespace packproof
