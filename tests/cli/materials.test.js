import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { packproof, scratchFile } from '../support/command.js';

const CABINET = 'tests/samples/cabinet.csv';
const BARS = scratchFile('bars.csv', 'Length,Qty,Material\n3400,2,Steel\n2500,2,Aluminium\n');
const ROLLS = scratchFile('rolls.csv', 'Width,Height,Material\n5,2,felt\n5,3,silk\n');

function solved(file, flags) {
  const { stdout, stderr } = packproof(['solve', file, '--json', '--time', '20', ...flags]);
  assert.equal(packproof(['check', file, '-', ...flags], stdout).status, 0);
  return { ...JSON.parse(stdout), stderr };
}

test('sheets keep materials apart, each with its own stock and line', () => {
  const { cost, materials, banding } = solved(CABINET, ['--problem', 'sheets', '--guillotine']);
  assert.equal(cost, 142);
  assert.deepEqual(
    materials.map((one) => [one.material, one.sheet_count, one.cost]),
    [
      ['Oak ply', 2, 124],
      ['MDF', 1, 18],
    ],
  );
  assert.deepEqual(banding, [{ band: 'Oak', length: 4 * (720 + 764 + 715 + 396) }]);
});

for (const [file, flags, key, one, values] of [
  [BARS, ['--problem', 'bins', '--width', '6000'], 'bin_count', 'steel', [2, 2, 1]],
  [ROLLS, ['--width', '10'], 'height', 'felt', [3, 2, 3]],
]) {
  test(`${flags.join(' ')} warns of materials, and takes one or each`, () => {
    const together = solved(file, flags);
    assert.match(together.stderr, new RegExp(`warning: the materials "${one}" and`, 'i'));
    assert.deepEqual([together[key], together.materials], [values[0], undefined]);
    assert.equal(solved(file, [...flags, '--material', one])[key], values[1]);
    const apart = solved(file, [...flags, '--by-material']);
    assert.deepEqual(
      apart.materials.map((own) => own[key]),
      values.slice(1),
    );
    assert.match(
      packproof(['solve', file, ...flags, '--material', 'tin']).stderr,
      /no material "tin", only/,
    );
  });
}

test('labels are written for the sheet that is named', () => {
  const file = scratchFile('labels.html', '');
  const flags = [
    'solve',
    CABINET,
    '--problem',
    'sheets',
    '--work',
    '1',
    '--labels',
    file,
    '--label-sheet',
  ];
  packproof([...flags, '5160']);
  const html = readFileSync(file, 'utf8');
  assert.match(html, /size: letter/);
  assert.equal(html.match(/<b>/g).length, 20);
  assert.match(packproof([...flags, 'A5']).stderr, /the sheets are L7160/);
});
