#include "ui/state/draft.hpp"

#include <array>
#include <string_view>
#include <utility>

#include "core/io/fields.hpp"
#include "core/io/text.hpp"
#include "core/model/input_error.hpp"
#include "core/solve/method_settings.hpp"

namespace packproof::ui {
namespace {

/// Reads a draft value by value, and knows at each moment where a mistake would be.
class Interpreter {
 public:
  explicit Interpreter(const Draft& draft) : draft_(&draft) {}

  std::variant<Task, Mistake> run() {
    try {
      read_strip();
      for (std::size_t row = 0; row < draft_->rows.size(); ++row) read_row(row);
      place_ = {};
      validate(task_.job);
      read_settings();
      return std::move(task_);
    } catch (const InputError& error) {
      return mistake_for(error);
    }
  }

 private:
  std::string_view field(std::string Form::*which) {
    place_ = {"", std::nullopt, nullptr, which};
    return trim(draft_->form.*which);
  }

  std::string_view cell(std::size_t row, std::string Row::*which) {
    place_ = {"", row, which};
    return trim(draft_->rows[row].*which);
  }

  void read_strip() {
    StripJob& job = task_.job;
    job.problem = draft_->form.problem;
    job.width = parse_size(field(&Form::width), width_name(job.problem));
    if (job.solid()) job.depth = parse_size(field(&Form::depth), "the depth of the base");
    if (const auto text = field(&Form::kerf); !text.empty())
      job.kerf = parse_distance(text, "the kerf");
    if (const auto text = field(&Form::margin); !text.empty()) {
      job.margin = parse_distance(text, "the margin");
    }
  }

  Item read_sizes(std::size_t row) {
    const StripJob& job = task_.job;
    if (job.linear())
      return linear_item(job.problem, parse_size(cell(row, &Row::width), "the size"));
    Item item;
    item.width = parse_size(cell(row, &Row::width), "the width");
    if (job.solid()) item.depth = parse_size(cell(row, &Row::depth), "the depth");
    item.height = parse_size(cell(row, &Row::height), "the height");
    return item;
  }

  void read_row(std::size_t index) {
    const Row& row = draft_->rows[index];
    if (row.blank()) return;
    Item item = read_sizes(index);
    if (const auto text = cell(index, &Row::quantity); !text.empty())
      item.quantity = parse_quantity(text);
    item.may_rotate = row.may_rotate && !task_.job.linear();
    item.label = row.label;
    task_.job.items.push_back(std::move(item));
    task_.item_rows.push_back(index);
  }

  void read_settings() {
    constexpr std::array kFields = {std::pair("time", &Form::time), std::pair("seed", &Form::seed),
                                    std::pair("work", &Form::work),
                                    std::pair("threads", &Form::workers),
                                    std::pair("method", &Form::method)};
    for (const auto& [name, which] : kFields) {
      if (const auto text = field(which); !text.empty()) parse_setting(task_.settings, name, text);
    }
    for (const auto& [name, value] : draft_->form.parameters) {
      if (!trim(value).empty()) task_.settings.parameters[name] = value;
    }
    validate(task_.settings, task_.job);
  }

  [[nodiscard]] Mistake mistake_for(const InputError& error) const {
    Mistake mistake = place_;
    std::string_view cause = error.what();
    if (const auto item = error.item()) {
      // The message starts "item 3", which is not row 3 if there are blank rows.
      take_word(cause);
      take_word(cause);
      const std::size_t row = task_.item_rows[*item];
      return {sentence("row " + std::to_string(row + 1) + std::string(cause)), row, &Row::width};
    }
    const std::string where = mistake.row ? "row " + std::to_string(*mistake.row + 1) + ": " : "";
    mistake.message = sentence(where + std::string(cause));
    return mistake;
  }

  const Draft* draft_;
  Task task_;
  Mistake place_;
};

std::string unless_zero(Measure value) {
  return value == 0 ? "" : value.to_string();
}

std::string unless_standard(std::uint64_t value, std::uint64_t standard) {
  return value == standard ? "" : std::to_string(value);
}

}  // namespace

std::variant<Task, Mistake> interpret(const Draft& draft) {
  return Interpreter(draft).run();
}

std::vector<Row> rows_of(const StripJob& job) {
  std::vector<Row> rows;
  rows.reserve(job.items.size());
  for (const Item& item : job.items) {
    rows.push_back({item.label, job.linear() ? size_text(job, item) : item.width.to_string(),
                    job.linear() ? "" : item.height.to_string(), std::to_string(item.quantity),
                    item.may_rotate, unless_zero(item.depth)});
  }
  return rows;
}

Form form_of(const StripJob& job, const Settings& settings) {
  const Settings standard;
  return {unless_zero(job.width),
          unless_zero(job.kerf),
          unless_zero(job.margin),
          settings.seconds ? rounded(*settings.seconds, 6) : "",
          unless_standard(settings.seed, standard.seed),
          unless_standard(settings.work, standard.work),
          unless_standard(settings.workers, standard.workers),
          settings.method,
          settings.parameters,
          job.problem,
          unless_zero(job.depth)};
}

std::string as_plain_text(const Draft& draft) {
  const bool solid = draft.form.problem == Problem::kBoxes;
  const bool linear = is_linear(draft.form.problem);
  std::string lines;
  std::size_t count = 0;
  for (const Row& row : draft.rows) {
    if (row.blank()) continue;
    ++count;
    lines += row.width;
    if (!linear) lines += 'x' + (solid ? row.depth + 'x' : "") + row.height;
    const std::string quantity = row.quantity.empty() ? "1" : row.quantity;
    if (linear || quantity != "1") lines += '*' + quantity;
    if (!row.label.empty()) lines += ' ' + printable(row.label);
    lines += '\n';
  }
  return std::to_string(count) + '\n' + draft.form.width + (solid ? ' ' + draft.form.depth : "") +
         '\n' + lines;
}

std::string sentence(std::string message) {
  if (!message.empty() && 'a' <= message[0] && message[0] <= 'z') message[0] += 'A' - 'a';
  return message + '.';
}

}  // namespace packproof::ui
