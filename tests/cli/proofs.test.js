import assert from 'node:assert/strict';
import { test } from 'node:test';
import { packproof, scratchFile } from '../support/command.js';

/** Its slices fit one step lower than its pieces do. */
const AWKWARD = '#width=5&items=1x4*2,2x1,2x4,3x1*2,4x2';

const json = (args, input) => JSON.parse(packproof([...args, '--json'], input).stdout);

function check(list, result, ...options) {
  const file = scratchFile('result.json', JSON.stringify(result));
  const { status, stdout } = packproof(['check', '-', file, '--json', ...options], list);
  return { ...JSON.parse(stdout), exit: status };
}

const generated = (seed) =>
  packproof(['generate', seed % 2 ? 'class-8' : 'class-5', '--items', '12', '--seed', seed]).stdout;

test('check confirms a bound above the quick ones from its certificate, and refuses a forged one', () => {
  const kinds = new Set();
  for (const options of [[], ['--rotate'], ['--kerf', '0.5', '--margin', '1', '--width', '103']]) {
    for (let seed = 1; seed <= 12; ++seed) {
      const list = generated(String(seed));
      const { certificate } = json(['bounds', '-', ...options], list);
      const result = {
        ...json(['solve', '-', '--method', 'best-fit', ...options], list),
        certificate,
      };
      const report = check(list, result, ...options);
      assert.equal(report.certified_bound, certificate.bound);
      if (report.lower_bound > result.lower_bound) kinds.add(certificate.slices);
      certificate.bound += 1;
      assert.match(check(list, result, ...options).fault, /certificate does not prove/);
    }
  }
  assert.deepEqual([...kinds].sort(), ['across', 'along']);
});

test('solve says what its bound rests on', () => {
  const arguments_ = new Set();
  for (let seed = 1; seed <= 12; ++seed) {
    const list = generated(String(seed));
    const result = json(['solve', '-', '--threads', '1', '--time', '0'], list);
    assert.equal(result.status, 'optimal');
    arguments_.add(result.proof.by);
    if (result.proof.by !== 'search') assert.equal(check(list, result).bound_confirmed, true);
  }
  for (const argument of ['quick', 'lp', 'search']) assert.ok(arguments_.has(argument), argument);
});

test('a bound from the MIP solver is labelled, and check does not confirm it', () => {
  const list = AWKWARD;
  const bounds = json(['bounds', '-', '--time', '0'], list);
  assert.deepEqual([bounds.strongest, bounds.trusts_mip], ['f1', true]);
  const result = json(
    ['solve', '-', '--method', 'branch-bound', '--param', 'f1=on', '--threads', '1'],
    list,
  );
  assert.deepEqual(result.proof, { by: 'f1', trusts_mip: true });
  assert.equal(check(list, result).bound_confirmed, false);
});

test('contiguous reports the sliced solution, and matrix the matrices', () => {
  const list = AWKWARD;
  const { height, status, sliced } = json(['solve', '-', '--method', 'contiguous'], list);
  assert.deepEqual([status, sliced.status, sliced.height], ['optimal', 'optimal', height - 1]);
  const { matrices, placements } = json(['solve', '-', '--method', 'matrix'], list);
  for (const [axis, size] of [
    ['x', 'width'],
    ['y', 'height'],
  ]) {
    const { rows, vector } = matrices[axis];
    assert.deepEqual(
      rows.map((row) => row.reduce((sum, bit, band) => sum + bit * vector[band], 0)),
      placements.map((piece) => piece[size]),
    );
  }
});

test('boxes are solved, bounded and checked', () => {
  const list = '4\n10 8\n5 4 3\n6 5 2\n3 8 4\n7 7 1\n';
  const options = ['--problem', 'boxes', '--rotate'];
  const result = json(['solve', '-', ...options], list);
  assert.deepEqual(
    [result.problem, result.depth, result.height, result.status],
    ['boxes', 8, 5, 'optimal'],
  );
  assert.equal(json(['bounds', '-', ...options], list).bounds.volume, 4);
  assert.equal(check(list, result, ...options).valid, true);
  result.placements[0].z = 7;
  assert.equal(check(list, result, ...options).exit, 1);
});

test('bins and machines are solved, bounded and checked', () => {
  const list = packproof(['generate', 'falkenauer-t', '--items', '60']).stdout;
  const bins = json(['solve', '-', '--problem', 'bins', '--time', '0'], list);
  assert.deepEqual([bins.capacity, bins.bin_count, bins.status], [1000, 20, 'optimal']);
  assert.ok(bins.bins.every((bin) => bin.reduce((sum, { size }) => sum + size, 0) === 1000));
  assert.equal(check(list, bins, '--problem', 'bins').bound_confirmed, true);
  const { bounds } = json(['bounds', '-', '--problem', 'bins'], list);
  assert.deepEqual([bounds.sum, bounds.l2, bounds.lp], [20, 20, 20]);

  const options = ['--problem', 'machines', '--width', '20'];
  const machines = json(['solve', '-', '--time', '0', ...options], list);
  assert.deepEqual([machines.makespan, machines.machines.length], [1000, 20]);
  assert.equal(check(list, machines, ...options).valid, true);
  assert.equal(packproof(['solve', '-', '--problem', 'bins', '--rotate'], list).status, 2);
});
