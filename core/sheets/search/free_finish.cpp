#include "core/sheets/search/free_finish.hpp"

#include <algorithm>
#include <cstddef>
#include <utility>

#include "core/sheets/search/excerpt.hpp"

namespace packproof {
namespace {

constexpr std::int32_t kMostWaiting = 3;
constexpr std::size_t kMostPiecesInBeam = 150;
constexpr std::size_t kRemembered = std::size_t{1} << 16U;
constexpr double kFinishShare = 0.5;
constexpr std::size_t kBeamWidthPerPiece = 2;

}  // namespace

FreeFinish::FreeFinish(const StripInstance& instance, std::uint64_t seed)
    : instance_(&instance), random_(seed), beam_(instance.stock), tried_(kRemembered) {}

std::optional<SheetLayout> FreeFinish::operator()(const RuinRecreate& search, Work& clock) {
  std::int32_t waiting = 0;
  for (const RuinRecreate::Waiting& some : search.waiting()) waiting += some.count;
  if (waiting > kMostWaiting ||
      static_cast<double>(own_work_) > kFinishShare * static_cast<double>(clock))
    return std::nullopt;
  const Work before = clock;
  const std::vector<CutTree>& sheets = search.sheets();
  std::vector<std::pair<std::size_t, Layout>> repacked;
  const auto place = [&](std::uint32_t type) {
    const auto area = static_cast<double>(instance_->types[type].area());
    clock += sheets.size() / 2;
    for (std::size_t index = 0; index < sheets.size(); ++index) {
      const CutTree& sheet = sheets[index];
      const StockSize& size = instance_->stock[sheet.stock()];
      const double room = (1 + 1e-9 - sheet.fill()) * static_cast<double>(size.width * size.height);
      if (!sheet.is_open() || room < area || !size.holds(instance_->types[type]) ||
          std::any_of(repacked.begin(), repacked.end(),
                      [&](const auto& one) { return one.first == index; }))
        continue;
      if (const Layout& layout = with_piece(sheet, type, clock); !layout.empty()) {
        repacked.emplace_back(index, layout);
        return true;
      }
    }
    return false;
  };
  bool placed = true;
  for (const RuinRecreate::Waiting& some : search.waiting()) {
    for (std::int32_t copy = 0; copy < some.count; ++copy) placed = placed && place(some.type);
  }
  own_work_ += clock - before;
  if (!placed) return std::nullopt;
  SheetLayout layout;
  for (const CutTree& sheet : sheets) layout.push_back({sheet.stock(), sheet.layout()});
  for (auto& [index, pieces] : repacked) layout[index].pieces = std::move(pieces);
  return layout;
}

const Layout& FreeFinish::with_piece(const CutTree& sheet, std::uint32_t type, Work& clock) {
  pieces_.assign(1, type);
  for (const CutTree::Node& node : sheet.nodes()) {
    if (node.type != CutTree::kRow) pieces_.push_back(node.type);
  }
  std::uint64_t key = mix_bits(~std::uint64_t{sheet.stock()});
  for (const std::uint32_t piece : pieces_) key += mix_bits(piece + 1);
  clock += 2 + pieces_.size();
  Tried& tried = tried_[key % kRemembered];
  if (std::exchange(tried.key, key) == key) return tried.layout;
  tried.layout.clear();
  if (pieces_.size() < kLeastPinwheel || pieces_.size() > kMostPiecesInBeam) return tried.layout;
  const Excerpt excerpt(*instance_, pieces_);
  if (auto layout = beam_(excerpt.instance.types, instance_->stock[sheet.stock()],
                          kBeamWidthPerPiece * pieces_.size(), random_, clock))
    tried.layout = excerpt.out_of(std::move(*layout));
  return tried.layout;
}

}  // namespace packproof
