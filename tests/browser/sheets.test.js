import assert from 'node:assert/strict';
import { test } from 'node:test';
import { PHONE, newProfile, openApp } from './fixture.js';

const TALL = { viewport: { width: 1300, height: 900 } };

test('a link leads to a proven number of sheets, with the reason, and is shared', async (t) => {
  const app = await openApp(
    t,
    '#problem=sheets&stock=220x210&rotate=1&guillotine=1&items=80x120*7:Door',
    TALL,
  );
  await app.waitForStatus(/^3 sheets, proven optimal/);
  const { sheets } = await app.result();
  assert.deepEqual(
    sheets.map(({ count }) => count),
    [2, 1],
  );
  const [[left], [right]] = [await app.box('sheet-1'), await app.box('sheet-2')];
  assert.ok(left <= right);
  await app.click('why');
  assert.match(await app.page.locator('body').textContent(), /Why not fewer\? /);

  await app.click('share');
  await app.waitForStatus(/Link copied/);
  const other = await newProfile(t);
  await other.open(await app.page.evaluate(() => navigator.clipboard.readText()));
  assert.deepEqual((await other.result()).sheets, sheets);
  await other.waitForStatus(/^3 sheets, proven optimal/);

  await app.click('cuts');
  await app.click('cuts-free');
  await app.click('solve');
  await app.waitForStatus(/^2 sheets, proven optimal/);
});

test('on a phone, a strip becomes sheets whose stock runs out, is added to, and is kept', async (t) => {
  const app = await openApp(t, '#width=10&items=6x6*3', PHONE);
  await app.waitForStatus(/proven optimal/);
  const type = async (name, text) => {
    await app.tap(name);
    await app.page.keyboard.insertText(text);
  };
  await app.tap('tab-items');
  await app.tap('problem');
  await app.tap('problem-sheets');
  await app.waitForStatus(/Stock 1: the width/);
  await type('stock-1-width', '10');
  await type('stock-1-height', '10');
  await type('stock-1-count', '2');
  await type('stock-1-price', '4.5');
  await app.tap('solve');
  await app.waitForStatus(/^2 sheets, cost 9, 1 piece left over/);

  await app.tap('tab-items');
  await app.tap('add-stock');
  await type('stock-2-width', '6');
  await type('stock-2-height', '7');
  await type('stock-2-count', '1');
  await type('stock-2-price', '0');
  await app.tap('solve');
  await app.waitForStatus(/^3 sheets, cost 9, proven optimal/);
  await app.page.reload();
  await app.ready();
  assert.deepEqual(
    (await app.result()).stock.map(({ price }) => price),
    [4.5, 0],
  );
});

test('the kitchen example is sawn from sheets, and its methods can be raced', async (t) => {
  const app = await openApp(t, '', TALL);
  await app.click('examples');
  await app.click('example-3');
  await app.waitForStatus(/^3 sheets, cost 96, proven optimal/);
  await app.page.evaluate(() => (location.hash = '#compare'));
  await app.click('race-shelves');
  await app.click('race');
  await app.box('layout-shelves');
});
