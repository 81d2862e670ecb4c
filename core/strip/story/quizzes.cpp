#include "core/strip/story/quizzes.hpp"

#include <algorithm>
#include <array>
#include <optional>
#include <utility>

#include "core/engine/portable_math.hpp"
#include "core/model/matrices.hpp"
#include "core/strip/bounds/quick_bounds.hpp"
#include "core/strip/reduce/normal_patterns.hpp"
#include "core/text/text.hpp"

namespace packproof {
namespace {

/// With each piece's size under its letter.
Panel sized(Panel panel) {
  for (Mark& mark : panel.marks) {
    if (!mark.text.empty())
      mark.text += '\n' + rounded(mark.width, 0) + "×" + rounded(mark.height, 0);
  }
  return panel;
}

Panel before_last(const QuizSetter& setter, Layout layout) {
  Piece last = layout.back();
  layout.pop_back();
  last.x = kQuizWidth - setter.instance().types[last.type].width;
  last.y = height_of(setter.instance(), layout) + 1;
  layout.push_back(last);
  return sized(setter.illustrator().layout(layout, 0, true));
}

std::optional<Quiz> optimum_quiz(QuizSetter& setter) {
  const Incumbent best = setter.run("auto");
  if (setter.run("nfdh").height() == best.height()) return std::nullopt;
  return setter.ask(
      "The strip is 10 wide, and nothing may turn. What is the least height for these items?",
      setter.illustrator().items(), best.height(), "This layout is proven optimal.",
      setter.script().whole(best.layout()));
}

std::optional<Quiz> levels_quiz(QuizSetter& setter) {
  return setter.by_method(
      "ffdh",
      "The strip is 10 wide. Tallest first, each onto the lowest level with room: "
      "how high does it end?");
}

std::optional<Quiz> bottom_left_quiz(QuizSetter& setter) {
  const Layout layout = setter.run("bl").layout();
  if (layout.back().y == 0) return std::nullopt;
  return setter.ask(
      capitalised(setter.illustrator().name(layout.back().type)) +
          " falls from the top right and slides left, until it is stuck. At what height "
          "does its bottom edge rest?",
      before_last(setter, layout), layout.back().y, "It falls and slides in turn, to here.",
      setter.illustrator().layout(layout, 0, true));
}

std::optional<Quiz> gap_quiz(QuizSetter& setter) {
  Layout layout = setter.run("skyline").layout();
  layout.pop_back();
  std::array<Length, kQuizWidth> tops{};
  for (const Piece& piece : layout) {
    for (Length x = piece.x; x < right_of(setter.instance(), piece); ++x)
      tops[x] = std::max(tops[x], top_of(setter.instance(), piece));
  }
  const auto low = std::min_element(tops.cbegin(), tops.cend());
  const Length width =
      std::find_if(low, tops.cend(), [&](Length top) { return top != *low; }) - low;
  if (*low == 0) return std::nullopt;
  Panel shown = sized(setter.illustrator().layout(layout, 0));
  Panel marked = shown;
  marked.marks.push_back(setter.illustrator().box({low - tops.cbegin(), *low, width, 0},
                                                  Ink::kAccent, Mark::Shape::kOutline));
  return setter.ask(
      "The strip is 10 wide. How wide is the gap that the skyline rule looks at next?",
      std::move(shown), width,
      "It is the lowest stretch of the skyline, and the leftmost of those.", std::move(marked));
}

std::optional<Quiz> bounds_quiz(QuizSetter& setter) {
  const Length area = area_bound(setter.instance()).height;
  const Length tallest = tallest_item_bound(setter.instance()).height;
  return setter.ask(
      "The strip is 10 wide. What is the best bound that the area and the tallest item give?",
      setter.illustrator().items(), std::max(area, tallest),
      "The area is " + grouped(static_cast<std::uint64_t>(setter.instance().total_area())) +
          ", which needs " + grouped(area) + ". The tallest item is " + grouped(tallest) +
          ". Both hold, so take the greater.",
      setter.illustrator().items());
}

std::optional<Quiz> rounding_quiz(QuizSetter& setter) {
  Length halves = 0;
  for (const ItemType& type : setter.instance().types)
    halves += (type.width > 6 ? 2 : Length{type.width >= 4}) * type.height * type.count;
  const auto bound = ceil_div<Length>(halves, 2);
  if (bound <= area_bound(setter.instance()).height || bound > setter.run("auto").height() ||
      std::any_of(setter.instance().types.begin(), setter.instance().types.end(),
                  [](auto& type) { return type.width == 6; }))
    return std::nullopt;
  return setter.ask(
      "The strip is 10 wide. Count a width over 6 as the whole strip, 4 or 5 as half of it, and "
      "less as nothing. What bound does that give?",
      setter.illustrator().items(), bound,
      "No row can count as more than one strip. The heights, so weighted, add up to " +
          rounded(static_cast<double>(halves) / 2, 1) + ". The area alone gives " +
          grouped(area_bound(setter.instance()).height) + '.',
      setter.illustrator().items());
}

std::optional<Quiz> reductions_quiz(QuizSetter& setter) {
  const ItemType& widest = setter.instance().types.back();
  std::vector<ItemType> others(setter.instance().types.begin(), setter.instance().types.end() - 1);
  Allowance allowance = kNormalPatternAllowance;
  const Length beside =
      size_sums(others, {Axis::kAcross, kQuizWidth - widest.width}, allowance)->largest();
  if (widest.count > 1 || widest.width + beside == kQuizWidth) return std::nullopt;
  return setter.ask("The strip is 10 wide. To what width can " +
                        setter.illustrator().name(static_cast<std::uint32_t>(others.size())) +
                        " be widened, without losing any layout?",
                    setter.illustrator().items(), kQuizWidth - beside,
                    "The others can fill at most " + grouped(beside) +
                        " beside it, so the rest of its row is lost anyway.",
                    setter.illustrator().items());
}

std::optional<Quiz> annealing_quiz(QuizSetter& setter) {
  const Length worse = setter.random().between(1, 3);
  const double temperature = std::array{0.5, 1.0, 2.0, 5.0, 20.0}[setter.random().below(5)];
  const double chance = 100 * portable_exp(-static_cast<double>(worse) / temperature);
  const auto after = static_cast<float>(10 + worse);
  const Panel move{"",
                   18,
                   13,
                   {{Mark::Shape::kBox, Ink::kGood, 0, 0, 8, 10, "Now\nheight 10"},
                    {Mark::Shape::kBox, Ink::kAccent, 10, 0, 8, after,
                     "After the swap\nheight " + grouped(10 + worse)}}};
  Quiz quiz{{"At temperature " + rounded(temperature, 1) + ", a swap would raise the height by " +
                 grouped(worse) + ". How likely is it to be kept?",
             {move}},
            {"Under 10%", "10% to 50%", "50% to 90%", "Over 90%"}};
  quiz.right = std::size_t{chance >= 10} + std::size_t{chance >= 50} + std::size_t{chance >= 90};
  quiz.explanation = {"The chance is exp(−" + grouped(worse) + " / " + rounded(temperature, 1) +
                          "), about " + rounded(chance, 0) + "%. The hotter, the more is forgiven.",
                      quiz.step.panels};
  return quiz;
}

std::optional<Quiz> parents_quiz(QuizSetter& setter) {
  std::vector<Incumbent> three;
  for (const char* order : {"width", "height", "area"})
    three.push_back(setter.run("bl", {{"order", order}}));
  setter.random().shuffle(three);
  Quiz quiz{
      {"Three orders of a generation were packed. Which is the most likely to be drawn as a "
       "parent?",
       {}}};
  for (const Incumbent& one : three)
    setter.script().ceiling = std::max(setter.script().ceiling, one.height());
  for (std::size_t index = 0; index < three.size(); ++index) {
    if (index > 0 && three[index].height() == three[quiz.right].height()) return std::nullopt;
    if (three[index].height() < three[quiz.right].height()) quiz.right = index;
    quiz.answers.push_back("Order " + std::to_string(index + 1));
    quiz.step.panels.push_back(
        setter.illustrator().layout(three[index].layout(), setter.script().ceiling));
    quiz.step.panels.back().title = quiz.answers.back();
    quiz.explanation.panels.push_back(
        setter.script().whole(three[index].layout(), quiz.answers.back()));
  }
  quiz.explanation.sentence =
      "The lowest layout is the fittest. The others still have a chance, which keeps variety.";
  return quiz;
}

std::optional<Quiz> reserve_quiz(QuizSetter& setter) {
  const Incumbent known = setter.run("nfdh");
  const Length spare =
      kQuizWidth * (known.height() - 1) - static_cast<Length>(setter.instance().total_area());
  if (spare < 1) return std::nullopt;
  return setter.ask(
      "The strip is 10 wide, the items have an area of " +
          grouped(static_cast<std::uint64_t>(setter.instance().total_area())) +
          ", and this layout is the best so far. How much may a branch waste before it is cut?",
      setter.script().whole(known.layout()), spare,
      "To be of use it must end by " + grouped(known.height() - 1) + ". That leaves 10 × " +
          grouped(known.height() - 1) + ", less the items' area.",
      setter.script().whole(known.layout()));
}

std::optional<Quiz> matrix_quiz(QuizSetter& setter) {
  const Layout layout = setter.run("blf").layout();
  const Plan plan = setter.scaling().to_plan(layout);
  const PackingMatrix rows = packing_matrices(setter.scaling().job(), plan)[0];
  const std::size_t row = setter.random().below(rows.rows.size());
  const std::uint32_t type = setter.scaling().type_of(plan.placements[row].item);
  const auto ones = static_cast<Length>(rows.rows[row].second - rows.rows[row].first);
  if (ones < 2 || setter.instance().types[type].count > 1) return std::nullopt;
  Panel cut = setter.illustrator().layout(layout, 0);
  for (const Piece& piece : layout)
    cut.marks.push_back(
        setter.illustrator().level(top_of(setter.instance(), piece), Ink::kAccent, ""));
  return setter.ask(
      "Cut this layout across at every item's top edge. How many 1s are in the row of item " +
          setter.illustrator().letter(type) + " in that matrix?",
      setter.illustrator().layout(layout, 0), ones, "It has a 1 for each band that it crosses.",
      std::move(cut));
}

std::optional<Quiz> slices_quiz(QuizSetter& setter) {
  const Incumbent best = setter.run("contiguous");
  const Slicing& slicing = best.findings().slicing;
  if (slicing.height == area_bound(setter.instance()).height) return std::nullopt;
  return setter.ask(
      "The strip is 10 wide. Slices may slide sideways, but each item keeps its rows together. "
      "What is the least height then?",
      setter.illustrator().items(), slicing.height,
      "A search through all slicings finds none lower than this.",
      setter.illustrator().slices(slicing.pieces, 0));
}

constexpr std::array<QuizKind, 12> kQuizzes{{
    {"optimum", optimum_quiz, 4},
    {"levels", levels_quiz, 5},
    {"bottom-left", bottom_left_quiz, 5},
    {"gap", gap_quiz, 5},
    {"bounds", bounds_quiz, 4},
    {"rounding", rounding_quiz, 4},
    {"reductions", reductions_quiz, 4, 3},
    {"annealing", annealing_quiz, 4},
    {"parents", parents_quiz, 8},
    {"reserve", reserve_quiz, 5},
    {"matrix", matrix_quiz, 5},
    {"slices", slices_quiz, 4},
}};

}  // namespace

std::span<const QuizKind> strip_quizzes() {
  return kQuizzes;
}

}  // namespace packproof
