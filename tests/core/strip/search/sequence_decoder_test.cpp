#include "core/strip/search/sequence_decoder.hpp"

#include "tests/support/jobs.hpp"

namespace packproof {

TEST_CASE_TEMPLATE("resuming after a swap gives what a whole decode gives", T, std::int16_t,
                   std::int64_t) {
  constexpr double kNoLimit = std::numeric_limits<double>::infinity();
  Random random(14);
  for (const bool rotation : {false, true}) {
    const Scaling scaling(test::random_job(random, 25, 20, 9, rotation));
    const auto height = static_cast<Length>(scaling.instance().total_area() / 20);
    SequenceDecoder<T> resumed(fit_query(scaling.instance(), height, false));
    resumed.set_height(height);
    SequenceDecoder<T> whole = resumed;
    const auto decode = [&](SequenceDecoder<T>& decoder, std::size_t shared) {
      decoder.begin(shared, kNoLimit);
      while (!decoder.done()) decoder.advance(40);
      decoder.accept();
    };
    decode(resumed, 0);
    int unchanged = 0;
    for (int move = 0; move < 1000; ++move) {
      const auto a = static_cast<std::uint32_t>(random.below(whole.slots()));
      const auto b = static_cast<std::uint32_t>(random.below(whole.slots()));
      whole.swap(a, b);
      decode(whole, 0);
      resumed.swap(a, b);
      const auto change = resumed.first_change(a, b);
      if (change) decode(resumed, *change);
      unchanged += change ? 0 : 1;
      REQUIRE(resumed.accepted_layout() == whole.accepted_layout());

      Area placed = 0;
      for (const Piece& piece : whole.accepted_layout())
        placed += scaling.instance().types[piece.type].area();
      REQUIRE(whole.left_out() == static_cast<double>(scaling.instance().total_area() - placed));
    }
    CHECK(unchanged > 0);
  }
}

}  // namespace packproof
