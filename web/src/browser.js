/** @import { Order } from './messages.js' */

/**
 * Starts a worker and gives it the solver's code.
 * @param {WebAssembly.Module} code
 * @returns {Worker}
 */
export function spawnWorker(code) {
  const worker = new Worker(new URL('worker.js', import.meta.url), { type: 'module' });
  worker.postMessage(/** @satisfies {Order} */ ({ type: 'load', code }));
  return worker;
}
