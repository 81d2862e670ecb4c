/** A Web Worker that runs one solver in short slices, so that messages get through in between. */

import { describe, instantiate } from './loading.js';
import createSolver from './wasm/solver.js';

/** @import { ErrandReport, Order, Progress, Report } from './messages.js' */
/** @import { Solver, SolverModule } from './wasm/solver.js' */

const SLICE_MS = 20;
const HEARTBEAT_MS = 500;
const FINDINGS_MS = 100;
/** The page checks each layout that it gets, so a large one is sent less often. */
const PIECES_PER_MS = 50;

/** @param {Report | ErrandReport} report */
const send = (report) => postMessage(report);

/** @param {unknown} error */
const fail = (error) => send({ type: 'failure', cause: describe(error) });

/** One stretch of searching: from Solve or Continue to its limit. */
class Run {
  #solver;
  #number;
  #start = performance.now();
  #deadline;
  #reportedAt = -Infinity;
  #knownHeight = Infinity;
  #knownRevision = 0;

  /**
   * @param {Solver} solver
   * @param {number} number
   * @param {number} seconds 0 for no limit.
   */
  constructor(solver, number, seconds) {
    this.#solver = solver;
    this.#number = number;
    this.#deadline = seconds > 0 ? this.#start + 1000 * seconds : Infinity;
  }

  /** @param {Uint8Array} layout */
  offer(layout) {
    const before = this.#solver.height();
    this.#solver.offer(layout);
    if (this.#solver.height() < before) this.#knownHeight = this.#solver.height();
  }

  /** @returns {boolean} Whether there is more to do. */
  slice() {
    const solver = this.#solver;
    solver.run(SLICE_MS);
    const now = performance.now();
    const height = solver.height();
    const over = solver.finished() || (now >= this.#deadline && height < Infinity);
    const improved = height < this.#knownHeight;
    const pause = this.#knownHeight === Infinity ? 0 : solver.pieces() / PIECES_PER_MS;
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
    if (improved) report.best = { height, layout: solver.layout() };
    if (learned) report.findings = solver.findings();
    if (over) {
      solver.extend();
      report.canGoOn = !solver.finished();
    }
    this.#knownHeight = height;
    this.#knownRevision = revision;
    this.#reportedAt = now;
    send(report);
    return !over;
  }
}

/** @type {SolverModule} */
let module;
/** @type {Solver | undefined} */
let solver;
/** @type {Run | undefined} */
let run;

// A message to itself yields to the event loop without the delay of a timer.
const ticks = new MessageChannel();
let tickPending = false;

function requestTick() {
  if (!run || tickPending) return;
  tickPending = true;
  ticks.port2.postMessage(null);
}

ticks.port1.onmessage = () => {
  tickPending = false;
  try {
    if (!run?.slice()) run = undefined;
    requestTick();
  } catch (error) {
    fail(error);
  }
};

/** @param {Order} order */
async function obey(order) {
  switch (order.type) {
    case 'load':
      module = await instantiate(createSolver, order.code);
      break;
    case 'start':
      solver?.delete();
      solver = new module.Solver(order.link, order.index, order.count);
      run = new Run(solver, order.run, order.seconds);
      break;
    case 'resume':
      run = solver && new Run(solver, order.run, order.seconds);
      break;
    case 'offer':
      run?.offer(order.layout);
      break;
    case 'learn':
      if (run) solver?.learn(order.findings);
      break;
    case 'errand':
      send({ type: 'reply', bytes: module.errand(order.kind, order.argument, order.input) });
      break;
    case 'stop':
      run = undefined;
  }
  requestTick();
}

// Orders wait for one another, and so for the module.
let orders = Promise.resolve();
onmessage = (event) => {
  orders = orders.then(() => obey(event.data)).catch(fail);
};
