// The messages between the pool and its workers. `run` numbers the stretches of searching, so that
// a report that crosses a Stop or a new start is recognised and dropped.

export type Order =
  | { type: 'load'; code: WebAssembly.Module }
  | { type: 'start'; run: number; seconds: number; link: string; index: number; count: number }
  | { type: 'resume'; run: number; seconds: number }
  | { type: 'offer'; layout: Uint8Array }
  | { type: 'learn'; findings: Uint8Array }
  | { type: 'stop' }
  | ({ type: 'task' } & WorkerTask);

/** core/solve/worker_task.hpp lists the kinds. */
export interface WorkerTask {
  kind: string;
  argument: string;
  input: string;
}

export interface Progress {
  type: 'progress';
  run: number;
  work: number;
  /** Since this worker began the run. */
  seconds: number;
  /** Present if the worker has a layout that the pool has not seen. */
  best?: { rank: string; layout: Uint8Array };
  /** Present if it has proven something that the pool has not seen. */
  findings?: Uint8Array;
  /** Present in a run's last report: whether resuming could find more. */
  canGoOn?: boolean;
}

type Failure = { type: 'failure'; cause: string };
export type Report = Progress | Failure;
export type TaskReport = { type: 'reply'; bytes: Uint8Array } | Failure;
