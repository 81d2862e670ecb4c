import assert from 'node:assert/strict';
import { test } from 'node:test';
import { PHONE, newProfile, openApp } from './fixture.js';

const BARS = '#problem=bins&capacity=6010&kerf=5&items=3100*6:Rail,1700*6:Post,1600*6,1200*12:Slat';

test('a bar list from a link is solved, drawn and shared', async (t) => {
  const app = await openApp(t, BARS);
  await app.waitForStatus(/^\d+ bins, proven optimal/);
  const result = await app.result();
  assert.equal(result.bins.length, result.bin_count);
  assert.equal(result.bins.flat().length, 30);
  for (const bin of result.bins) {
    assert.ok(bin.reduce((sum, { size }) => sum + size + 5, -5) <= 6010);
  }
  const [x, y] = await app.box('bars');
  await app.page.mouse.click(x + 20, y + 12);
  await app.box('piece-details');

  await app.click('share');
  await app.waitForStatus(/Link copied/);
  const other = await newProfile(t);
  await other.open(await app.page.evaluate(() => navigator.clipboard.readText()));
  assert.deepEqual((await other.result()).bins, result.bins);
});

test('the same list goes onto machines, on a phone', async (t) => {
  const app = await openApp(t, '#problem=bins&capacity=6&items=3*2,2*3', PHONE);
  await app.waitForStatus(/2 bins/);
  await app.tap('tab-items');
  await app.tap('problem');
  await app.tap('problem-machines');
  await app.tap('strip-width');
  await app.page.keyboard.insertText('2');
  await app.tap('solve');
  await app.waitForStatus(/Makespan 6, proven optimal/);
  await app.box('bars');
});
