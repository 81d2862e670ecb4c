/** Runs the solver module in Node, for the tests and the benchmarks. */

import { readFile } from 'node:fs/promises';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { instantiate } from '../../web/src/loading.js';

/** @import { SolverModule } from '../../web/src/wasm/solver.js' */

const folder = path.resolve('build/npm/src/wasm');
const { default: createSolver } = await import(pathToFileURL(path.join(folder, 'solver.js')).href);
const code = await WebAssembly.compile(await readFile(path.join(folder, 'solver.wasm')));
/** @type {SolverModule} */
export const solverModule = await instantiate(createSolver, code);

/** @type {typeof import('../../web/api/index.js')} The npm package, as built. */
export const { solve } = await import(pathToFileURL(path.resolve('build/npm/api/node.js')).href);

/**
 * @param {string} link It must have a work limit.
 * @returns {any} The result, as `packproof solve --json` gives it.
 */
export function solveInWasm(link) {
  const start = performance.now();
  const solver = new solverModule.Solver(link, 0, 1);
  while (!solver.finished()) solver.run(20);
  const seconds = (performance.now() - start) / 1000;
  const referee = new solverModule.Referee(link);
  referee.offer(solver.layout());
  referee.learn(solver.findings());
  const result = referee.result(seconds, solver.work());
  referee.delete();
  solver.delete();
  return JSON.parse(result);
}
