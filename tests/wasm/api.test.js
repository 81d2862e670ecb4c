import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { InputError, solve } from '../../build/npm/api/node.js';
import { plainFile, randomSizes } from '../../scripts/lib/lists.js';
import { packproof } from '../support/command.js';

/** A search on this never ends by itself. */
const HARD = plainFile(1000, randomSizes(40, 450));

test('solve gives what the command line gives', async () => {
  const options = { method: 'beam', parameters: { width: 7 }, rotate: true, seed: 3 };
  const here = await solve(HARD, { ...options, work: 500_000, threads: 1 });
  const flags = '--method beam --param width=7 --rotate --seed 3 --work 500000 --threads 1 --json';
  const there = JSON.parse(packproof(['solve', '-', ...flags.split(' ')], HARD).stdout);
  assert.deepEqual({ ...here, seconds: 0 }, { ...there, seconds: 0 });
});

test('every problem can be given as an object, also several at once', async () => {
  const third = { width: '1/3', height: 0.1 + 0.2, quantity: 3, label: '"棚"' };
  const [strip, locked, boxes, bins, machines] = await Promise.all(
    [
      { width: 1, unit: 'm', items: [third] },
      {
        width: 9,
        rotate: true,
        items: [
          { width: 1, height: 8 },
          { width: 1, height: 3, rotate: false },
        ],
      },
      {
        problem: 'boxes',
        width: 2,
        depth: 2,
        items: [{ width: 1, depth: 2, height: 3, quantity: 3 }],
      },
      { problem: 'bins', capacity: 10, kerf: 1, items: [{ size: 5, quantity: 2 }] },
      {
        problem: 'machines',
        machines: 2,
        items: [
          { size: 3, quantity: 2 },
          { size: 2, quantity: 3 },
        ],
      },
    ].map((instance) => solve(instance, { threads: 1 })),
  );
  assert.deepEqual([strip.height, strip.unit, strip.placements[2].label], [0.3, 'm', '"棚"']);
  assert.deepEqual(
    locked.placements.map(({ rotated }) => rotated),
    [true, false],
  );
  assert.deepEqual([boxes.height, bins.bin_count, machines.makespan], [6, 2, 6]);
});

test('a file is read with its notes, and a project keeps its layout', async () => {
  const notes = [];
  const file = readFileSync('tests/samples/lists/strip-classes.2bp');
  assert.equal((await solve(file, { onNote: (note) => notes.push(note) })).status, 'optimal');
  assert.match(notes.join(), /this is the first/);
  const project = readFileSync('tests/samples/project-v1.json', 'utf8');
  assert.equal(
    (await solve(project, { work: 1 })).placements.length,
    JSON.parse(project).layout.length,
  );
});

test('progress only improves, and an abort gives the best so far', async () => {
  const stop = new AbortController();
  const seen = [];
  const onProgress = (best) => seen.push(best) === 4 && stop.abort();
  const result = await solve(HARD, { time: 0, threads: 2, signal: stop.signal, onProgress });
  assert.equal(seen.length, 4);
  assert.ok(result.height <= seen[3].height && seen[3].height <= seen[0].height);
  assert.ok(result.lower_bound >= seen[0].lower_bound);
  assert.equal(result.placements.length, 40);
});

test('the time limit ends a search', async () => {
  assert.equal((await solve(HARD, { time: 0.05 })).status, 'feasible');
});

test('an abort before any layout, and an error of the callback, are thrown', async () => {
  await assert.rejects(solve(HARD, { signal: AbortSignal.abort() }), { name: 'AbortError' });
  const onProgress = () => assert.fail('from the callback');
  await assert.rejects(solve(HARD, { time: 0, onProgress }), /from the callback/);
});

test('bad input names its place and cause', async () => {
  const items = [{ width: 1, height: 1 }];
  for (const [input, options, message] of [
    [
      { width: 5, items: [...items, { width: 6, height: 7 }] },
      {},
      /item 2 .* wider than the strip/,
    ],
    [{ width: 5, items: [...items, { width: 1 }] }, {}, /item 2: "height" is missing/],
    [{ width: 5, items: [{ width: NaN, height: 1 }] }, {}, /item 1: "width"/],
    [{ width: 5, items: [null] }, {}, /item 1/],
    [{ width: 5 }, {}, /"items" is missing/],
    [{ problem: 'bins', items }, {}, /"capacity" is missing/],
    [undefined, {}, /takes an instance/],
    ['2\n10\n1 1\n1 -4\n', {}, /line 4/],
    [{ width: 5, items }, { seconds: 1 }, /no option "seconds"/],
    [{ width: 5, items }, { method: 'magic' }, /no method "magic"/],
  ]) {
    await assert.rejects(solve(input, options), (error) => {
      assert.ok(error instanceof InputError, error.stack);
      assert.match(error.message, message);
      return true;
    });
  }
});

test('stock and cuts can be given as an object, or beside a file', async () => {
  const items = [{ width: 80, height: 120, quantity: 4 }];
  const job = {
    problem: 'sheets',
    stock: [{ width: 220, height: 210, price: 2.5 }],
    rotate: true,
    items,
  };
  const free = await solve(job);
  assert.deepEqual([free.cost, free.sheet_count, free.sheets[0].cuts], [2.5, 1, []]);
  const sawn = await solve({ ...job, guillotine: true });
  assert.deepEqual([sawn.cost, sawn.status], [5, 'optimal']);
  assert.ok(sawn.sheets.every(({ cuts }) => cuts.length > 0));

  const bars = await solve({
    problem: 'bins',
    stock: [{ size: 5, count: 1 }],
    items: [{ size: 4, quantity: 3 }],
  });
  assert.deepEqual([bars.stock_runs_out, bars.unplaced[0].quantity], [true, 2]);
  assert.equal((await solve('4x4*2', { problem: 'sheets', stock: '4x5,9x9', stages: 1 })).cost, 40);
  await assert.rejects(solve({ ...job, stock: [{ width: 9 }] }), /stock 1: "height" is missing/);
});
