/** A worker thread of Node. */

import { parentPort } from 'node:worker_threads';
import { work } from '../src/work.js';

parentPort?.on(
  'message',
  work((report) => parentPort?.postMessage(report), setImmediate),
);
