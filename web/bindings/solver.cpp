// The module that runs in each Web Worker. web/src/wasm/solver.d.ts describes it to JavaScript.

#include "core/engine/solver.hpp"

#include <emscripten/bind.h>

#include <chrono>
#include <string>
#include <utility>

#include "core/io/link.hpp"
#include "core/io/messages.hpp"
#include "core/model/checker.hpp"
#include "core/model/input_error.hpp"
#include "core/problems/table.hpp"
#include "core/solve/referee.hpp"
#include "core/solve/request.hpp"
#include "core/solve/worker_task.hpp"
#include "web/bindings/byte_array.hpp"

namespace packproof::web {
namespace {

emscripten::val task(const std::string& kind, const std::string& argument,
                     const std::string& input) {
  return copy_of(run_worker_task(kind, argument, input, [] {
    return std::chrono::duration<double>(std::chrono::steady_clock::now().time_since_epoch())
        .count();
  }));
}

emscripten::val request(const std::string& file, const emscripten::val& words) {
  const auto flat = emscripten::vecFromJSArray<std::string>(words);
  NamedOptions options;
  for (std::size_t at = 0; at + 1 < flat.size(); at += 2)
    options.emplace_back(flat[at], flat[at + 1]);
  emscripten::val reply = emscripten::val::object();
  try {
    const Document document = read_request(file, options);
    const Settings& settings = *document.settings;
    reply.set("link",
              write_link(document.job, settings, document.plan ? &*document.plan : nullptr));
    reply.set("seconds", settings.time_limit());
    reply.set("workers", settings.workers);
    reply.set("notes", emscripten::val::array(document.notes));
  } catch (const InputError& error) {
    reply.set("error", std::string(error.what()));
  }
  return reply;
}

class WorkerSolver {
 public:
  WorkerSolver(const std::string& link, std::uint32_t index, std::uint32_t count)
      : WorkerSolver(read_link(link), WorkerId{index, count}) {}

  /// Steps for about this long, or until the layout improves.
  void run(double milliseconds) {
    using Clock = std::chrono::steady_clock;
    const auto deadline = Clock::now() + std::chrono::duration<double, std::milli>(milliseconds);
    const Rank before = solver_.incumbent().rank();
    do {
      solver_.step();
    } while (!solver_.finished() && solver_.incumbent().rank() == before &&
             Clock::now() < deadline);
  }

  [[nodiscard]] bool finished() const { return solver_.finished(); }
  void extend() { solver_.extend(); }
  [[nodiscard]] double work() const { return static_cast<double>(solver_.work()); }
  [[nodiscard]] double pieces() const {
    return static_cast<double>(scaling_.instance().piece_count());
  }

  [[nodiscard]] std::string rank() {
    const Incumbent& best = solver_.incumbent();
    return best.has_layout() ? best.rank().key() : "z";
  }

  [[nodiscard]] emscripten::val layout() {
    ByteWriter out;
    write_layout(out, solver_.incumbent().layout());
    return copy_of(out.bytes());
  }

  [[nodiscard]] std::uint32_t revision() {
    if (known_.merge(solver_.incumbent().findings())) ++revision_;
    return revision_;
  }

  [[nodiscard]] emscripten::val findings() {
    ByteWriter out;
    write_findings(out, solver_.incumbent().findings());
    return copy_of(out.bytes());
  }

  void learn(const std::string& bytes) {
    ByteReader in(bytes);
    const Findings findings = read_findings(in, scaling_.instance());
    known_.merge(findings);
    solver_.incumbent().learn(findings);
  }

  void offer(const std::string& bytes) {
    ByteReader in(bytes);
    solver_.incumbent().offer(read_layout(in, scaling_.instance()));
  }

 private:
  WorkerSolver(Document document, WorkerId worker)
      : scaling_(std::move(document.job)),
        solver_(scaling_, solvers_of(scaling_.problem()), document.settings.value_or(Settings{}),
                worker) {
    if (document.plan && !find_fault(scaling_.job(), *document.plan)) {
      solver_.incumbent().offer(scaling_.to_layout(*document.plan));
    }
  }

  Scaling scaling_;
  Solver solver_;
  Findings known_;  ///< Counted in the revision, or brought by another worker.
  std::uint32_t revision_ = 0;
};

Referee referee_for(const std::string& link) {
  return Referee(read_link(link));
}

std::string result_of(const Referee& referee, double seconds, double work) {
  return referee.result({seconds, static_cast<std::uint64_t>(work)});
}

}  // namespace

EMSCRIPTEN_BINDINGS(solver) {
  emscripten::function("task", &task);
  emscripten::function("readRequest", &request);
  emscripten::class_<WorkerSolver>("Solver")
      .constructor<const std::string&, std::uint32_t, std::uint32_t>()
      .function("run", &WorkerSolver::run)
      .function("finished", &WorkerSolver::finished)
      .function("extend", &WorkerSolver::extend)
      .function("work", &WorkerSolver::work)
      .function("pieces", &WorkerSolver::pieces)
      .function("rank", &WorkerSolver::rank)
      .function("layout", &WorkerSolver::layout)
      .function("offer", &WorkerSolver::offer)
      .function("revision", &WorkerSolver::revision)
      .function("findings", &WorkerSolver::findings)
      .function("learn", &WorkerSolver::learn);
  emscripten::class_<Referee>("Referee")
      .constructor(&referee_for)
      .function("offer", &Referee::offer)
      .function("learn", &Referee::learn)
      .function("hasLayout", &Referee::has_layout)
      .function("result", &result_of);
}

}  // namespace packproof::web
