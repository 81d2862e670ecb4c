import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { test } from 'node:test';
import { packproof, scratchFile } from '../support/command.js';

const rowsOf = (text, separator) =>
  text
    .trim()
    .split('\n')
    .map((line) => line.split(separator));

test('generate prints a plain file whose optimum is its height', () => {
  const flags = ['--items', '20', '--width', '12', '--height', '17', '--seed', '4'];
  const { stdout } = packproof(['generate', 'non-guillotine', ...flags]);
  assert.match(stdout, /^20\n12\n(\d+ \d+\n){20}$/);
  assert.match(packproof(['solve', '-'], stdout).stdout, /Height 17, proven optimal/);
});

test('bench runs each method on generated packs', () => {
  const words = ['bench', 'guil_25', 'class-1:10', '--count', '3', '--work', '200000'];
  const [, ...rows] = rowsOf(
    packproof([...words, '--method', 'nfdh,bl:order=width', '--method', 'auto']).stdout,
    / {2,}/,
  );
  assert.deepEqual(
    rows.map((row) => row.slice(0, 3).join(' ')),
    ['guil_25', 'class-1:10', 'all'].flatMap((pack) =>
      ['nfdh', 'bl:order=width', 'auto'].map(
        (method) => `${pack} ${method} ${pack === 'all' ? 6 : 3}`,
      ),
    ),
  );
  assert.deepEqual(rows[2].slice(3, 8), ['24.00', '24.00', '0.00', '0.00', '100.0']);
  assert.ok(Number(rows[0][5]) > 0);
});

test('bench reads a folder, and its CSV keeps names as text', () => {
  const folder = path.dirname(scratchFile('=1+1,a_1.txt', '2\n10\n6 4\n6 2\n'));
  scratchFile('plain_1.txt', '1\n5\n5 3\n');
  const csv = scratchFile('.runs.csv', '');
  const run = packproof([
    'bench',
    folder,
    '--group',
    '--runs',
    '2',
    '--method',
    'ffdh',
    '--csv',
    csv,
  ]);
  assert.match(run.stdout, /\nplain +ffdh +2 +3\.00/);
  const lines = readFileSync(csv, 'utf8').trim().split('\n');
  assert.equal(lines.length, 5);
  assert.ok(lines[2].startsWith(`"'=1+1,a","'=1+1,a_1",ffdh,2,6,6,,0,`), lines[2]);
});
