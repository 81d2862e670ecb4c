import assert from 'node:assert/strict';
import { test } from 'node:test';
import { randomSizes, typedLink } from '../../scripts/lib/lists.js';
import { fingersOn, openApp, openSolved, PHONE } from './fixture.js';

const LONG = `${typedLink(100, randomSizes(200, 30))}&method=nfdh`;
const typing = (app) => app.page.evaluate(() => document.activeElement.id === 'typing');

async function firstRow(app) {
  const rows = Object.keys(await app.landmarks()).map(
    (name) => /^row-(\d+)-width$/.exec(name)?.[1],
  );
  return Math.min(...rows.filter(Boolean));
}

/** Moves a finger straight up, and rests it before it lifts. */
async function swipe(app, [x, y], distance) {
  const touch = await fingersOn(app);
  await touch('touchStart', [x, y]);
  for (const part of [0.1, 0.5, 1]) await touch('touchMove', [x, y - part * distance]);
  await app.page.waitForTimeout(800);
  await touch('touchEnd');
  await app.settle();
}

test('a finger scrolls the list without starting to type', async (t) => {
  const app = await openApp(t, LONG, PHONE);
  await app.tap('tab-items');
  await swipe(app, await app.centre('row-9-width'), 250);
  assert.ok((await firstRow(app)) >= 6);
  assert.equal(await typing(app), false);
});

test('two fingers zoom the layout, and one pans it', async (t) => {
  const app = await openSolved(t, PHONE);
  const [, , width] = await app.box('strip');
  const [x, y] = await app.centre('strip');
  const touch = await fingersOn(app);
  await touch('touchStart', [x - 30, y], [x + 30, y]);
  for (const apart of [50, 70, 90]) await touch('touchMove', [x - apart, y], [x + apart, y]);
  await touch('touchEnd');
  const [, top, zoomed] = await app.box('strip');
  assert.ok(Math.abs(zoomed / width - 3) < 0.1, `${width} became ${zoomed}`);
  await swipe(app, [x, y], 60);
  assert.ok((await app.box('strip'))[1] < top - 30);
});

test('every field brings up the on-screen keyboard, stays in view, and takes its text', async (t) => {
  const app = await openApp(t, '#width=10&items=3x4&method=beam', PHONE);
  const session = await app.page.context().newCDPSession(app.page);
  const fields = new Set();
  const enter = async (name) => {
    await app.tap(name);
    assert.equal(await typing(app), true, name);
    await app.page.setViewportSize({ ...PHONE.viewport, height: 480 });
    await app.page.waitForFunction(() => document.querySelector('canvas').height === 960);
    const [, top, , height] = await app.box(name);
    assert.ok(top >= 56 && top + height <= 480, `${name} is at ${top}`);
    // Such keyboards compose and rewrite their text, and press no keys.
    await session.send('Input.imeSetComposition', {
      text: '97',
      selectionStart: 2,
      selectionEnd: 2,
    });
    await session.send('Input.insertText', { text: '12' });
    await app.page.locator('#focus').filter({ hasText: ': 12, text field' }).waitFor();
    await session.send('Input.insertText', { text: '\n' });
    await app.page.waitForFunction(() => document.activeElement.id === 'canvas');
    await app.page.setViewportSize(PHONE.viewport);
    await app.page.waitForFunction(() => document.querySelector('canvas').height === 1688);
    fields.add(name);
  };
  const enterAll = async (pattern) => {
    for (;;) {
      const name = Object.keys(await app.landmarks()).find(
        (one) => pattern.test(one) && !fields.has(one),
      );
      if (!name) return;
      await enter(name);
    }
  };
  await app.tap('tab-items');
  await enterAll(/^(strip-width|row-1-(label|width|height|quantity))$/);
  await app.tap('advanced');
  await swipe(app, await app.centre('advanced'), 400);
  await enterAll(/^(kerf|margin|parameter-width|seed|workers|work)$/);
  assert.equal(fields.size, 11, [...fields].join());
});
