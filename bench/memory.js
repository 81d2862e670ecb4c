/**
 * How much memory a worker's WebAssembly holds during a long search.
 *
 * Usage: node bench/memory.js [SECONDS] [METHOD] [ITEMS]    after scripts/build
 */

import { randomSizes, typedLink } from '../scripts/lib/lists.js';
import { solverModule } from '../scripts/lib/wasm_solver.js';

const [seconds = '600', method = 'auto', items = '24'] = process.argv.slice(2);
// Sizes this fine leave a gap, so the search does not end by itself.
const link = `${typedLink(1000, randomSizes(Number(items), 450))}&method=${method}&time=0`;
const solver = new solverModule.Solver(link, 0, 1);
const start = performance.now();
let longestSlice = 0;
for (let tenth = 1; tenth <= 10 && !solver.finished(); ++tenth) {
  while (performance.now() - start < 100 * tenth * Number(seconds) && !solver.finished()) {
    const before = performance.now();
    solver.run(20);
    longestSlice = Math.max(longestSlice, performance.now() - before);
  }
  console.log(
    `${((performance.now() - start) / 1000).toFixed(0)} s: ${(solverModule.HEAPU8.length / 2 ** 20).toFixed(0)} MB, longest slice ${longestSlice.toFixed(0)} ms`,
  );
}
