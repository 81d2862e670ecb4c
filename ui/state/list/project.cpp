#include "ui/state/list/project.hpp"

#include <algorithm>
#include <vector>

#include "core/io/result_text.hpp"
#include "core/model/input_error.hpp"
#include "core/text/text.hpp"
#include "core/text/writing.hpp"
#include "ui/state/list/solution.hpp"

namespace packproof::ui {
namespace {

/// About two lines of the list on a phone.
constexpr std::size_t kMostLabels = 8;

std::string first_labels(const Draft& draft) {
  const bool labelled = std::any_of(draft.rows.begin(), draft.rows.end(),
                                    [](const Row& row) { return !trim(row.label).empty(); });
  std::vector<std::string> seen;
  std::string text;
  for (const Row& row : draft.rows) {
    if (row.blank()) continue;
    const std::string word =
        clean_name(labelled ? row.label : sizes_text(row, *draft.form.problem, " × "));
    if (word.empty() || std::find(seen.begin(), seen.end(), word) != seen.end()) continue;
    if (seen.size() == kMostLabels) return text + ", …";
    // Without the mark, labels that run from the right would change places.
    text += (seen.empty() ? "" : ", ") + word;
    if (has_right_to_left(word)) text += kLeftToRightMark;
    seen.push_back(word);
  }
  return text;
}

}  // namespace

std::string clean_name(std::string_view text) {
  std::string name;
  text = trim(text);
  for (std::size_t count = 0; count < kMostNameCharacters && !text.empty(); ++count) {
    if (const auto character = take_character(text)) {
      append_utf8(name, *character);
    } else {
      text.remove_prefix(1);
    }
  }
  return std::string(trim(printable(name)));
}

std::string name_from_file(std::string_view file) {
  const std::string name = clean_name(file.substr(0, file.rfind('.')));
  return name.empty() ? std::string(kUntitled) : name;
}

std::string file_name(std::string_view name, std::string_view extension) {
  // File systems allow 255 bytes, and a browser adds " (1)" to a name that is taken.
  constexpr std::size_t kMostBytes = 200;
  constexpr std::string_view kForbidden = "/\\:*?\"<>|";
  std::string stem = clean_name(name.substr(0, kMostBytes));
  std::replace_if(
      stem.begin(), stem.end(),
      [&](char letter) { return kForbidden.find(letter) != std::string_view::npos; }, '-');
  stem.erase(0, stem.find_first_not_of(". "));
  stem.erase(stem.find_last_not_of(". ") + 1);
  return (stem.empty() ? std::string(kUntitled) : stem) + '.' + std::string(extension);
}

ProjectSummary summarise(const Draft& draft, const Solution* solution) {
  ProjectSummary summary{first_labels(draft), draft.form.problem->words.title};
  if (solution == nullptr) {
    summary.about += draft.rows.empty() ? ", no items yet." : ", unfinished.";
    return summary;
  }
  summary.about += ", " + counted(solution->scaling().instance().piece_count(), "piece") + '.';
  if (const auto& result = solution->result()) {
    summary.about += ' ' + result_value_text(*result) + '.';
    // 0 stands for no layout, which any other may replace; and a plan from offcuts may cost 0.
    constexpr double kNextToNothing = 1e-30;
    if (result->complete()) summary.height = std::max(kNextToNothing, result->value().to_double());
  }
  return summary;
}

}  // namespace packproof::ui
