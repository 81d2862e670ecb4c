#include <algorithm>
#include <filesystem>
#include <map>

#include "core/import/reader.hpp"
#include "core/text/text.hpp"
#include "tests/fuzz/reader_fuzz.hpp"
#include "tests/support/jobs.hpp"

namespace packproof {
namespace {

/// Such as "unit=mm decimal=comma".
ReadOptions options_of(std::string_view text) {
  ReadOptions options;
  while (!text.empty()) {
    std::string_view value = take_word(text);
    const std::string_view name = take_until(value, '=');
    REQUIRE(options.set(name, value));
  }
  return options;
}

/// "3 of 60 × 40 shelf; …", then the unit.
std::string meaning_of(std::string_view bytes, std::string_view options = "") {
  const Job job = read_document(bytes, options_of(options)).job;
  std::string text;
  for (const Item& item : job.items) {
    text += (text.empty() ? "" : "; ") +
            (item.quantity > 1 ? std::to_string(item.quantity) + " of " : "") +
            size_text(job, item) + (item.label.empty() ? "" : ' ' + item.label) +
            (item.may_rotate ? " (turns)" : "");
  }
  return job.unit == Unit::kNone ? text : text + " [" + std::string(name_of(job.unit)) + ']';
}

std::vector<std::string> sample_lists() {
  std::vector<std::string> names;
  for (const auto& entry : std::filesystem::directory_iterator("tests/samples/lists"))
    names.push_back(entry.path().filename().string());
  std::sort(names.begin(), names.end());
  return names;
}

}  // namespace

TEST_CASE("every benchmark layout gives the same instance") {
  int files = 0;
  for (const std::string& name : sample_lists()) {
    if (name.starts_with("small")) continue;
    CAPTURE(name);
    const bool bins = name.starts_with("bins");
    const Job job =
        read_document(test::sample_bytes("lists/" + name), options_of(bins ? "problem=bins" : ""))
            .job;
    const Job expected =
        test::job_of(bins ? "problem=bins&width=10&items=7,5,3*2" : "width=10&items=3x4*2,5x2,7x6");
    CHECK(Scaling(job).instance() == Scaling(expected).instance());
    CHECK(job.width == 10);
    ++files;
  }
  CHECK(files == 20);
  CHECK(bins_file_for("a/small_items.csv") == "a/small_bins.csv");
  ReadOptions options;
  take_bins_file(test::sample_bytes("lists/small_bins.csv"), options);
  CHECK(options.width->value == 10);
}

TEST_CASE("of many instances, a command takes the first and says so, and the app asks") {
  for (const char* name :
       {"strip-classes.2bp", "strip-categories.txt", "bins-binpack.txt", "bins-named.bpp"}) {
    const std::string bytes = test::sample_bytes(std::string("lists/") + name);
    CHECK_SAYS(read_document(bytes).notes.at(0), "holds 2 instances; this is the first");
    CHECK(meaning_of(bytes, "instance=2").starts_with("9"));
    CHECK_REFUSES(meaning_of(bytes, "instance=3"), "no number 3");
    CHECK_THROWS_AS(static_cast<void>(read_document(bytes, {.interactive = true})), Ambiguity);
  }
}

TEST_CASE("one table reads the same however it was saved") {
  for (const char* table : {
           "name,width,height,qty\nside,600.5,400,3\n\"top, left\",1200,550,1\n",
           "Cutting list\n\nQTY;Length;Width;Label;\n3;400;600,5;side;\n\n1;550;1200;top, "
           "left;\n;;;;\n",
           "sep=;\nLabel;W;H;Count\nside;600,50;400;3 pcs\ntop, left;1 "
           "200;550,0;\nTotal;1800,5;950;4\n",
           "No.\tPart name\tCut width\tCut height\tEdge "
           "width\tQty.\n1\tside\t6.005e2\t400\t2\t3.0\n2\ttop, left\t1,200\t550\t2\t1\n\nPrinted "
           "on Monday\n",
           "№;Наименование;Ширина;Высота;Кол-во, шт\n1;side;600,5;400;3\n2;top, left;1.200;550;1\n",
           "НАЗВА\tДОВЖИНА\tШИРИНА\tК-ть\nside\t400\t600,5\t3\ntop, left\t550\t1200\t1\n",
           "| Name | Size | Quantity |\n|---|---|---|\n| side | 600 1/2 x 400 | 3 |\n| top, left | "
           "1200×550 | 1 |\n",
           "side\t600.5\t400\t3\ntop, left\t1200\t550\t1\n",
           "3, 600.5, 400, side\n1, 1200, 550, \"top, left\"\n",
           "```\n3 × 600.5x400 side\n1200 x 550 top, left\n```\n",
           "My parts\n1. side: 600½ x 400, 3 pcs\n2. top, left 1200х550\n",
       }) {
    CAPTURE(table);
    CHECK(meaning_of(table) == "3 of 600.5 × 400 side; 1200 × 550 top, left");
  }
}

TEST_CASE("Windows code pages are told apart by their words, and the choice is reported") {
  const std::string cyrillic =
      "\xD8\xE8\xF0\xE8\xED\xE0;\xC2\xFB\xF1\xEE\xF2\xE0;name\n3;4;\xEF\xEE\xEB\xEA\xE0\n";
  CHECK(meaning_of(cyrillic) == "3 × 4 полка");
  CHECK_SAYS(read_document(cyrillic).notes.at(0), "windows-1251");
  CHECK(meaning_of("3\xD7"
                   "4\xBD \xE9tag\xE8re\n") == "3 × 4.5 étagère");
  CHECK(meaning_of("3x4 p\xF3\xB3ka\n", "encoding=cp1250") == "3 × 4 półka");
  CHECK_REFUSES(meaning_of("3x4 \xBB\xA8\xBD\xF3\xB0\xEB\n"), "give --encoding");
}

TEST_CASE("typed lines") {
  const std::map<std::string, std::string> lines = {
      {"600x400", "600 × 400"},
      {"600*400", "600 × 400"},
      {"3 × 60x40 shelf", "3 of 60 × 40 shelf"},
      {"3x 60x40", "3 of 60 × 40"},
      {"3 60x40", "3 of 60 × 40"},
      {"60x40 x3", "3 of 60 × 40"},
      {"60x40*3 2nd shelf", "3 of 60 × 40 2nd shelf"},
      {"60x40 2 doors", "60 × 40 2 doors"},
      {"3 pcs 60x40", "3 of 60 × 40"},
      {"Shelf 2: 60x40 (3 шт)", "3 of 60 × 40 Shelf 2"},
      {"60x40 main M8", "60 × 40 main M8"},
      {"10 1/2 x 10½", "10.5 × 10.5"},
      {"10-1/3 3/4", "10 1/3 × 0.75"},
      {"12,5x7", "12.5 × 7"},
      {"3' 2\" x 10 1/2\"", "38 × 10.5 [in]"},
      {"3'-2 1/2\"x2'", "38.5 × 24 [in]"},
      {"12.5 x 30 cm door", "12.5 × 30 door [cm]"},
      {"1.2mx30cm", "120 × 30 [cm]"},
      {"1in x 5мм", "25.4 × 5 [mm]"},
  };
  for (const auto& [line, meaning] : lines) CHECK(meaning_of(line) == meaning);
  CHECK(meaning_of("2 x 3x4x5 crate", "problem=boxes") == "2 of 3 × 4 × 5 crate");
  CHECK(meaning_of("4 x 600 mm rail\n1200*2\npost 2.5 m\n600x4", "problem=bins unit=mm") ==
        "4 of 600 rail; 2 of 1200; 2500 post; 4 of 600 [mm]");
}

TEST_CASE("where the content cannot decide, the message names the option, and the option works") {
  struct Case {
    const char* text;
    const char* option;
    const char* answer;
    const char* meaning;
  };
  for (const Case& given : {
           Case{"60x40x3", "--columns", "columns=width,height,quantity", "3 of 60 × 40"},
           Case{"5,4,3\n2,6,4\n", "--columns", "columns=quantity,width,height",
                "5 of 4 × 3; 2 of 6 × 4"},
           Case{"w,h\n\"1,200\",5\n", "--decimal", "decimal=point", "1200 × 5"},
           Case{"w;h\n1.200;5\n", "--decimal", "decimal=point", "1.2 × 5"},
           Case{"length,width,height\n9,8,1\n", "--problem boxes", "columns=height,width,skip",
                "8 × 9"},
           Case{"length,qty\n9,8\n", "--problem bins", "problem=bins", "8 of 9"},
           Case{"2\n10\n3\n4\n", "--problem bins", "problem=bins", "3; 4"},
           Case{"1\n9 9\n3 4 5\n", "--format gcut", "format=gcut", "4 × 3"},
           Case{"3x4 cm\n5x6 in\n7x8", "--unit", "unit=mm", "30 × 40; 127 × 152.4; 7 × 8 [mm]"},
       }) {
    CAPTURE(given.text);
    CHECK_REFUSES(meaning_of(given.text), given.option);
    CHECK(meaning_of(given.text, given.answer) == given.meaning);
  }
  CHECK_REFUSES(meaning_of("3x4", "width=48 kerf=3mm"), "--unit");
}

TEST_CASE("units come from headings and options, and rotation can be locked per item") {
  CHECK(meaning_of("Width (cm),\"Height, mm\"\n3,40\n") == "30 × 40 [mm]");
  CHECK(meaning_of("w,h\nin,in\n3,4\n") == "3 × 4 [in]");
  const Job job = read_document("60x40 cm", options_of("width=1.2m kerf=1/8in")).job;
  CHECK((job.width == 120 && job.kerf == Measure::parse("0.3175")));
  CHECK(meaning_of("w,h,rotate\n1,2,no\n3,4,\n5,6,да\n", "rotate") ==
        "1 × 2; 3 × 4 (turns); 5 × 6 (turns)");
  CHECK(meaning_of("w,h,locked\n1,2,x\n3,4,0\n") == "1 × 2; 3 × 4 (turns)");
}

TEST_CASE("no cut or changed file crashes the reader") {
  Random random(61);
  for (const std::string& name : sample_lists()) {
    const std::string whole = test::sample_bytes("lists/" + name);
    for (int round = 0; round < 60; ++round) {
      std::string bytes = round % 2 == 0 ? whole.substr(0, random.below(whole.size())) : whole;
      if (!bytes.empty()) bytes[random.below(bytes.size())] = "0,;x/\"\n .-"[round % 10];
      bytes += static_cast<char>(random.below(256));
      CHECK(LLVMFuzzerTestOneInput(reinterpret_cast<const std::uint8_t*>(bytes.data()),
                                   bytes.size()) == 0);
    }
  }
}

}  // namespace packproof
