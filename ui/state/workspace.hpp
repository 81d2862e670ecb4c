#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <string_view>

#include "core/io/document.hpp"
#include "ui/state/editor.hpp"
#include "ui/state/host.hpp"
#include "ui/state/question.hpp"
#include "ui/state/search.hpp"
#include "ui/state/solution.hpp"

namespace packproof::ui {

/// A message to the user. An error stays until it is dismissed or the user moves on.
struct Notice {
  std::string text;
  bool error = false;
  double since = 0;
  bool offers_project = false;  ///< It has a button that saves one.

  /// How long one that is no error stays: long enough to read.
  [[nodiscard]] double seconds() const { return 4 + static_cast<double>(text.size()) / 20; }
};

/// The state of the Solve screen and all that can be done to it. It knows nothing of drawing.
class Workspace {
 public:
  explicit Workspace(Host& host) : host_(&host), search_(host) { reinterpret(); }

  [[nodiscard]] Host& host() const { return *host_; }
  [[nodiscard]] const Editor& editor() const { return editor_; }
  [[nodiscard]] const Draft& draft() const { return editor_.draft(); }
  [[nodiscard]] const Search& search() const { return search_; }

  /// Why the draft cannot be solved, if it cannot.
  [[nodiscard]] const std::optional<Mistake>& mistake() const { return mistake_; }

  /// What to show: the draft's solution, or after an edit the last one that had a layout. May be
  /// null, and may have no result yet.
  [[nodiscard]] const Solution* shown() const;

  /// Whether `shown` is from before the last edit.
  [[nodiscard]] bool outdated() const { return shown() != current_.get(); }

  /// Counts the lists that were opened, so that a view can start afresh for each.
  [[nodiscard]] unsigned openings() const { return openings_; }

  // Editing. A change ends the search, and keeps the layout if it is still one that
  // the method could stand by.
  void edit(Edit edit, unsigned typing_in = 0);
  void end_typing() { editor_.end_typing(); }
  void undo();
  void redo();

  // Opening. Each is one undo step. Input that cannot be read changes nothing and returns false.
  bool open_link(std::string_view link);
  bool open_example(std::string_view link);
  void open_generated(StripJob job);

  /// `bins_file` is that of a PackingSolver instance, or empty.
  bool open_file(std::string_view bytes, const std::string& name, std::string_view bins_file = {});

  /// Like a file, but bare rows are added to a list of the user's own.
  bool paste(std::string_view text);

  /// Set while a file or a paste can be read in several ways. Nothing changes until it is answered.
  [[nodiscard]] const std::optional<Question>& question() const { return question_; }
  void answer(std::optional<std::size_t> choice);

  [[nodiscard]] std::string saved_work() const;
  bool restore(std::string_view saved);

  // Searching.
  [[nodiscard]] bool can_solve() const;
  void solve();
  void solve_if_unsolved();
  void stop();

  /// Drops the layout and searches from nothing.
  void restart();
  void on_layout(std::string_view bytes);
  void on_findings(std::string_view bytes);
  void on_progress(std::uint64_t work, double seconds) { search_.on_progress(work, seconds); }
  void on_search_end(bool can_go_on);
  void on_search_failure(const std::string& cause);

  void share();

  /// By a name in kExports.
  [[nodiscard]] bool can_export(std::string_view name) const;
  void export_as(std::string_view name);

  [[nodiscard]] const std::optional<Notice>& notice() const { return notice_; }
  void notify(std::string text, bool error);
  void dismiss_notice() { notice_.reset(); }

  /// The notice, if any, and the state in a sentence.
  [[nodiscard]] std::string status() const;

  /// The JSON of the result on screen; empty before the first layout.
  [[nodiscard]] std::string result_json() const;

 private:
  [[nodiscard]] Editor::SharedResult current_result() const;
  void reinterpret();
  void after_report();
  void after_edit(const Editor::SharedResult& candidate);
  void open(const Document& document, bool append);
  [[nodiscard]] ReadOptions read_options() const;
  bool take_in(Incoming incoming);
  void refuse(const std::string& cause);

  Host* host_;
  Editor editor_;
  Search search_;
  std::optional<Mistake> mistake_;
  std::unique_ptr<Solution> current_;
  std::unique_ptr<Solution> previous_;
  std::optional<Notice> notice_;
  std::optional<Question> question_;
  unsigned openings_ = 0;
  bool is_example_ = false;
};

}  // namespace packproof::ui
