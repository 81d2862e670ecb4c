import assert from 'node:assert/strict';
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { setTimeout as sleep } from 'node:timers/promises';
import { plainFile, randomSizes } from '../../scripts/lib/lists.js';
import { COMMAND, packproof, scratchFile } from '../support/command.js';

const SMALL = '3\n10\n6x4*2 shelf\n4 8\n10 1.5\n';
const hard = scratchFile('hard.txt', plainFile(1000, randomSizes(60, 500)));
const onLinux = { skip: process.platform !== 'linux' };

function json(words, input) {
  const run = packproof([...words, '--json'], input);
  assert.equal(run.status, 0, run.stderr);
  assert.equal(run.stderr, '');
  return JSON.parse(run.stdout);
}

test('solve prints the result in the fixed JSON', () => {
  const { placements, ...result } = json(['solve', '-'], SMALL);
  assert.deepEqual(
    [result.problem, result.width, result.height, result.lower_bound, result.status],
    ['strip', 10, 9.5, 9.5, 'optimal'],
  );
  assert.deepEqual(
    placements.map((piece) => [piece.item, piece.label, piece.width, piece.height, piece.rotated]),
    [
      [0, 'shelf', 6, 4, false],
      [0, 'shelf', 6, 4, false],
      [1, '', 4, 8, false],
      [2, '', 10, 1.5, false],
    ],
  );
});

test('solve prints a table and a sentence for people', () => {
  const { stdout } = packproof(['solve', '-', '--width=4'], '4x2 a\x1b[2Jb\n');
  assert.match(stdout, /^item +x +y +width +height +rotated +label\n1 +0 +0 +4 +2 +no +a \[2Jb\n/);
  assert.match(stdout, /Height 2, proven optimal\. Waste 0%\.\n$/);
});

test('options change the instance', () => {
  assert.equal(json(['solve', '-', '--width', '30'], SMALL).height, 8);
  assert.equal(json(['solve', '-', '--width', '30', '--rotate'], SMALL).height, 4);
  assert.equal(json(['solve', '-', '--kerf', '1', '--margin', '0.5'], '1\n5\n4x2*2\n').height, 6);
});

test('one thread repeats exactly under a work limit, and the seed matters', () => {
  const layout = (seed) =>
    json(['solve', hard, '--threads', '1', '--work', '2000000', '--seed', seed]).placements;
  assert.deepEqual(layout('1'), layout('1'));
  assert.notDeepEqual(layout('1'), layout('2'));
});

test('threads share a work limit, and even the shortest time limit gives a layout', () => {
  const { work } = json(['solve', hard, '--threads', '3', '--work', '3000000']);
  assert.ok(work >= 3e6 && work < 3.5e6, `work ${work}`);
  assert.equal(json(['solve', hard, '--time', '0.000001']).placements.length, 60);
});

test('Ctrl-C gives the best layout so far', onLinux, async () => {
  const child = spawn(COMMAND, ['solve', hard, '--time', '0', '--json']);
  let output = '';
  child.stdout.on('data', (chunk) => (output += chunk));
  while (/^Threads:\s+1$/m.test(readFileSync(`/proc/${child.pid}/status`, 'utf8'))) await sleep(10);
  child.kill('SIGINT');
  assert.deepEqual(await once(child, 'close'), [0, null]);
  assert.equal(json(['check', hard, '-'], output).valid, true);
});

test('a terminal gets a progress line', onLinux, () => {
  const command = `'${COMMAND}' solve '${hard}' --time 1 >/dev/null`;
  const { stdout } = spawnSync('script', ['-qec', command, '/dev/null'], { encoding: 'utf8' });
  assert.match(stdout, /\d s {2}Height \d+ {2}bound \d+/);
});

test('bounds', () => {
  const report = json(['bounds', '-'], '3\n10\n6 4\n7 3\n1 5\n');
  assert.deepEqual([report.bounds.area, report.bounds.tallest, report.bounds.wide], [5, 5, 7]);
  assert.deepEqual(report.witnesses.wide, [0, 1]);
  assert.equal(Object.keys(report.bounds).length, 17);
  assert.deepEqual([report.lower_bound, report.strongest], [7, 'wide']);
  assert.match(packproof(['bounds', '-'], SMALL).stdout, /No layout is lower than 9\.5/);
});

test('each listed method solves', () => {
  const methods = json(['methods', '--all']).filter(({ problem }) => !problem.includes('material'));
  assert.equal(methods[0].name, 'auto');
  for (const { name, problem, kind, parameters } of methods) {
    assert.ok(problem && kind);
    const [chosen, ...more] = problem.replace('--stock', '--stock 2').split(' ');
    if (chosen === 'sheets') more.push('--stock', '10x10');
    const list =
      { strip: SMALL, sheets: SMALL, boxes: '1\n4 4\n2x2x3*5\n' }[chosen] ?? '3\n2\n1\n2\n1\n';
    const flags = parameters.flatMap((each) => ['--param', `${each.name}=${each.default}`]);
    assert.equal(
      json(
        [
          'solve',
          '-',
          '--problem',
          chosen,
          ...more,
          '--method',
          name,
          '--work',
          '100000',
          ...flags,
        ],
        list,
      ).method,
      name,
    );
  }
});

test('check accepts a true result, refutes a false one and trusts no bound', () => {
  const result = json(['solve', hard, '--work', '100000']);
  const check = (changed) =>
    packproof(['check', hard, '-', '--json'], JSON.stringify({ ...result, ...changed }));
  assert.equal(JSON.parse(check({}).stdout).bound_confirmed, true);

  const boast = JSON.parse(check({ lower_bound: result.height, status: 'optimal' }).stdout);
  assert.deepEqual([boast.status, boast.bound_confirmed], ['feasible', false]);

  const piled = result.placements.map((piece) => ({ ...piece, x: 0, y: 0 }));
  for (const changed of [
    { placements: piled },
    { height: 1 },
    { width: 9 },
    { status: 'optimal' },
  ]) {
    assert.equal(check(changed).status, 1);
    assert.equal(JSON.parse(check(changed).stdout).valid, false);
  }
});

test('a link carries the layout to the next solve', () => {
  const result = json(['solve', hard, '--work', '3000000']);
  const link = packproof(
    ['link', hard, '--result', '-', '--base', 'http://localhost/'],
    JSON.stringify(result),
  );
  assert.match(link.stdout, /^http:\/\/localhost\/#v=1&d=[\w-]+\n$/);
  assert.ok(json(['solve', '-', '--work', '1'], link.stdout).height <= result.height);
});

test('bad input has status 2, its cause on standard error, and no output', () => {
  for (const [words, input, message] of [
    [['solve', '-'], '2\n10\n3 4\n5 x\n', /standard input: line 4: the height "x" is not a number/],
    [['solve', '-'], '1\n10\n11 4\n', /line 3: item 1 .* allow rotation/],
    [['solve', '-'], '3 4\n', /give it with --width/],
    [['solve', 'absent.txt'], '', /absent\.txt: cannot be read/],
    [['solve', '.'], '', /cannot be read/],
    [['solve', '-', '--time', 'soon'], SMALL, /time limit "soon"/],
    [['solve', '-', '--threads', '-1'], SMALL, /threads/],
    [['solve', '-', '--method', 'magic'], SMALL, /choose from auto/],
    [['solve', '-', '--problem', 'cones'], SMALL, /choose from strip/],
    [['solve', '-', '--rotate=0'], SMALL, /takes no value/],
    [['solve', '-', '--seed'], SMALL, /needs a value/],
    [['solve', '-', '--fast'], SMALL, /unknown option/],
    [['solve'], '', /usage/],
    [['check', hard, '-'], '{', /not valid JSON/],
    [['solve', '-', '--method', 'pbf', '--rotate'], SMALL, /cannot rotate/],
    [['generate', 'cubes'], '', /no generator/],
    [['generate', 'guillotine', '--items', '601'], '', /cannot be cut into 601 items/],
    [['generate', 'class-1', '--width', '9'], '', /has its own width/],
    [['bench', 'nowhere'], '', /no file, folder or pack/],
    [
      ['bench', 'class-1:600', '--method', 'ga'],
      '',
      /class-1:600, seed 1: the method ga is too slow/,
    ],
    [['pack'], '', /unknown command/],
    [[], '', /Usage/],
  ]) {
    const run = packproof(words, input);
    assert.match(run.stderr, message);
    assert.deepEqual([run.status, run.stdout], [2, ''], words.join(' '));
  }
});

test('help', () => {
  assert.match(packproof(['--help']).stdout, /solve FILE[^]*bounds[^]*methods[^]*check/);
  assert.match(packproof(['solve', '--help']).stdout, /--time SECONDS/);
});
