#include <array>

#include "core/export/formats.hpp"
#include "core/export/lists.hpp"
#include "core/import/reader.hpp"
#include "core/io/claim.hpp"
#include "core/io/link.hpp"
#include "core/model/checker.hpp"
#include "core/text/csv.hpp"
#include "tests/support/jobs.hpp"

namespace packproof {
namespace {

constexpr std::array kLabels = {
    "",     "shelf", "полка №2",    "棚板 🪚", "<script>alert(1)</script>",
    "=1+1", "'=2",   "a, \"b\"; c", "two\nlines",  "%s \\n &amp;"};

/// Any problem, with awkward labels, and sizes in halves, thirds or thousandths.
Job awkward_job(Random& random, int round) {
  Job job = test::tiny_job_of(random, problem_rows()[round % problem_rows().size()], true);
  const std::int64_t parts = std::array{1, 2, 3, 127, 1000}[random.below(5)];
  const auto shrink = [&](Measure& length) {
    length = Measure::fraction(length.numerator(), parts);
  };
  for (Measure* length : {&job.depth, &job.kerf, &job.margin}) shrink(*length);
  if (job.stock.empty() && job.problem->container.front().is_length) shrink(job.width);
  for (Stock& stock : job.stock) {
    for (Measure* number : {&stock.width, &stock.height, &*stock.price}) shrink(*number);
    stock.material = kLabels[random.below(kLabels.size())];
  }
  for (Item& item : job.items) {
    for (const ItemSize& size : job.problem->sizes) shrink(size_on(size.axis, item));
    item.label = kLabels[random.below(kLabels.size())];
  }
  job.unit = static_cast<Unit>(random.below(kUnitNames.size()));
  return job;
}

}  // namespace

TEST_CASE("a project, a link and a result give back what went in") {
  Random random(62);
  for (int round = 0; round < 400; ++round) {
    CAPTURE(round);
    const Job job = awkward_job(random, round);
    Settings settings = test::settings_of("auto", 1, random.bits());
    const Result result = test::solve(job, settings);
    settings.seconds = 0.25;
    for (const std::string& text : {write_project(job, settings, &result.plan()),
                                    write_link(job, settings, &result.plan())}) {
      const Document opened = read_document(text);
      REQUIRE((opened.job == job && opened.settings == settings && opened.plan == result.plan()));
    }
    REQUIRE(find_fault(job, read_claim(test::json_of(job, result), job).plan).value_or("none") ==
            "none");
  }
}

TEST_CASE("the placements read back as a list of the same pieces, labels and unit") {
  Random random(63);
  for (int round = 0; round < 400; ++round) {
    const Job job = awkward_job(random, round);
    const Plan plan = test::solve(job, test::settings_of("auto", 1)).plan();
    const std::string csv = write_placements_csv(job, plan);
    CAPTURE(csv);
    const Job read = read_document(csv, {&job.problem->chosen()}).job;
    REQUIRE(read.unit == job.unit);
    const auto one_by_one = [](std::vector<Item>& list, Item item, std::int64_t count) {
      item.quantity = 1;
      item.may_rotate = false;
      list.insert(list.end(), static_cast<std::size_t>(count), item);
    };
    std::vector<Item> pieces;
    for (const Placement& piece : plan.placements)
      one_by_one(pieces,
                 {piece.width, piece.height, 1, false, job.items[piece.item].label, piece.depth,
                  job.items[piece.item].material},
                 plan.copies_of(piece));
    for (const auto& [item, quantity] : plan.unplaced)
      one_by_one(pieces, job.items[item], quantity);
    std::vector<Item> listed;
    for (const Item& item : read.items) one_by_one(listed, item, item.quantity);
    REQUIRE(std::is_permutation(pieces.begin(), pieces.end(), listed.begin(), listed.end()));
    CHECK(csv.find(",=") == std::string::npos);
  }
}

TEST_CASE("a list survives as a plain file, as a table with shuffled columns, and as typed lines") {
  Random random(64);
  for (int round = 0; round < 300; ++round) {
    Job job = test::random_job(random, 1 + round % 9, 5000, 3000, false);
    CHECK(Scaling(read_document(write_plain_file(job)).job).instance() == Scaling(job).instance());
    std::vector<std::size_t> order = {0, 1, 2, 3};
    random.shuffle(order);
    const auto line = [&](const std::vector<std::string>& cells) {
      return csv_line({cells[order[0]], cells[order[1]], cells[order[2]], cells[order[3]]});
    };
    std::string table = line({"W", "Height", "count", "Name"});
    std::string typed;
    for (Item& item : job.items) {
      item.label = kLabels[1 + random.below(7)];
      item.width = Measure::fraction(item.width.numerator(), 8);
      const std::string quantity = std::to_string(item.quantity);
      table += line({item.width.to_string(), item.height.to_string(), quantity, item.label});
      typed +=
          quantity + " × " + item.width.to_string() + 'x' + item.height.to_string() + " part\n";
    }
    CAPTURE(table);
    CHECK(read_document(table).job.items == job.items);
    for (Item& item : job.items) item.label = "part";
    CHECK(read_document(typed).job.items == job.items);
  }
}

TEST_CASE("a project of version 1 opens whole") {
  const Document project = read_document(test::sample_bytes("project-v1.json"));
  CHECK(project.job == test::job_of("width=10&unit=in&kerf=0.125&rotate=1&items=10/3x4*2:полка"));
  CHECK(project.settings == Settings{"beam", {{"width", "7"}}, 2.5, 0, 9, 1});
  CHECK_FALSE(find_fault(project.job, *project.plan));
}

TEST_CASE("a label stays text in the drawing and the sheet") {
  const Job job = test::job_of("width=9&items=9x4:%3Cscript%3E%22%01");
  for (const char* name : {"a.SVG", "a.html"}) {
    const std::string text = export_format_for(name).write(job, test::solve(job, {}), {});
    CHECK(text.find("<script") == std::string::npos);
    CHECK_SAYS(text, "&#60;script&#62;&#34; ");
  }
  CHECK_REFUSES(export_format_for("plan.pdf"), "end it in .svg");
}

}  // namespace packproof
