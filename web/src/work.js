import { describe, instantiate } from './loading.js';
import { Run } from './run.js';
import createSolver from './wasm/solver.js';

/** @import { TaskReport, Order, Report } from './messages.js' */
/** @import { Solver, SolverModule } from './wasm/solver.js' */

/**
 * What a worker does: it runs one solver in short slices, so that orders get through in between.
 * @param {(report: Report | TaskReport) => void} send
 * @param {(tick: () => void) => unknown} later Calls back after the orders that are waiting.
 * @returns {(order: Order) => void} Takes the orders.
 */
export function work(send, later) {
  /** @type {SolverModule} */
  let module;
  /** @type {Solver | undefined} */
  let solver;
  /** @type {Run | undefined} */
  let run;
  let tickPending = false;

  /** @param {unknown} error */
  const fail = (error) => send({ type: 'failure', cause: describe(error) });

  function requestTick() {
    if (!run || tickPending) return;
    tickPending = true;
    later(tick);
  }

  function tick() {
    tickPending = false;
    // Before the slice, so that a timer's least delay of 4 ms has passed by its end.
    requestTick();
    try {
      if (!run?.slice()) run = undefined;
    } catch (error) {
      run = undefined;
      fail(error);
    }
  }

  /** @param {Order} order */
  async function obey(order) {
    switch (order.type) {
      case 'load':
        module = await instantiate(createSolver, order.code);
        break;
      case 'start':
        solver?.delete();
        solver = new module.Solver(order.link, order.index, order.count);
        run = new Run(solver, order.run, order.seconds, send);
        break;
      case 'resume':
        run = solver && new Run(solver, order.run, order.seconds, send);
        break;
      case 'offer':
        run?.offer(order.layout);
        break;
      case 'learn':
        if (run) solver?.learn(order.findings);
        break;
      case 'task':
        send({ type: 'reply', bytes: module.task(order.kind, order.argument, order.input) });
        break;
      case 'stop':
        run = undefined;
    }
    requestTick();
  }

  // Orders wait for one another, and so for the module.
  let orders = Promise.resolve();
  return (order) => {
    orders = orders.then(() => obey(order)).catch(fail);
  };
}
