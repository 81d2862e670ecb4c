import assert from 'node:assert/strict';
import { test } from 'node:test';
import { packproof } from '../support/command.js';
import { PHONE, openApp } from './fixture.js';

/** Its slices fit one step lower than its pieces do. */
const AWKWARD = '#width=5&items=1x4*2,2x1,2x4,3x1*2,4x2';

test('an optimum above every quick bound is proven, and stays so after a new label', async (t) => {
  const { bounds } = JSON.parse(packproof(['bounds', '-', '--json'], AWKWARD).stdout);
  const known = Math.max(bounds['height-sum'], bounds.lp, bounds['lp-transposed']);
  const app = await openApp(t, AWKWARD, { viewport: { width: 1200, height: 1100 } });
  await app.waitForStatus(/proven optimal/);
  const result = await app.result();
  assert.ok(result.height > known);
  assert.equal(result.proof.by, 'search');
  await app.click('why');
  await app.box('bound-search');
  await app.fill('row-1-label', 'corner');
  assert.equal((await app.result()).status, 'optimal');
});

test('contiguous draws its slices beside the layout', async (t) => {
  const app = await openApp(t, `${AWKWARD}&method=contiguous`, {
    viewport: { width: 1440, height: 900 },
  });
  await app.waitForStatus(/^Height \d+, proven optimal/);
  const { sliced, height } = await app.result();
  assert.deepEqual([sliced.status, sliced.height], ['optimal', height - 1]);
  assert.ok((await app.box('slices'))[0] > (await app.box('strip'))[0]);
});

test('on a phone the matrices are behind a switch', async (t) => {
  const app = await openApp(t, `${AWKWARD}&method=matrix`, PHONE);
  await app.waitForStatus(/proven optimal/);
  await app.tap('show-companion');
  await app.box('matrix-y');
  await app.box('matrix-x');
  await app.tap('show-layout');
  await app.box('strip');
});

test('boxes are entered, solved, turned, picked and kept over a reload', async (t) => {
  const app = await openApp(t, '#width=4&items=2x5*4');
  await app.waitForStatus(/Height 10/);
  await app.click('problem');
  await app.click('problem-boxes');
  await app.waitForStatus(/depth of the base is missing/);
  await app.fill('base-depth', '6');
  await app.fill('row-1-depth', '3');
  await app.click('solve');
  await app.waitForStatus(/Height 5, proven optimal/);

  const [x, y, width, height] = await app.box('boxes');
  const picture = () => app.page.screenshot({ clip: { x, y, width, height } });
  const before = await picture();
  await app.click('turn');
  assert.notDeepEqual(await picture(), before);
  await app.click('boxes');
  await app.box('piece-details');

  const result = await app.result();
  await app.page.reload();
  await app.ready();
  assert.deepEqual((await app.result()).placements, result.placements);
});
