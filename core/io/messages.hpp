#pragma once

#include "core/model/findings.hpp"
#include "core/model/instance.hpp"
#include "core/text/bytes.hpp"

namespace packproof {

// What the workers of one release tell one another and the page, as bytes. Never stored.

void write_layout(ByteWriter& out, const Layout& layout);
[[nodiscard]] Layout read_layout(ByteReader& in, const StripInstance& instance);
void write_findings(ByteWriter& out, const Findings& findings);
[[nodiscard]] Findings read_findings(ByteReader& in, const StripInstance& instance);

}  // namespace packproof
