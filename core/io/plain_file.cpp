#include "core/io/plain_file.hpp"

#include <optional>
#include <string>

#include "core/io/fields.hpp"
#include "core/io/text.hpp"
#include "core/model/input_error.hpp"

namespace packproof {
namespace {

Item read_linear_row(std::string_view line, Problem problem) {
  std::string_view rest = line;
  const std::string_view term = take_word(rest);
  Item item = parse_item_term(term, problem);
  item.label = trim(rest);
  if (term.find('*') == std::string_view::npos && item.label.find_first_of("0123456789") == 0) {
    throw InputError("expected one size, but found " + in_quotes(line) +
                     "; with a quantity or a label, write 600*3 rail");
  }
  return item;
}

Item read_row(std::string_view line, Problem problem) {
  if (is_linear(problem)) return read_linear_row(line, problem);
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
  const std::string_view word = take_word(line);
  return !is_item_term(word) && word.find('*') == std::string_view::npos && line.empty();
}

class PlainReader {
 public:
  PlainReader(Problem problem, bool rows_only) : rows_only_(rows_only) {
    document_.job.problem = problem;
  }

  void read_line(std::string_view line, std::size_t number) {
    if (!rows_only_ && !announced_ && document_.job.items.empty() && is_lone_value(line)) {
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
      throw InputError("expected " + width_name(job.problem) + " alone, but found " +
                       in_quotes(line));
    std::string_view rest = line;
    job.width = parse_size(take_word(rest), width_name(job.problem));
    if (job.solid())
      job.depth = parse_size(take_word(rest), "the depth of the base, after its width,");
    if (!rest.empty())
      throw InputError("expected the base's width and depth, but found " + in_quotes(line));
  }

  [[nodiscard]] std::string announcement() const {
    return "line " + std::to_string(header_line_) + " announces " +
           counted(announced_.value_or(0), "item") +
           (document_.job.linear() ? "; if it is a size, write it with its quantity, as 600*1"
                                   : "");
  }

  bool rows_only_;
  Document document_;
  std::optional<std::size_t> announced_;
  std::size_t header_line_ = 0;
};

}  // namespace

Document read_plain_file(std::string_view text, Problem problem, bool rows_only) {
  PlainReader reader(problem, rows_only);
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

std::string write_plain_file(const StripJob& job) {
  const auto across = [&](Measure width, Measure depth) {
    return width.to_string() + (job.solid() ? ' ' + depth.to_string() : "");
  };
  std::string text = std::to_string(piece_count(job)) + '\n' + across(job.width, job.depth) + '\n';
  for (const Item& item : job.items) {
    const std::string row = job.linear()
                                ? size_text(job, item)
                                : across(item.width, item.depth) + ' ' + item.height.to_string();
    for (std::int64_t copy = 0; copy < item.quantity; ++copy) text += row + '\n';
  }
  return text;
}

}  // namespace packproof
