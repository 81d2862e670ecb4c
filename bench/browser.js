/**
 * How quickly the app answers in Chromium, served from localhost.
 *
 * Usage: node bench/browser.js [ITEMS]    after scripts/build; the default is 100 items
 */

import { launchChromium } from '../scripts/lib/browsers.js';
import { Driver } from '../scripts/lib/driver.js';
import { randomSizes, typedLink } from '../scripts/lib/lists.js';
import { serveFolder } from '../web/server/static_server.js';

const RUNS = 5;
const items = Number(process.argv[2] ?? 100);
// Sizes this fine leave a gap, so the search does not end by itself.
const link = `${typedLink(Math.round(10_000 * Math.sqrt(items)), randomSizes(items, 30_000))}&time=0`;

/** Runs in the page from its start, and notes when things happen. */
function instrument() {
  /** @type {Record<string, number>} */
  const marks = {};
  const page = /** @type {any} */ (window);
  page.marks = marks;
  addEventListener('pointerdown', (event) => (marks.press = event.timeStamp), true);
  new MutationObserver(() => {
    const status = document.querySelector('[role=status]')?.textContent ?? '';
    if (status.includes('Height')) marks.layout ??= performance.now();
    if (status.includes('Stopped')) marks.stopped ??= performance.now();
  }).observe(document, { subtree: true, childList: true });
  new PerformanceObserver((list) => {
    for (const { duration } of list.getEntries()) marks.task = Math.max(marks.task ?? 0, duration);
  }).observe({ type: 'longtask' });
  const watch = () => {
    if (page.packproofProbe?.landmarks().strip) marks.drawn = performance.now();
    else requestAnimationFrame(watch);
  };
  requestAnimationFrame(watch);
}

/**
 * Runs in the page.
 * @returns {Promise<number[]>} The times between animation frames over three seconds, sorted.
 */
async function frameGaps() {
  const gaps = [];
  const next = () =>
    new Promise((resolve) => requestAnimationFrame(() => resolve(performance.now())));
  const start = await next();
  for (let last = start; last < start + 3000;) {
    const now = await next();
    gaps.push(now - last);
    last = now;
  }
  return gaps.sort((a, b) => a - b);
}

/**
 * @param {string} url
 * @returns {Promise<Record<string, number>>}
 */
async function measure(url) {
  const browser = await launchChromium();
  const page = await browser.newPage({ viewport: { width: 1440, height: 900 } });
  const app = new Driver(page);
  await page.addInitScript(instrument);
  await page.waitForTimeout(1500); // The browser's own start is not the app's.
  await page.goto(url);
  await page.waitForFunction(() => /** @type {any} */ (window).marks.drawn);
  await page.waitForTimeout(500);
  await page.evaluate('window.marks.task = 0');
  const gaps = await page.evaluate(frameGaps);
  const longestTask = Number(await page.evaluate('window.marks.task'));
  await app.click('stop');
  await app.waitForStatus(/Stopped/);
  await page.waitForTimeout(500);
  const frames = async () => Number(await page.evaluate('window.packproofProbe.frames()'));
  const before = await frames();
  await page.waitForTimeout(1500);
  const idle = (await frames()) - before;
  /** @type {any} */
  const marks = await page.evaluate('window.marks');
  await browser.close();
  return {
    'first layout, ms': marks.layout,
    'first layout drawn, ms': marks.drawn,
    'Stop, from the press, ms': marks.stopped - marks.press,
    'median frame gap while solving, ms': gaps[gaps.length >> 1] ?? NaN,
    'longest frame gap while solving, ms': gaps.at(-1) ?? NaN,
    'longest task over 50 ms while solving, ms': longestTask,
    'frames drawn while idle': idle,
  };
}

const site = await serveFolder('build/site');
/** @type {Record<string, number>[]} */
const runs = [];
while (runs.length < RUNS) runs.push(await measure(site.url + link));
site.close();
console.table(
  Object.keys(runs[0] ?? {}).map((figure) => {
    const values = runs.map((run) => Math.ceil(run[figure] ?? NaN)).sort((a, b) => a - b);
    return { figure, median: values[RUNS >> 1], worst: values.at(-1) };
  }),
);
