#pragma once

#include <algorithm>
#include <cstddef>
#include <string>
#include <vector>

#include "core/import/options.hpp"
#include "core/io/document.hpp"

namespace packproof::ui {

/// A file or a paste on its way in.
struct Incoming {
  std::string bytes;
  std::string name;  ///< Empty for a paste.
  ReadOptions options;
  bool checked = false;  ///< The user looks it over, also while nothing is in doubt.
};

/// What the import screen shows of a list that is in doubt.
struct Question {
  struct Answer {
    Choice choice;
    std::string preview;  ///< The first items, read that way.
  };

  Incoming incoming;
  TableReport table = {};    ///< Those rows come first that are bad or that the user has changed.
  std::string text = {};     ///< What is in doubt or wrong; empty if nothing is.
  std::string excerpt = {};  ///< The first lines as they are, if they are text but no table.
  std::vector<Answer> answers = {};
  std::string totals = {};  ///< Of what could be read.
  bool can_accept = false;

  [[nodiscard]] std::size_t column_count() const {
    return std::max<std::size_t>(1, table.columns.size());
  }
  [[nodiscard]] std::string heading(std::size_t column) const;
  [[nodiscard]] std::string role_title(std::size_t column) const;

  // Each gives what to read next.
  /// A role that only one column can have is exchanged with that column.
  [[nodiscard]] Incoming with_role(std::size_t column, Role role) const;
  [[nodiscard]] Incoming with_cell(std::size_t line, std::size_t column, std::string typed) const;
  [[nodiscard]] Incoming with_line_toggled(std::size_t line) const;
  [[nodiscard]] Incoming without_bad_rows() const;
};

[[nodiscard]] Question question_about(Incoming incoming, TableReport table, const Ambiguity& doubt);
[[nodiscard]] Question question_about(Incoming incoming, TableReport table,
                                      const Document& document);
[[nodiscard]] Question question_about(Incoming incoming, TableReport table,
                                      const InputError& error);

/// The reason of the first; or nothing.
[[nodiscard]] std::string first_bad_row(const TableReport& table);

/// "part", "stock", or why it is neither.
[[nodiscard]] std::string fate_text(const RowReport& row);

struct RoleChoice {
  Role role;
  const char* title;
  const char* about = "";
};

/// Those that can be right for the problem.
[[nodiscard]] std::vector<RoleChoice> role_choices(const Problem& problem);

}  // namespace packproof::ui
