#include "core/story/quiz.hpp"

#include <algorithm>
#include <utility>

#include "core/engine/solver.hpp"

namespace packproof {

QuizSetter::QuizSetter(Random& random, Job job, const Solvers& solvers, const Stories& stories)
    : random_(&random),
      solvers_(&solvers),
      scaling_(std::move(job)),
      illustrator_(stories.illustrator(scaling_)),
      script_(*illustrator_, {}) {}

Incumbent QuizSetter::run(const char* method, std::map<std::string, std::string> parameters) {
  Solver solver(scaling_, *solvers_, {method, std::move(parameters)});
  while (!solver.finished()) solver.step();
  script_.bound = solver.incumbent().lower_bound();
  return solver.incumbent();
}

Quiz QuizSetter::ask(std::string question, Panel picture, Length answer, std::string why,
                     Panel proof) {
  const Length first = std::max<Length>(1, answer - random_->between(0, 3));
  Quiz quiz{{std::move(question), {std::move(picture)}}};
  for (Length option = first; option < first + 4; ++option)
    quiz.answers.push_back(std::to_string(option));
  quiz.right = static_cast<std::size_t>(answer - first);
  quiz.explanation = {std::move(why), {std::move(proof)}};
  return quiz;
}

Quiz QuizSetter::by_method(const char* method, std::string question) {
  const Incumbent end = run(method);
  return ask(std::move(question), illustrator_->items(), end.height(),
             "This is what the method does.", script_.whole(end.layout()));
}

Quiz make_quiz(const QuizKind& kind, const Problem& problem, const Solvers& solvers,
               const Stories& stories, std::uint64_t seed) {
  Random random(seed);
  while (true) {
    Job job{&problem, kQuizWidth};
    for (int left = kind.items; left > 0; --left) {
      job.items.push_back({random.between(kind.narrowest, 8)});
      if (problem.has_size_on(Axis::kAlong)) job.items.back().height = random.between(2, 6);
    }
    QuizSetter setter(random, std::move(job), solvers, stories);
    if (setter.scaling().step(Axis::kAcross) != 1 || setter.scaling().step(Axis::kAlong) != 1)
      continue;
    if (auto quiz = kind.ask(setter)) return std::move(*quiz);
  }
}

}  // namespace packproof
