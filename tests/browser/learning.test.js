import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { fingersOn, PHONE, newProfile, openApp, openSolved } from './fixture.js';

const lessons = JSON.parse(readFileSync('assets/lessons.json', 'utf8'));

/** Drags a piece so that its lower left corner is at (x, y) in a strip of this width. */
async function drag(app, piece, [x, y], stripWidth) {
  const [left, top, width, height] = await app.box('puzzle-strip');
  const [, , across, up] = await app.box(`piece-${piece}`);
  const unit = width / stripWidth;
  await app.page.mouse.move(...(await app.centre(`piece-${piece}`)));
  await app.page.mouse.down();
  await app.page.mouse.move(left + x * unit + across / 2, top + height - y * unit - up / 2);
  await app.page.mouse.up();
  await app.settle();
}

async function scrubToEnd(app) {
  const [x, y, width, height] = await app.box('scrub');
  await app.page.mouse.click(x + width - 2, y + height / 2);
  await app.waitForStatus(/Step (\d+) of \1\./);
}

test('every lesson can be walked to its end', async (t) => {
  const app = await openApp(t, '#learn', { viewport: { width: 1000, height: 800 } });
  await app.click(`lesson-${lessons[0].id}`);
  for (const { id, title, shows } of lessons) {
    await app.waitForStatus(new RegExp(`^${title}\\. (Step 1 of|Drag)`));
    assert.ok(app.page.url().endsWith(`#learn=${id}`));
    if (shows !== 'puzzle') {
      await scrubToEnd(app);
      await app.box('point');
    }
    await app.click('check');
    await app.click('answer-1');
    await app.waitForStatus(/Right\.|Not quite\./);
    await app.click('next-lesson');
  }
  await app.waitForStatus(/^Learn\./);
});

test('a story steps back and forth, plays and changes, and a pass is remembered', async (t) => {
  const app = await openApp(t, '#learn=annealing');
  await app.waitForStatus(/Step 1 of/);
  await app.click('step-forward');
  const second = await app.status();
  assert.match(second, /Step 2 of/);
  await app.press('ArrowRight');
  await app.waitForStatus(/Step 3 of/);
  await app.click('step-back');
  assert.equal(await app.status(), second);
  await app.box('current-line');
  await app.click('variant-3');
  await app.waitForStatus(/Step 1 of/);
  for (let gear = 0; gear < 3; ++gear) await app.click('speed');
  await app.click('play');
  await app.waitForStatus(/ends with height 21/);

  await app.click('check');
  for (;;) {
    await app.click('answer-2');
    if (/Right\./.test(await app.status())) break;
    await app.click('another');
  }
  const progress = await app.page.evaluate("localStorage.getItem('packproof.lessons')");
  assert.equal(progress, '1:annealing,');
});

test("the user's own list is stepped through, and Back returns to it", async (t) => {
  const app = await openSolved(t);
  const before = await app.result();
  await app.click('step-through');
  await app.click('walkthrough-method');
  await app.click('walkthrough-method-beam');
  await app.waitForStatus(/^Step 1 of/);
  await app.page.goBack();
  await app.waitForStatus(/^Height/);
  assert.deepEqual((await app.result()).placements, before.placements);
  await app.click('why');
  await app.click('show-bound');
  await app.waitForStatus(/^Step 1 of/);
  await scrubToEnd(app);
  await app.waitForStatus(new RegExp(`nothing beats height ${before.lower_bound}`));
});

test('pieces are dragged and turned, and the attempt travels by link', async (t) => {
  const app = await openApp(t, '#play=1&width=7&items=2x5,4x3&rotate=1');
  await drag(app, 1, [0, 0], 7);
  await drag(app, 2, [0, 0], 7);
  await app.waitForStatus(/overlap/);
  await drag(app, 2, [0, 3], 7);
  await app.waitForStatus(/Your height is 5/);
  const [, , width, height] = await app.box('piece-2');
  await app.click('turn');
  const [, , turned] = await app.box('piece-2');
  assert.ok(Math.abs(turned - height) <= 1 && width !== height);
  await app.click('turn');
  await drag(app, 2, [2, 3], 7);
  await app.click('share-attempt');
  const teacher = await newProfile(t);
  await teacher.open(app.page.url());
  await teacher.waitForStatus(/Your height is 5/);
});

test('on a phone the menu leads to a lesson, and a finger drags a piece', async (t) => {
  const app = await openSolved(t, PHONE);
  for (const name of ['sections', 'go-learn', 'lesson-by-hand']) await app.tap(name);
  await app.waitForStatus(/6 to go/);
  const touch = await fingersOn(app);
  const target = await app.centre('puzzle-strip');
  await touch('touchStart', await app.centre('piece-1'));
  await touch('touchMove', target);
  await touch('touchEnd');
  await app.waitForStatus(/5 to go/);
});
