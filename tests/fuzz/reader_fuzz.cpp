// The libFuzzer target for the readers and links. scripts/fuzz runs it; the unit tests call it too.

#include "tests/fuzz/reader_fuzz.hpp"

#include <array>
#include <cstdlib>
#include <string_view>

#include "core/export/lists.hpp"
#include "core/import/reader.hpp"
#include "core/io/claim.hpp"
#include "core/io/link.hpp"
#include "core/model/checker.hpp"
#include "core/text/bytes.hpp"
#include "core/text/text.hpp"

namespace packproof {
namespace {

/// What is read is valid UTF-8, and comes back the same from a link and from a project.
void read_and_write(std::string_view bytes, const ReadOptions& options) {
  Document document;
  try {
    document = read_document(bytes, options);
    validate(document);
  } catch (const InputError& error) {
    if (!is_utf8(error.what())) std::abort();
    return;
  }
  if (document.plan) static_cast<void>(find_fault(document.job, *document.plan));
  if (read_link(write_link(document.job, {}, nullptr)).job != document.job) std::abort();
  if (read_document(write_project(document.job, {}, nullptr)).job != document.job) std::abort();
}

}  // namespace
}  // namespace packproof

/// The last byte chooses the options.
int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  using namespace packproof;
  if (size == 0) return 0;
  const unsigned choice = data[size - 1];
  const std::string_view bytes(reinterpret_cast<const char*>(data), size - 1);
  ReadOptions options{problems()[choice % problems().size()]};
  options.interactive = options.pasted = (choice & 4U) != 0;
  if ((choice & 16U) != 0)
    options.width = Amount{1000, (choice & 8U) != 0 ? Unit::kNone : Unit::kInch};
  TableReport report;
  constexpr std::array kFormats = {"plain", "cgcut", "pairs", "table"};
  switch (choice >> 5U) {
    case 1:  // The checksum would stop nearly every change short of the parser.
      read_and_write(((choice & 1U) != 0 ? "#v=1&d=" : "#v=3&d=") + seal(bytes), {});
      return 0;
    case 2:
      options.columns = "label,width,height,quantity";
      break;
    case 3:
      options.format = kFormats[choice / 4 % 4];
      break;
    case 4:
      try {
        Job job{problem_rows()[choice % problem_rows().size()], 9, {{2, 3}}};
        if (job.problem->cutting.from_stock) job.stock = {{9, job.problem->has_one_size() ? 0 : 9}};
        static_cast<void>(find_fault(job, read_claim(bytes, job).plan));
      } catch (const InputError&) {
        return 0;
      }
      break;
    case 5:
      options.stock = {{{2000}, {options.problem->has_one_size() ? 0 : 3000}}};
      break;
    case 6:
      options.report = &report;
      options.amendments = {{{{2, 1}, "7"}}, {3}};
      options.by_material = options.problem->listings.paper.is_cut;
      break;
    default:
      break;
  }
  read_and_write(bytes, options);
  return 0;
}
