#include "core/model/job.hpp"

#include "tests/support/jobs.hpp"

namespace packproof {

using test::job_of;

TEST_CASE("an item that does not fit is named, with the cure") {
  CHECK_REFUSES(validate(job_of("width=256&items=5x5,260x80*4:Top")),
                "item 2 \"Top\" (260 × 80) is wider than the strip (256); allow rotation");
  CHECK_REFUSES(validate(job_of("width=5&items=6x7&rotate=1")), "either way round");
  CHECK_REFUSES(validate(job_of("width=48&items=48x10&margin=1")), "because of the margin");
  CHECK_NOTHROW(validate(job_of("width=256&items=260x80*4&rotate=1")));
  CHECK_NOTHROW(validate(job_of("width=48&items=48x10&kerf=1")));
}

TEST_CASE("jobs that make no sense are refused") {
  CHECK_REFUSES(validate(Job{&kStrip, 0, {{1, 1}}}), "strip width");
  CHECK_REFUSES(validate(Job{&kStrip, 5, {}}), "no items");
  CHECK_REFUSES(validate(Job{&kStrip, 5, {{1, 0}}}), "greater than 0");
  CHECK_REFUSES(validate(Job{&kStrip, 5, {{1, 1, 0}}}), "quantity");
  CHECK_REFUSES(validate(Job{&kStrip, 5, {{1, 1}}, -1}), "kerf");
  CHECK_REFUSES(validate(job_of("width=4&items=1x1&margin=2")), "no room");
}

TEST_CASE("the limits hold exactly") {
  CHECK_NOTHROW(validate(job_of("width=1e12&items=1x1e12*1000000")));
  CHECK_REFUSES(validate(job_of("width=9&items=1x1*1000000,2x2")),
                "item 2 (2 × 2) passes the limit");
  CHECK_REFUSES(validate(job_of("width=1e12&items=1x1,0.5x1")),
                "item 2 (0.5 × 1) needs more than 12 digits");
  CHECK_REFUSES(validate(job_of("width=1000000000001&items=1x1")), "12 digits");
}

}  // namespace packproof
