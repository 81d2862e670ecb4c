import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import DxfParser from 'dxf-parser';
import { packproof, scratchFile } from '../support/command.js';

const LIST = scratchFile(
  'parts.csv',
  'label,width,height,quantity\n<top>,600,700,9\nside,500,1000,4\n',
);
const SHEETS = '--problem sheets --stock 1220x2440@48,600x1200*1@0:oak --kerf 3 --margin 5'.split(
  ' ',
);
const SAWN = [...SHEETS, '--guillotine'];

function solved(flags, file = LIST, input = '') {
  const { stdout, stderr } = packproof(
    ['solve', file, '--json', '--work', '3000000', '--threads', '1', ...flags],
    input,
  );
  assert.equal(stderr, '');
  return JSON.parse(stdout);
}

const checked = (result, flags, file = LIST) =>
  JSON.parse(packproof(['check', file, '-', '--json', ...flags], JSON.stringify(result)).stdout);

test('a result lists each different sheet with its stock, count, pieces, cuts and offcuts', () => {
  const result = solved(SAWN);
  const sum = (of) => result.sheets.reduce((total, sheet) => total + sheet.count * of(sheet), 0);
  assert.equal(result.problem, 'sheets');
  assert.equal(
    result.sheet_count,
    sum(() => 1),
  );
  assert.equal(
    result.cost,
    sum(({ stock }) => [48, 0][stock]),
  );
  assert.equal(
    sum(({ placements }) => placements.length),
    13,
  );
  assert.deepEqual([result.status, result.unplaced], ['optimal', []]);
  assert.equal(result.sheets.at(-1).material, 'oak');
  for (const { cuts, offcuts } of result.sheets) assert.ok(cuts.length > 4 && offcuts.length > 0);
});

test('check replays the cuts, and works them out where none are stated', () => {
  for (const flags of [SAWN, ['--width', '1220', '--stages', '2']]) {
    const result = solved(flags);
    const panels = result.sheets ?? [result];
    assert.equal(checked(result, flags).valid, true);
    panels[0].cuts.reverse();
    assert.match(checked(result, flags).fault, /cut 1 .* no loose panel/);
    panels[0].cuts = [];
    assert.match(checked(result, flags).fault, /there are no cuts/);
    for (const panel of panels) delete panel.cuts;
    assert.equal(checked(result, flags).valid, true);
  }
  const wheel = scratchFile('wheel.txt', '80x120*4');
  const flags = '--problem sheets --stock 220x210 --rotate'.split(' ');
  const free = solved(flags, wheel);
  assert.equal(checked(free, flags, wheel).valid, true);
  assert.match(checked(free, [...flags, '--guillotine'], wheel).fault, /there are no cuts/);
});

test('check verifies the certificate of each LP, and takes none about a saw for a free plan', () => {
  const wheels = scratchFile('wheels.txt', '80x120*400');
  const flags = '--problem sheets --stock 220x210 --rotate'.split(' ');
  const sawn = solved([...flags, '--guillotine'], wheels);
  sawn.certificate = JSON.parse(
    packproof(['bounds', wheels, '--json', '--guillotine', ...flags]).stdout,
  ).certificate;
  assert.deepEqual([sawn.cost, sawn.certificate.slices], [134, 'none']);
  assert.equal(checked(sawn, [...flags, '--guillotine'], wheels).certified_bound, 134);
  assert.match(checked(sawn, flags, wheels).fault, /does not suit/);

  const bars = scratchFile('bars.txt', '110*2\n66*4\n80*1');
  const stock = '--problem bins --stock 100@1,140@1.8 --kerf 0.125'.split(' ');
  const result = solved(stock, bars);
  assert.deepEqual([result.cost, result.bin_count, result.bin_stock], [8.2, 5, [0, 1, 1, 1, 1]]);
  result.certificate = JSON.parse(
    packproof(['bounds', bars, '--json', ...stock]).stdout,
  ).certificate;
  assert.equal(checked(result, stock, bars).certified_bound, 8.2);
  result.certificate.prices.fill(1);
  assert.match(checked(result, stock, bars).fault, /does not prove/);
});

test('stock that runs out gives a plan, and says what is left over', () => {
  const flags = ['--problem', 'sheets', '--stock', '1220x2440*1'];
  const { status, stdout } = packproof(['solve', LIST, ...flags]);
  assert.equal(status, 0);
  assert.match(
    stdout,
    /1 sheet, \d pieces left over.*\nThe stock cannot hold all pieces. Left over: /,
  );
  assert.equal(checked(solved(flags), flags).valid, true);
  assert.match(packproof(['bounds', LIST, ...flags]).stdout, /The stock cannot hold all pieces/);
});

test('every export has the sheets, and a project and a link open with the same plan', () => {
  const files = ['svg', 'dxf', 'csv', 'html', 'json'].map((type) =>
    scratchFile(`plan.${type}`, ''),
  );
  const { sheets } = solved([...SAWN, ...files.flatMap((file) => ['--output', file])]);
  const [svg, dxf, csv, html] = files.map((file) => readFileSync(file, 'utf8'));
  const layers = new DxfParser()
    .parseSync(dxf)
    .entities.filter(({ type }) => type !== 'TEXT')
    .map(({ layer }) => layer);
  const onLayer = (name) => layers.filter((layer) => layer === name).length;
  assert.equal(onLayer('STOCK'), sheets.length);
  assert.equal(onLayer('CUTS'), sheets.flatMap(({ cuts }) => cuts).length);
  assert.match(svg, /Sheet 1.*1220 × 2440/);
  assert.match(csv, /sheet,stock,material,quantity,item,label,x,y/);
  assert.match(html, /What to buy[^]*<h2>Sheet 1[^]*Fence/);
  assert.ok(!html.includes('<top>'));

  const link = packproof(['link', files[4]]).stdout;
  assert.match(link, /^#v=3&/);
  assert.deepEqual(solved(['--method', 'shelves'], '-', link).sheets, sheets);
});

test('options that do not go together are refused', () => {
  for (const [flags, cause] of [
    ['--problem sheets', /give it with --stock/],
    ['--width 900 --stock 9x9', /--stock is only for/],
    ['--problem sheets --stock 900x2000 --width 9', /--width does not go with stock/],
    ['--problem sheets --stock 900x2000@x', /stock 1: the price/],
    ['--problem sheets --stock 900x900', /line 3: item 2 "side" .* too large/],
    ['--width 900 --stages 0', /the number of stages/],
    ['--width 900 --guillotine --method beam', /no method "beam" for strip --guillotine/],
  ]) {
    const { status, stderr } = packproof(['solve', LIST, ...flags.split(' ')]);
    assert.equal(status, 2, flags);
    assert.match(stderr, cause);
  }
});

test('tight lists are generated as projects, and bench runs them', () => {
  assert.equal(solved([], '-', packproof(['generate', 'tight-9', '--items', '22']).stdout).cost, 2);
  const words = 'bench tight-9:22 --count 2 --method shelves,ruin-recreate --work 50000000';
  assert.match(packproof(words.split(' ')).stdout, /ruin-recreate +2 +2.00 +2.00 /);
});
