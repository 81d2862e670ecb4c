#include "ui/state/list/editor.hpp"

#include <algorithm>
#include <iterator>
#include <utility>

namespace packproof::ui {

void Editor::apply(Edit edit, SharedResult result, unsigned typing_in) {
  Edit inverse = perform(std::move(edit));
  if (typing_in == 0 || typing_in != typing_in_) {
    undos_.push_back({std::move(inverse), std::move(result)});
    forget_oldest();
  }
  typing_in_ = typing_in;
  redos_.clear();
}

unsigned Editor::next_revision() {
  static unsigned last = 0;
  return ++last;
}

Edit Editor::perform(Edit edit) {
  revision_ = next_revision();
  std::vector<Row>& rows = draft_.rows;
  const auto first = rows.begin() + static_cast<std::ptrdiff_t>(edit.first);
  const auto last = first + static_cast<std::ptrdiff_t>(edit.count);
  Edit inverse{std::exchange(draft_.form, std::move(edit.form)),
               edit.first,
               edit.rows.size(),
               {std::make_move_iterator(first), std::make_move_iterator(last)}};
  if (edit.count == edit.rows.size()) {
    std::move(edit.rows.begin(), edit.rows.end(), first);
  } else {
    rows.insert(rows.erase(first, last), std::make_move_iterator(edit.rows.begin()),
                std::make_move_iterator(edit.rows.end()));
  }
  return inverse;
}

Editor::SharedResult Editor::travel(std::deque<Step>& from, std::deque<Step>& to,
                                    SharedResult result) {
  if (from.empty()) return result;
  end_typing();
  Step step = std::move(from.back());
  from.pop_back();
  to.push_back({perform(std::move(step.edit)), std::move(result)});
  return std::move(step.result);
}

/// Bounds the memory of the history. The last step always stays.
void Editor::forget_oldest() {
  constexpr std::size_t kMostRecords = 2'000'000;
  constexpr std::size_t kRecordsPerStep = 2'000;
  std::size_t records = 0;
  for (std::size_t kept = 0; kept < undos_.size(); ++kept) {
    const Step& step = undos_[undos_.size() - 1 - kept];
    records += kRecordsPerStep + step.edit.rows.size() +
               (step.result ? step.result->plan().placements.size() : 0);
    if (records > kMostRecords && kept > 0) {
      undos_.erase(undos_.begin(), undos_.end() - static_cast<std::ptrdiff_t>(kept));
      return;
    }
  }
}

}  // namespace packproof::ui
