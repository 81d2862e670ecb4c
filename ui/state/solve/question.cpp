#include "ui/state/solve/question.hpp"

#include <algorithm>
#include <utility>

#include "core/import/reader.hpp"
#include "core/import/workbook.hpp"
#include "core/io/result_text.hpp"
#include "core/text/text.hpp"
#include "core/text/writing.hpp"
#include "ui/state/list/draft.hpp"

namespace packproof::ui {
namespace {

/// Each preview reads the whole input, so a large one gets few.
constexpr std::size_t kMostBytesPreviewed = 6'000'000;

std::string preview(const Incoming& incoming, const Choice& choice) {
  constexpr std::size_t kItemsShown = 3;
  try {
    ReadOptions options = incoming.options;
    options.set(choice.option, choice.value);
    const Job job = read_document(incoming.bytes, options).job;
    std::string text = counted(piece_count(job), "piece");
    if (job.width > 0)
      text += ", " + std::string(job.problem->container.front().name) + ' ' +
              length_text(job.width, job.unit);
    for (std::size_t index = 0; index < std::min(kItemsShown, job.items.size()); ++index) {
      const Item& item = job.items[index];
      text += (index == 0 ? ": " : "; ") +
              (item.quantity > 1 ? grouped(item.quantity) + " of " : "") + size_text(job, item) +
              (item.label.empty() ? "" : ' ' + in_quotes(item.label));
    }
    return text + (job.items.size() > kItemsShown ? "; …" : "");
  } catch (const Ambiguity&) {
    return "There is one more question after this.";
  } catch (const InputError& error) {
    return sentence("cannot be read so: " + std::string(error.what()));
  }
}

/// Keeps the cells from left to right, where a label that runs from the right would reverse them.
std::string in_column_order(std::string_view line) {
  if (!has_right_to_left(line)) return std::string(line);
  std::string marked(kLeftToRightMark);
  for (; !line.empty(); line.remove_prefix(1)) {
    const bool before_number =
        line.size() > 1 && line[0] == ' ' && line[1] >= '0' && line[1] <= '9';
    if (before_number || line.find_first_of("\t,;|") == 0) marked += kLeftToRightMark;
    marked += line.front();
  }
  return marked;
}

std::string excerpt(const Incoming& incoming) {
  constexpr int kLinesShown = 5;
  constexpr std::size_t kLongestLine = 44;
  if (is_workbook(incoming.bytes)) return {};
  try {
    const std::string text = decode_text(incoming.bytes, incoming.options.encoding);
    std::string_view rest = trim(text);
    std::string lines;
    for (int count = 0; count < kLinesShown && !rest.empty(); ++count) {
      std::string_view line = trim(take_until(rest, '\n'));
      std::string shown;
      for (std::size_t letters = 0; letters < kLongestLine && !line.empty(); ++letters)
        append_utf8(shown, take_character(line).value_or('?'));
      lines +=
          (count == 0 ? "" : "\n") + printable(in_column_order(shown)) + (line.empty() ? "" : "…");
    }
    return lines;
  } catch (const InputError&) {
    return {};
  }
}

}  // namespace

Question question_about(Incoming incoming, const Ambiguity& doubt) {
  Question question{std::move(incoming), sentence(doubt.question()), {}, {}};
  question.excerpt = excerpt(question.incoming);
  std::size_t read = 0;
  for (const Choice& choice : doubt.choices()) {
    read += question.incoming.bytes.size();
    question.answers.push_back(
        {choice, read <= kMostBytesPreviewed ? preview(question.incoming, choice) : ""});
  }
  return question;
}

}  // namespace packproof::ui
