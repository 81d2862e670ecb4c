import assert from 'node:assert/strict';
import { test } from 'node:test';
import { randomSizes, typedLink } from '../../scripts/lib/lists.js';
import { solveInWasm } from '../../scripts/lib/wasm_solver.js';
import { packproof } from '../support/command.js';

const typedItems = (count, longest, suffix = '') =>
  randomSizes(count, longest).map((sizes) => sizes.join('x') + suffix);

/** As `packproof methods` names it. */
function problemOf(link) {
  const name = /problem=(\w+)/.exec(link)?.[1] ?? 'strip';
  if (name === 'bins' && link.includes('stock=')) return 'bins --stock';
  return name === 'strip' && link.includes('guillotine=') ? 'strip --guillotine' : name;
}

const LISTS = {
  '16-bit lanes': typedLink(300, randomSizes(60, 100)),
  'rotation and repeats': `${typedLink(40, randomSizes(150, 13))},7x11*20&rotate=1&kerf=0.5`,
  '32-bit lanes': typedLink(1e7, randomSizes(40, 4e6)),
  '64-bit lanes': `${typedLink(1e12, randomSizes(30, 5e11))}&rotate=1`,
  'a short list, which is proven': typedLink(50, randomSizes(11, 30)),
  boxes: '#problem=boxes&width=20&depth=15&rotate=1&items=7x5x4*5,9x4x3*4,6x6x7*3,11x3x2*6',
  bins: `#problem=bins&width=1000&items=${randomSizes(90, 250).map(([size]) => 249 + size)}`,
  machines: `#problem=machines&width=9&items=${randomSizes(31, 9000).map(([size]) => size)}`,
  sheets: `#problem=sheets&stock=1220x2440@48,900x900*2@0&kerf=3&rotate=1&items=${typedItems(30, 800)}`,
  'sheets for a saw, in quantities': `#problem=sheets&stock=99x120&stages=3&items=${typedItems(9, 60, '*21')}`,
  'bars from stock': '#problem=bins&stock=600@12,400*5@7&items=214*14,145*9,91*20,37*6',
  'a strip for a saw': `${typedLink(300, randomSizes(40, 100))}&guillotine=1`,
  'a long list': typedLink(4000, randomSizes(3500, 400)),
};

for (const [kind, list] of Object.entries(LISTS)) {
  test(`WebAssembly gives the native layout: ${kind}`, () => {
    for (const { name, problem, rotation, max_pieces: most } of JSON.parse(
      packproof(['methods', '--all', '--json']).stdout,
    )) {
      if (problem !== problemOf(list)) continue;
      if ((list.includes('rotate') && !rotation) || list.split(',').length > most) continue;
      const link = `${list}&method=${name}&seed=5&work=4000000&threads=1`;
      const native = JSON.parse(packproof(['solve', '-', '--json'], link).stdout);
      assert.deepEqual({ ...solveInWasm(link), seconds: 0 }, { ...native, seconds: 0 }, name);
    }
  });
}
