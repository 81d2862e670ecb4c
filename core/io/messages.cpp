#include "core/io/messages.hpp"

#include <algorithm>
#include <vector>

namespace packproof {
namespace {

void write_prices(ByteWriter& out, const std::vector<Price>& prices, Length unit) {
  out.number(unit);
  out.number(prices.size());
  for (const Price& price : prices) {
    out.number(price.upright);
    out.number(price.turned);
  }
}

void read_prices(ByteReader& in, std::vector<Price>& prices, Length& unit) {
  unit = in.length();
  prices.resize(in.count());
  for (Price& price : prices) {
    for (std::int32_t* value : {&price.upright, &price.turned})
      *value = static_cast<std::int32_t>(in.number_up_to(INT32_MAX));
  }
}

}  // namespace

void write_layout(ByteWriter& out, const Layout& layout) {
  out.number(layout.size());
  for (const Piece& piece : layout) {
    out.number(2 * std::uint64_t{piece.type} + (piece.rotated ? 1 : 0));
    out.number(piece.x);
    out.number(piece.y);
    out.number(piece.z);
    out.number(piece.stock);
  }
}

Layout read_layout(ByteReader& in, const StripInstance& instance) {
  Layout layout(in.count());
  for (Piece& piece : layout) {
    const std::uint64_t packed = in.number_up_to(2 * instance.types.size() - 1);
    piece.type = static_cast<std::uint32_t>(packed / 2);
    piece.rotated = packed % 2 != 0;
    piece.x = in.length();
    piece.y = in.length();
    piece.z =
        instance.stock.empty() ? in.length() : static_cast<Length>(in.number_up_to(layout.size()));
    piece.stock = static_cast<std::uint16_t>(
        in.number_up_to(std::max<std::size_t>(1, instance.stock.size()) - 1));
  }
  return layout;
}

void write_findings(ByteWriter& out, const Findings& findings) {
  out.number(findings.proofs.size());
  for (const Proof& proof : findings.proofs) {
    out.number(static_cast<std::uint64_t>(proof.argument));
    out.number(proof.height);
    out.number(proof.certificate ? 1 : 0);
    if (!proof.certificate) continue;
    out.number(static_cast<std::uint64_t>(proof.certificate->axis));
    out.number(proof.certificate->height);
    write_prices(out, proof.certificate->prices, proof.certificate->unit);
    write_prices(out, proof.certificate->lane_prices, proof.certificate->lane_unit);
  }
  out.number(findings.by_material.size());
  for (const Length bound : findings.by_material) out.number(bound);
  out.number(findings.slicing.height);
  write_layout(out, findings.slicing.pieces);
}

Findings read_findings(ByteReader& in, const StripInstance& instance) {
  Findings findings{std::vector<Proof>(in.count())};
  for (Proof& proof : findings.proofs) {
    proof.argument = static_cast<Argument>(in.number_up_to(kArgumentNames.size() - 1));
    proof.height = in.length();
    if (!in.flag()) continue;
    Certificate& certificate = proof.certificate.emplace(Certificate{});
    certificate.axis = in.flag() ? Axis::kAlong : Axis::kAcross;
    certificate.height = in.length();
    read_prices(in, certificate.prices, certificate.unit);
    read_prices(in, certificate.lane_prices, certificate.lane_unit);
  }
  findings.by_material.resize(in.number_up_to(instance.material_count()));
  for (Length& bound : findings.by_material) bound = in.length();
  findings.slicing.height = in.length();
  findings.slicing.pieces = read_layout(in, instance);
  return findings;
}

}  // namespace packproof
