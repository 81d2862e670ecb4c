#include "ui/state/saw/rack.hpp"

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <utility>

#include "core/io/link.hpp"
#include "core/io/stock_terms.hpp"
#include "core/model/cut_sizes.hpp"
#include "core/model/input_error.hpp"
#include "core/model/materials.hpp"
#include "core/text/text.hpp"
#include "ui/state/list/saved_work.hpp"
#include "ui/state/page/memory.hpp"

namespace packproof::ui {
namespace {

struct Rack {
  Unit unit = Unit::kNone;  ///< Of its bare numbers.
  std::vector<StockRow> rows = {};
};

std::string shelf_for(const Form& form) {
  return form.problem->has_one_size() ? "bars" : "sheets";
}

/// Says the unit after bare sizes where the new one is another, and drops it where it is that.
void convert(Rack& rack, Unit unit) {
  const std::string from = ' ' + std::string(name_of(rack.unit));
  const std::string to = ' ' + std::string(name_of(unit));
  for (StockRow& row : rack.rows) {
    for (std::string* size : {&row.width, &row.height}) {
      if (rack.unit != Unit::kNone && !size->empty() &&
          size->find_first_not_of("0123456789.,/ ") == std::string::npos)
        *size += from;
      if (size->ends_with(to)) size->resize(size->size() - to.size());
    }
  }
}

Rack load(Host& host, const Form& form) {
  const std::string sealed = recall(host, "stock")[shelf_for(form)];
  if (sealed.empty()) return {};
  const std::string bytes = unseal(sealed);
  ByteReader in(bytes);
  Rack rack{static_cast<Unit>(in.number_up_to(kUnitNames.size() - 1))};
  rack.rows = read_stock_rows(in);
  if (form.unit == Unit::kNone) return rack;
  convert(rack, form.unit);
  return {form.unit, std::move(rack.rows)};
}

bool store(Host& host, const Form& form, const Rack& rack) {
  ByteWriter out;
  out.number(static_cast<std::uint64_t>(rack.unit));
  write_stock_rows(out, rack.rows);
  return remember(host, "stock", shelf_for(form), seal(out.bytes()));
}

/// The row that differs at most in its count, and has one.
StockRow* counted_like(std::vector<StockRow>& rows, const StockRow& like) {
  for (StockRow& row : rows) {
    if (!trim(row.count).empty() && row.width == like.width && row.height == like.height &&
        row.price == like.price && row.fixed == like.fixed &&
        same_material(row.material, like.material))
      return &row;
  }
  return nullptr;
}

void add_to(StockRow& row, std::int64_t more) {
  row.count = std::to_string(std::max<std::int64_t>(0, parse_stock_count(trim(row.count)) + more));
}

void add(std::vector<StockRow>& rows, StockRow row) {
  if (StockRow* same = counted_like(rows, row)) return add_to(*same, parse_stock_count(row.count));
  rows.push_back(std::move(row));
}

}  // namespace

std::vector<StockRow> rack_for(Host& host, const Form& form) {
  return load(host, form).rows;
}

bool take_rack(Host& host, Form& form) {
  Rack rack = load(host, form);
  if (rack.rows.empty()) return false;
  form.stock() = std::move(rack.rows);
  form.unit = rack.unit;
  return true;
}

bool store_rack(Host& host, const Form& form) {
  Rack rack{form.unit, form.stock()};
  std::erase(rack.rows, StockRow());
  return store(host, form, rack);
}

std::vector<StockRow> offcuts_of(const Solution& solution, Measure least) {
  const Job& job = solution.job();
  const Plan& plan = solution.result()->plan();
  std::vector<StockRow> rows;
  if (job.problem->has_one_size()) {
    std::vector<Measure> ends(plan.sheets.size());
    for (const Placement& piece : plan.placements) {
      Measure& end = ends[static_cast<std::size_t>(piece.bin)];
      end = std::max(end, piece.x + piece.width + job.kerf);
    }
    for (std::size_t index = 0; index < ends.size(); ++index) {
      const Sheet& bar = plan.sheets[index];
      const Measure left = job.stock[bar.stock].width - ends[index];
      if (left > 0 && left >= least)
        add(rows,
            {left.to_exact_string(), "", std::to_string(bar.count), "0", material_of(job, bar)});
    }
    return rows;
  }
  for (const Sheet& sheet : plan.sheets) {
    for (Rectangle offcut : sheet.sawing.offcuts) {
      if (std::min(offcut.width, offcut.height) < least || rows.size() > kMaxStockSizes) continue;
      if (job.lengthwise && grain_axis(job) == Axis::kAcross)
        std::swap(offcut.width, offcut.height);
      add(rows, {offcut.width.to_exact_string(), offcut.height.to_exact_string(),
                 std::to_string(sheet.count), "0", material_of(job, sheet), job.lengthwise});
    }
  }
  return rows;
}

std::string fingerprint(const Solution& solution) {
  // FNV-1a.
  std::uint64_t hash = 0xCBF29CE484222325;
  for (const char letter : write_link(solution.job(), {}, &solution.result()->plan()))
    hash = (hash ^ static_cast<unsigned char>(letter)) * 0x100000001B3;
  return std::to_string(hash);
}

bool is_booked(Host& host, const Solution& solution) {
  return recall(host, "cutting").contains("booked " + fingerprint(solution));
}

void book(Host& host, const Form& form, const Solution& solution, Measure least) {
  Form own = form;
  own.unit = solution.job().unit;
  Rack rack = load(host, own);
  if (rack.rows.empty()) rack = {own.unit, form.stock()};
  std::erase(rack.rows, StockRow());
  for (const Sheet& sheet : solution.result()->plan().sheets) {
    StockRow* row = sheet.stock < form.stock().size()
                        ? counted_like(rack.rows, form.stock()[sheet.stock])
                        : nullptr;
    if (row != nullptr) add_to(*row, -sheet.count);
  }
  std::erase_if(rack.rows,
                [](const StockRow& row) { return row.count == "0" && row.price == "0"; });
  for (StockRow& offcut : offcuts_of(solution, least)) add(rack.rows, std::move(offcut));
  if (rack.rows.size() > kMaxStockSizes)
    throw InputError("your stock would pass the limit of 100 sizes; keep only larger offcuts");
  if (!store(host, form, rack))
    throw InputError("this browser does not let the page keep your stock");
  remember(host, "cutting", "booked " + fingerprint(solution), "");
}

}  // namespace packproof::ui
