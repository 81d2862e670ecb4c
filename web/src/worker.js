/** A Web Worker. */

import { work } from './work.js';

// A message to itself yields to the event loop without the delay of a timer.
const ticks = new MessageChannel();
const take = work(
  (report) => postMessage(report),
  (tick) => {
    ticks.port1.onmessage = tick;
    ticks.port2.postMessage(null);
  },
);
onmessage = ({ data }) => take(data);
