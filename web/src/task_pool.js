import { browser } from './browser.js';
import { describe } from './loading.js';

/** @import { WorkerTask, TaskReport } from './messages.js' */
/** @import { Thread } from './pool.js' */

/**
 * @typedef {object} TaskListener
 * @property {(id: number, bytes: Uint8Array) => void} onReply
 * @property {(id: number, cause: string) => void} onFailure
 */

/** Workers, up to one for each usable core, that each do one task at a time from its start to its end. */
export class TaskPool {
  #code;
  #listener;
  /** @type {Map<number, WorkerTask>} */
  #queue = new Map();
  /** @type {Map<number, Thread>} */
  #busy = new Map();
  /** @type {Thread[]} */
  #idle = [];

  /**
   * @param {() => Promise<WebAssembly.Module>} code
   * @param {TaskListener} listener
   */
  constructor(code, listener) {
    this.#code = code;
    this.#listener = listener;
  }

  /**
   * @param {number} id
   * @param {WorkerTask} task
   */
  start(id, task) {
    this.#queue.set(id, task);
    this.#deal();
  }

  /** @param {number} id */
  cancel(id) {
    this.#queue.delete(id);
    this.#busy.get(id)?.terminate();
    if (this.#busy.delete(id)) this.#deal();
  }

  #deal() {
    this.#code()
      .then((code) => {
        for (const [id, task] of this.#queue) {
          if (this.#busy.size >= browser.cores) break;
          this.#assign(this.#idle.pop() ?? this.#spawn(code), id, task);
        }
      })
      .catch((error) => {
        for (const id of this.#queue.keys()) this.#fail(id, describe(error));
      });
  }

  /** @param {WebAssembly.Module} code */
  #spawn(code) {
    const worker = browser.spawn();
    worker.postMessage({ type: 'load', code });
    return worker;
  }

  /**
   * @param {Thread} worker
   * @param {number} id
   * @param {WorkerTask} task
   */
  #assign(worker, id, task) {
    this.#queue.delete(id);
    this.#busy.set(id, worker);
    worker.onerror = (/** @type {ErrorEvent} */ event) => {
      event.preventDefault();
      this.#fail(id, event.message || 'a worker could not be started');
    };
    worker.onmessage = (/** @type {MessageEvent<TaskReport>} */ { data }) => {
      if (data.type === 'failure') {
        this.#fail(id, data.cause);
      } else if (this.#busy.delete(id)) {
        this.#idle.push(worker);
        this.#deal();
        this.#listener.onReply(id, data.bytes);
      }
    };
    worker.postMessage({ type: 'task', ...task });
  }

  /**
   * @param {number} id
   * @param {string} cause
   */
  #fail(id, cause) {
    this.cancel(id);
    this.#listener.onFailure(id, cause);
  }
}
