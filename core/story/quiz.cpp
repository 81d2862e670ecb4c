#include "core/story/quiz.hpp"

#include <algorithm>
#include <array>
#include <optional>
#include <utility>

#include "core/engine/random.hpp"
#include "core/model/input_error.hpp"
#include "core/model/matrices.hpp"
#include "core/solve/solver.hpp"
#include "core/story/script.hpp"
#include "core/strip/bounds/quick_bounds.hpp"
#include "core/strip/reduce/normal_patterns.hpp"
#include "core/text/text.hpp"

namespace packproof {
namespace {

constexpr Length kWidth = 10;

/// One instance, and the means to ask about it. A question that comes out dull is given up.
class Setter {
 public:
  Setter(Random& random, Job job)
      : random_(&random),
        scaling_(std::move(job)),
        illustrator_(scaling_),
        script_(illustrator_, {}) {}

  using Asked = std::optional<Quiz>;

  [[nodiscard]] bool on_unit_grid() const {
    return scaling_.step(Axis::kAcross) == 1 && scaling_.step(Axis::kAlong) == 1;
  }

  Asked optimum() {
    const Incumbent best = run("auto");
    if (run("nfdh").height() == best.height()) return std::nullopt;
    return ask(
        "The strip is 10 wide, and nothing may turn. What is the least height for these items?",
        illustrator_.items(), best.height(), "This layout is proven optimal.",
        script_.whole(best.layout()));
  }

  Asked levels() {
    return by_method("ffdh",
                     "The strip is 10 wide. Tallest first, each onto the lowest level with room: "
                     "how high does it end?");
  }
  Asked bins() {
    return by_method("ffd",
                     "Bins hold 10. Largest first, each into the first bin with room: how many "
                     "bins does it take?");
  }

  Asked bottom_left() {
    const Layout layout = run("bl").layout();
    if (layout.back().y == 0) return std::nullopt;
    return ask(capital(illustrator_.name(layout.back().type)) +
                   " falls from the top right and slides left, until it is stuck. At what height "
                   "does its bottom edge rest?",
               before_last(layout), layout.back().y, "It falls and slides in turn, to here.",
               illustrator_.layout(layout, 0, true));
  }

  Asked gap() {
    Layout layout = run("skyline").layout();
    layout.pop_back();
    std::array<Length, kWidth> tops{};
    for (const Piece& piece : layout) {
      for (Length x = piece.x; x < right_of(instance(), piece); ++x)
        tops[x] = std::max(tops[x], top_of(instance(), piece));
    }
    const auto low = std::min_element(tops.cbegin(), tops.cend());
    const Length width =
        std::find_if(low, tops.cend(), [&](Length top) { return top != *low; }) - low;
    if (*low == 0) return std::nullopt;
    Panel shown = sized(illustrator_.layout(layout, 0));
    Panel marked = shown;
    marked.marks.push_back(illustrator_.box({low - tops.cbegin(), *low, width, 0}, Ink::kAccent,
                                            Mark::Shape::kOutline));
    return ask("The strip is 10 wide. How wide is the gap that the skyline rule looks at next?",
               std::move(shown), width,
               "It is the lowest stretch of the skyline, and the leftmost of those.",
               std::move(marked));
  }

  Asked bounds() {
    const Length area = area_bound(instance()).height;
    const Length tallest = tallest_item_bound(instance()).height;
    return ask(
        "The strip is 10 wide. What is the best bound that the area and the tallest item give?",
        illustrator_.items(), std::max(area, tallest),
        "The area is " + grouped(static_cast<std::uint64_t>(instance().total_area())) +
            ", which needs " + grouped(area) + ". The tallest item is " + grouped(tallest) +
            ". Both hold, so take the greater.",
        illustrator_.items());
  }

  Asked rounding() {
    Length halves = 0;
    for (const ItemType& type : instance().types)
      halves += (type.width > 6 ? 2 : Length{type.width >= 4}) * type.height * type.count;
    const auto bound = ceil_div<Length>(halves, 2);
    if (bound <= area_bound(instance()).height || bound > run("auto").height() ||
        std::any_of(instance().types.begin(), instance().types.end(),
                    [](auto& type) { return type.width == 6; }))
      return std::nullopt;
    return ask(
        "The strip is 10 wide. Count a width over 6 as the whole strip, 4 or 5 as half of it, and "
        "less as nothing. What bound does that give?",
        illustrator_.items(), bound,
        "No row can count as more than one strip. The heights, so weighted, add up to " +
            rounded(static_cast<double>(halves) / 2, 1) + ". The area alone gives " +
            grouped(area_bound(instance()).height) + '.',
        illustrator_.items());
  }

  Asked reductions() {
    const ItemType& widest = instance().types.back();
    std::vector<ItemType> others(instance().types.begin(), instance().types.end() - 1);
    Allowance allowance = kNormalPatternAllowance;
    const Length beside =
        size_sums(others, {Axis::kAcross, kWidth - widest.width}, allowance)->largest();
    if (widest.count > 1 || widest.width + beside == kWidth) return std::nullopt;
    return ask("The strip is 10 wide. To what width can " +
                   illustrator_.name(static_cast<std::uint32_t>(others.size())) +
                   " be widened, without losing any layout?",
               illustrator_.items(), kWidth - beside,
               "The others can fill at most " + grouped(beside) +
                   " beside it, so the rest of its row is lost anyway.",
               illustrator_.items());
  }

  Asked annealing() {
    const Length worse = random_->between(1, 3);
    const double temperature = std::array{0.5, 1.0, 2.0, 5.0, 20.0}[random_->below(5)];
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
                            "), about " + rounded(chance, 0) +
                            "%. The hotter, the more is forgiven.",
                        quiz.step.panels};
    return quiz;
  }

  Asked parents() {
    std::vector<Incumbent> three;
    for (const char* order : {"width", "height", "area"})
      three.push_back(run("bl", {{"order", order}}));
    random_->shuffle(three);
    Quiz quiz{
        {"Three orders of a generation were packed. Which is the most likely to be drawn as a "
         "parent?",
         {}}};
    for (const Incumbent& one : three) script_.ceiling = std::max(script_.ceiling, one.height());
    for (std::size_t index = 0; index < three.size(); ++index) {
      if (index > 0 && three[index].height() == three[quiz.right].height()) return std::nullopt;
      if (three[index].height() < three[quiz.right].height()) quiz.right = index;
      quiz.answers.push_back("Order " + std::to_string(index + 1));
      quiz.step.panels.push_back(illustrator_.layout(three[index].layout(), script_.ceiling));
      quiz.step.panels.back().title = quiz.answers.back();
      quiz.explanation.panels.push_back(script_.whole(three[index].layout(), quiz.answers.back()));
    }
    quiz.explanation.sentence =
        "The lowest layout is the fittest. The others still have a chance, which keeps variety.";
    return quiz;
  }

  Asked reserve() {
    const Incumbent known = run("nfdh");
    const Length spare =
        kWidth * (known.height() - 1) - static_cast<Length>(instance().total_area());
    if (spare < 1) return std::nullopt;
    return ask(
        "The strip is 10 wide, the items have an area of " +
            grouped(static_cast<std::uint64_t>(instance().total_area())) +
            ", and this layout is the best so far. How much may a branch waste before it is cut?",
        script_.whole(known.layout()), spare,
        "To be of use it must end by " + grouped(known.height() - 1) + ". That leaves 10 × " +
            grouped(known.height() - 1) + ", less the items' area.",
        script_.whole(known.layout()));
  }

  Asked matrix() {
    const Layout layout = run("blf").layout();
    const Plan plan = scaling_.to_plan(layout);
    const PackingMatrix rows = packing_matrices(scaling_.job(), plan)[0];
    const std::size_t row = random_->below(rows.rows.size());
    const std::uint32_t type = scaling_.type_of(plan.placements[row].item);
    const auto ones = static_cast<Length>(rows.rows[row].second - rows.rows[row].first);
    if (ones < 2 || instance().types[type].count > 1) return std::nullopt;
    Panel cut = illustrator_.layout(layout, 0);
    for (const Piece& piece : layout)
      cut.marks.push_back(illustrator_.level(top_of(instance(), piece), Ink::kAccent, ""));
    return ask(
        "Cut this layout across at every item's top edge. How many 1s are in the row of item " +
            illustrator_.letter(type) + " in that matrix?",
        illustrator_.layout(layout, 0), ones, "It has a 1 for each band that it crosses.",
        std::move(cut));
  }

  Asked slices() {
    const Incumbent best = run("contiguous");
    const Slicing& slicing = best.findings().slicing;
    if (slicing.height == area_bound(instance()).height) return std::nullopt;
    return ask(
        "The strip is 10 wide. Slices may slide sideways, but each item keeps its rows together. "
        "What is the least height then?",
        illustrator_.items(), slicing.height,
        "A search through all slicings finds none lower than this.",
        illustrator_.slices(slicing.pieces, 0));
  }

 private:
  [[nodiscard]] const StripInstance& instance() const { return scaling_.instance(); }

  static std::string capital(std::string text) {
    text[0] += 'A' - 'a';
    return text;
  }

  Incumbent run(const char* method, std::map<std::string, std::string> parameters = {}) {
    Solver solver(instance(), {method, std::move(parameters)});
    while (!solver.finished()) solver.step();
    script_.bound = solver.incumbent().lower_bound();
    return solver.incumbent();
  }

  /// With each piece's size under its letter.
  [[nodiscard]] Panel sized(Panel panel) const {
    for (Mark& mark : panel.marks) {
      if (!mark.text.empty())
        mark.text += '\n' + rounded(mark.width, 0) + "×" + rounded(mark.height, 0);
    }
    return panel;
  }

  [[nodiscard]] Panel before_last(Layout layout) const {
    Piece last = layout.back();
    layout.pop_back();
    last.x = kWidth - instance().types[last.type].width;
    last.y = height_of(instance(), layout) + 1;
    layout.push_back(last);
    return sized(illustrator_.layout(layout, 0, true));
  }

  Asked by_method(const char* method, std::string question) {
    const Incumbent end = run(method);
    return ask(std::move(question), illustrator_.items(), end.height(),
               "This is what the method does.", script_.whole(end.layout()));
  }

  /// Four numbers in a row, the right one among them.
  Quiz ask(std::string question, Panel picture, Length answer, std::string why, Panel proof) {
    const Length first = std::max<Length>(1, answer - random_->between(0, 3));
    Quiz quiz{{std::move(question), {std::move(picture)}}};
    for (Length option = first; option < first + 4; ++option)
      quiz.answers.push_back(std::to_string(option));
    quiz.right = static_cast<std::size_t>(answer - first);
    quiz.explanation = {std::move(why), {std::move(proof)}};
    return quiz;
  }

  Random* random_;
  Scaling scaling_;
  Illustrator illustrator_;
  Script script_;
};

struct Kind {
  std::string_view name;
  Setter::Asked (Setter::*ask)();
  int items;
  Length narrowest = 2;
};

constexpr std::array<Kind, 13> kKinds{{{"optimum", &Setter::optimum, 4},
                                       {"levels", &Setter::levels, 5},
                                       {"bottom-left", &Setter::bottom_left, 5},
                                       {"gap", &Setter::gap, 5},
                                       {"bounds", &Setter::bounds, 4},
                                       {"rounding", &Setter::rounding, 4},
                                       {"reductions", &Setter::reductions, 4, 3},
                                       {"annealing", &Setter::annealing, 4},
                                       {"parents", &Setter::parents, 8},
                                       {"reserve", &Setter::reserve, 5},
                                       {"matrix", &Setter::matrix, 5},
                                       {"slices", &Setter::slices, 4},
                                       {"bins", &Setter::bins, 8}}};

}  // namespace

Quiz make_quiz(std::string_view kind, std::uint64_t seed) {
  const auto known =
      std::find_if(kKinds.begin(), kKinds.end(), [&](const Kind& one) { return one.name == kind; });
  if (known == kKinds.end()) throw InputError("there is no check " + in_quotes(kind));
  Random random(seed);
  while (true) {
    Job job{kWidth, {}, 0, 0, kind == "bins" ? Problem::kBins : Problem::kStrip};
    for (int left = known->items; left > 0; --left) {
      const Length width = random.between(known->narrowest, 8);
      job.items.push_back({width, job.linear() ? 1 : random.between(2, 6)});
    }
    Setter setter(random, std::move(job));
    if (auto quiz = setter.on_unit_grid() ? (setter.*known->ask)() : std::nullopt)
      return std::move(*quiz);
  }
}

}  // namespace packproof
