#include <string>
#include <vector>

#include "core/import/reader.hpp"
#include "core/io/edges.hpp"
#include "core/model/cut_sizes.hpp"
#include "tests/support/jobs.hpp"

namespace packproof {
namespace {

Document cut_list(const std::string& text, const ReadOptions& options = {}) {
  return read_document(text, options);
}

/// "WIDTHxHEIGHT*QUANTITY", with r if it may turn, and the material after a colon.
std::string parts_of(const std::string& text) {
  std::string parts;
  for (const Item& item : cut_list(text, {.rotate = true}).job.items) {
    parts += (parts.empty() ? "" : " ") + item.width.to_string() + 'x' + item.height.to_string() +
             '*' + std::to_string(item.quantity) + (item.may_rotate ? "r" : "") +
             (item.material.empty() ? "" : ':' + item.material);
  }
  return parts;
}

}  // namespace

TEST_CASE("headings of nine languages give the same list") {
  for (const std::string headings :
       {"Part;Length;Width;Qty;Material;Grain", "Деталь;Длина;Ширина;Кол-во;Материал;Текстура",
        "Назва;Довжина;Ширина;К-ть;Матеріал;Волокно",
        "Bauteil;Länge;Breite;Stück;Werkstoff;Maserung",
        "Nom;Longueur;Largeur;Nombre;Matière;Sens du fil",
        "Nombre;Largo;Ancho;Cantidad;Material;Veta",
        "Nome;Lunghezza;Larghezza;Quantità;Materiale;Venatura",
        "Peça;Comprimento;Largura;Qtde;Material;Veio",
        "Nazwa;Długość;Szerokość;Ilość;Materiał;Słoje"}) {
    CAPTURE(headings);
    CHECK(parts_of(headings + "\na;700;300;2;oak;1\nb;500;200;3;ash;0\n") ==
          "300x700*2:oak 200x500*3r:ash");
  }
}

TEST_CASE("the surest heading wins, and a legend does not change it") {
  CHECK(parts_of("Hole length,Length,Width,Qty per unit,Total qty\n5,700,300,2,8\n") ==
        "300x700*8r");
  CHECK(parts_of("Length,Width,Length (raw),Width (raw)\n700,300,710,310\n") == "310x710*1r");
  CHECK(parts_of("Length,Width,Can rotate (0=No / 1=Yes)\n700,300,0\n~50,20,1\n") ==
        "300x700*1 20x50*1r");
}

TEST_CASE("a title may begin with a number, and a unit stand in wide brackets") {
  const Job job = cut_list("Part,Length（mm）,Width（mm）\n600 base unit,,\nSide,700,300\n").job;
  CHECK((job.items.size() == 1 && job.unit == Unit::kMillimetre));
}

TEST_CASE("grain is a word, a letter or a sign, and across turns the part") {
  CHECK(parts_of("L,W,Grain\n7,3,along\n7,3,↔\n7,3,none\n7,3,V\n7,3,\n") ==
        "3x7*1 7x3*1 3x7*1r 3x7*1 3x7*1r");
  CHECK_REFUSES(cut_list("L,W,Grain\n7,3,yes\n7,3,oaken\n"), "line 3: the grain \"oaken\"");
}

TEST_CASE("a thickness parts a material only where it differs") {
  CHECK(parts_of("L;W;Material;Thickness\n7;3;ply;18\n7;3;ply;18,0\n7;3;ply;6\n7;3;oak;20\n") ==
        "3x7*1r:ply 18 3x7*1r:ply 18 3x7*1r:ply 6 3x7*1r:oak");
}

TEST_CASE("rows that are no parts are passed over and counted, and stock becomes stock") {
  const Document read = cut_list(
      "Type,Name,Length,Width,Qty,Enabled,Price\n,Cabinet,,,,,\npart,a,700,300,2,yes,\npart,b,700,"
      "300,0,yes,\n"
      "part,c,700,300,1,no,\nedge "
      "band,d,900,22,1,yes,\nstock,e,2440,1220,5,yes,$48.50\n,Total,,,3,,\n",
      {.problem = &kSheets});
  CHECK(read.job.items.size() == 1);
  CHECK(read.job.stock == std::vector<Stock>{{1220, 2440, 5, Measure::fraction(97, 2)}});
  std::string notes;
  for (const std::string& note : read.notes) notes += note;
  for (const char* reason : {"(a title): line 2", "(zero): line 4", "(switched off): line 5",
                             "(a band): line 6", "(a total): line 8"})
    CHECK_SAYS(notes, reason);
}

TEST_CASE("stock may stand under a title of its own, before or after the parts") {
  for (const char* text : {"Stock\nLength,Width\n90,80\nParts\nLength,Width\n7,3\n",
                           "Length,Width\n7,3\nStock sheets\n90,80\n"})
    CHECK(parts_of(text) == "3x7*1r");
  CHECK(parts_of("Sheets\nLength,Width\n7,3\n") == "3x7*1r");
}

TEST_CASE("edges are known by their words in other languages") {
  const auto edges = [](const std::string& text) {
    return edges_text(cut_list(text).job.items[0].edges);
  };
  CHECK(edges("Длина;Ширина;Кромка по длине;Кромка по ширине\n7;3;2;1\n") == "HHW");
  CHECK(edges("Comprimento;Largura;Fita C1;Fita C2;Fita L1;Fita L2\n7;3;x;;x;x\n") == "HWW");
}

TEST_CASE("labels of bars that look like sections are a warning") {
  const Document read =
      cut_list("Item,Description,Length\n1,Tube 40x40,9\n2,Tube 60x40,8\n3,Tube 40x40,7\n",
               {.problem = &kBins});
  CHECK(read.job.items[0].label == "Tube 40x40");
  REQUIRE(read.warnings.size() == 1);
  CHECK_SAYS(read.warnings[0], "could be the material");
}

TEST_CASE("an unused column warns if it could change the answer") {
  const auto warning = [](const std::string& cells) {
    const Document read = cut_list("Length,Width,Xyz\n" + cells);
    return read.warnings.empty() ? "" : read.warnings.front();
  };
  CHECK_SAYS(warning("7,3,4\n8,3,2\n"), "could be the quantity");
  CHECK_SAYS(warning("7,3,yes\n8,3,no\n"), "says yes or no");
  CHECK_SAYS(warning("7,3,p\n8,3,p\n9,3,q\n"), "could be a material");
  CHECK(warning("7,3,p\n8,3,q\n").empty());
}

TEST_CASE("a length follows the sheet's long side, whichever way the stock is typed") {
  for (const char* stock : {"1220x2440", "2440x1220", "2440x1220,1000x2100"}) {
    ReadOptions options{.problem = &kSheets};
    options.set("stock", stock);
    const Job job = cut_list("Length,Width\n2000,300\n", options).job;
    for (const Stock& sheet : job.stock)
      CHECK((sheet.width > sheet.height) == (job.items[0].width == 2000));
    CHECK(as_listed(job).items[0].height == 2000);
  }
}

TEST_CASE("bands are listed by their finished length, and come off the cut size") {
  ReadOptions options;
  options.set("band-thickness", "2");
  const Job job =
      cut_list("Length,Width,Qty,Edge L1,Edge L2,Edge W1\n700,300,2,oak,oak,abs\n", options).job;
  CHECK((job.items[0].width == 296 && job.items[0].height == 698));
  const std::vector<BandLength> bands = band_lengths(job);
  REQUIRE(bands.size() == 2);
  CHECK((bands[0].band == "oak" && bands[0].length == 2800 && bands[1].length == 600));
  CHECK(edges_text(parse_edges("2L 1W")) == "HHW");
  CHECK_REFUSES(parse_edges("LLL"), "not clear");
}

TEST_CASE("with a report a bad row is marked, and can be mended or left out") {
  const std::string text = "Width,Height\n1,2\n3,four\n5,6\n";
  CHECK_REFUSES(cut_list(text), "line 3");
  TableReport report;
  ReadOptions options{.report = &report};
  CHECK(cut_list(text, options).job.items.size() == 2);
  CHECK(report.rows[1].fate == RowReport::Fate::kBad);
  options.amendments = {{{{3, 1}, "4"}}, {4}};
  CHECK(cut_list(text, options).job.items == std::vector<Item>{{1, 2}, {3, 4}});
}

}  // namespace packproof
