/** @import { Progress } from './messages.js' */
/** @import { Solver } from './wasm/solver.js' */

/** Sorts after the rank of any layout. */
export const NO_RANK = 'z';

const SLICE_MS = 20;
const HEARTBEAT_MS = 500;
const FINDINGS_MS = 100;
/** The page checks each layout that it gets, so a large one is sent less often. */
const PIECES_PER_MS = 50;

/** One stretch of searching: from Solve or Continue to its limit. */
export class Run {
  #solver;
  #number;
  #send;
  #start = performance.now();
  #deadline;
  #reportedAt = -Infinity;
  #knownRank = NO_RANK;
  #knownRevision = 0;

  /**
   * @param {Solver} solver
   * @param {number} number
   * @param {number} seconds 0 for no limit.
   * @param {(progress: Progress) => void} send
   */
  constructor(solver, number, seconds, send) {
    this.#send = send;
    this.#solver = solver;
    this.#number = number;
    this.#deadline = seconds > 0 ? this.#start + 1000 * seconds : Infinity;
  }

  /** @param {Uint8Array} layout */
  offer(layout) {
    const before = this.#solver.rank();
    this.#solver.offer(layout);
    if (this.#solver.rank() < before) this.#knownRank = this.#solver.rank();
  }

  /** @returns {boolean} Whether there is more to do. */
  slice() {
    const solver = this.#solver;
    solver.run(SLICE_MS);
    const now = performance.now();
    const rank = solver.rank();
    const over = solver.finished() || (now >= this.#deadline && rank < NO_RANK);
    const improved = rank < this.#knownRank;
    const pause = this.#knownRank === NO_RANK ? 0 : solver.pieces() / PIECES_PER_MS;
    const revision = solver.revision();
    const learned = revision > this.#knownRevision;
    const quiet = learned ? Math.max(pause, FINDINGS_MS) : HEARTBEAT_MS;
    if (!over && now - this.#reportedAt < (improved ? pause : quiet)) return true;

    /** @type {Progress} */
    const report = {
      type: 'progress',
      run: this.#number,
      work: solver.work(),
      seconds: (now - this.#start) / 1000,
    };
    if (improved) report.best = { rank, layout: solver.layout() };
    if (learned) report.findings = solver.findings();
    if (over) {
      solver.extend();
      report.canGoOn = !solver.finished();
    }
    this.#knownRank = rank;
    this.#knownRevision = revision;
    this.#reportedAt = now;
    this.#send(report);
    return !over;
  }
}
