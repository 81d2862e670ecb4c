#pragma once

#include <cstdint>
#include <map>
#include <memory>
#include <optional>
#include <string>
#include <string_view>

#include "core/engine/incumbent.hpp"
#include "core/engine/random.hpp"
#include "core/story/script.hpp"
#include "core/story/stories.hpp"

namespace packproof {

/// Of the strip or the bins in every question.
constexpr Length kQuizWidth = 10;

/// One small instance, and the means to ask about it.
class QuizSetter {
 public:
  QuizSetter(Random& random, Job job, const Solvers& solvers, const Stories& stories);

  [[nodiscard]] Random& random() const { return *random_; }
  [[nodiscard]] const Scaling& scaling() const { return scaling_; }
  [[nodiscard]] const StripInstance& instance() const { return scaling_.instance(); }
  [[nodiscard]] const Illustrator& illustrator() const { return *illustrator_; }
  [[nodiscard]] Script& script() { return script_; }

  /// Runs a method to its end.
  Incumbent run(const char* method, std::map<std::string, std::string> parameters = {});

  /// Offers four numbers in a row, the right one among them.
  Quiz ask(std::string question, Panel picture, Length answer, std::string why, Panel proof);

  /// Asks for the value that a method reaches.
  Quiz by_method(const char* method, std::string question);

 private:
  Random* random_;
  const Solvers* solvers_;
  Scaling scaling_;
  std::unique_ptr<Illustrator> illustrator_;
  Script script_;
};

struct QuizKind {
  std::string_view name;
  /// Nothing if the question comes out dull on this instance.
  std::optional<Quiz> (*ask)(QuizSetter&);
  int items;
  Length narrowest = 2;
};

/// Makes a small random instance of the problem, and a question on it that the solver answers.
[[nodiscard]] Quiz make_quiz(const QuizKind& kind, const Problem& problem, const Solvers& solvers,
                             const Stories& stories, std::uint64_t seed);

}  // namespace packproof
