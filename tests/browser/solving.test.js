import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { packproof } from '../support/command.js';
import { usableCoresOf } from '../../web/src/capacity.js';
import { HARD, PHONE, newProfile, openApp, openSolved, site } from './fixture.js';

test('open a link, edit, solve, stop, share, and get the same layout in a new profile', async (t) => {
  const app = await openApp(t, HARD);
  await app.waitForStatus(/Solving\. Height/);
  await app.fill('row-1-width', '123.5');
  await app.fill('row-1-label', '<b>%s ## полка');
  await app.waitForStatus(/Press Solve/);
  await app.click('solve');
  await app.waitForStatus(/Solving\. Height/);
  await app.click('stop');
  await app.waitForStatus(/Stopped\. Height [\d.]+, at most [\d.]+% above optimal/);
  const stopped = await app.result();
  assert.deepEqual(
    [stopped.placements[0].width, stopped.placements[0].label],
    [123.5, '<b>%s ## полка'],
  );

  await app.click('share');
  await app.waitForStatus(/Link copied/);
  const link = await app.page.evaluate(() => navigator.clipboard.readText());
  assert.ok(link.startsWith(`${site.url}#`));

  const other = await newProfile(t);
  await other.open(link);
  const opened = await other.result();
  for (const field of ['width', 'height', 'lower_bound', 'status', 'placements']) {
    assert.deepEqual(opened[field], stopped[field], field);
  }
});

test('a first visit shows an example being solved, on a worker for each core', async (t) => {
  const app = await openApp(t);
  await app.waitForStatus(/Height \d+/);
  const device = await app.page.evaluate(() => {
    const { hardwareConcurrency, deviceMemory } = navigator;
    return { hardwareConcurrency, deviceMemory };
  });
  assert.equal(app.page.workers().length, usableCoresOf(device));
  await app.box('chart');
});

test('every example opens and gets a layout', async (t) => {
  const app = await openSolved(t);
  const examples = JSON.parse(readFileSync('assets/examples.json', 'utf8'));
  for (const [index, { about, link }] of examples.entries()) {
    await app.click('examples');
    await app.click(`example-${index + 1}`);
    await app.waitForStatus(/proven optimal/i.test(about) ? /proven optimal/ : /optimal/);
    const { width, capacity, machine_count: machines, stock } = await app.result();
    assert.equal(
      width ?? capacity ?? machines ?? stock[0].width,
      Number(/(?:width|stock)=([\d.]+)/.exec(link)[1]),
    );
  }
});

test('Stop freezes the result, and Continue goes on from it', async (t) => {
  const app = await openApp(t, HARD);
  await app.waitForStatus(/Height/);
  await app.click('stop');
  const stopped = await app.result();
  await app.page.waitForTimeout(300);
  assert.deepEqual(await app.result(), stopped);
  await app.click('continue');
  await app.page.waitForFunction((work) => window.packproof.result().work > work, stopped.work);
  assert.ok((await app.result()).height <= stopped.height);
});

test('the time limit ends a search', async (t) => {
  const app = await openApp(t, HARD.replace('time=0', 'time=0.3'));
  await app.waitForStatus(/Stopped\. Height/);
  await app.box('continue');
});

test('a method chosen under Advanced gives the layout that the command line gives', async (t) => {
  const app = await openApp(t, `${HARD}&threads=1&work=3000000`, {
    viewport: { width: 1280, height: 900 },
  });
  await app.waitForStatus(/Stopped/);
  await app.click('advanced');
  await app.fill('seed', '9');
  await app.click('method');
  await app.click('method-beam');
  await app.fill('parameter-width', '7');
  await app.fill('strip-width', '900');
  await app.click('solve');
  await app.waitForStatus(/Stopped/);
  const flags =
    '--width 900 --threads 1 --work 3000000 --seed 9 --method beam --param width=7 --json';
  const native = JSON.parse(packproof(['solve', '-', ...flags.split(' ')], HARD).stdout);
  assert.deepEqual((await app.result()).placements, native.placements);
});

test('a generated instance is solved by a method of the papers', async (t) => {
  const app = await openSolved(t, { viewport: { width: 1200, height: 1000 } });
  await app.click('examples');
  await app.click('open-generator');
  await app.click('generator');
  await app.click('generator-non-guillotine');
  await app.fill('generator-items', '4');
  await app.click('generate');
  await app.box('generator-mistake');
  await app.fill('generator-items', '25');
  await app.click('generate');
  await app.waitForStatus(/Height 30, proven optimal/);

  await app.click('advanced');
  await app.click('method');
  await app.click('method-bl');
  await app.click('parameter-order');
  await app.click('parameter-order-width');
  await app.click('solve');
  await app.waitForStatus(/^Height/);
  const list = packproof(['generate', 'non-guillotine', '--items', '25']).stdout;
  const native = packproof(
    ['solve', '-', '--method', 'bl', '--param', 'order=width', '--json'],
    list,
  );
  assert.deepEqual((await app.result()).placements, JSON.parse(native.stdout).placements);
  await app.click('why');
  await app.click('bound-tallest');
  await app.box('bound-layers-1');
});

test('on a phone the panels are tabs, worked by touch', async (t) => {
  const app = await openSolved(t, PHONE);
  await app.tap('tab-items');
  await app.tap('row-1-height');
  assert.equal(await app.page.evaluate(() => document.activeElement.id), 'typing');
  await app.page.keyboard.insertText('30');
  await app.tap('solve');
  await app.waitForStatus(/Height 30, proven optimal/);
  await app.tap('strip');
  await app.tap('tab-result');
  await app.box('why');
});
