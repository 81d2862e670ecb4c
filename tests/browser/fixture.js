import assert from 'node:assert/strict';
import { after } from 'node:test';
import { launchChromium } from '../../scripts/lib/chromium.js';
import { Driver } from '../../scripts/lib/driver.js';
import { randomSizes, typedLink } from '../../scripts/lib/lists.js';
import { serveFolder } from '../../scripts/lib/static_server.js';

export const site = await serveFolder('build/site', { prefix: '/some/sub-path/' });
const browser = await launchChromium();
after(async () => {
  await browser.close();
  site.close();
});

/** A search on this never ends by itself. */
export const HARD = `${typedLink(1000, randomSizes(40, 450))}&time=0`;
export const EASY = '#width=10&items=3x4,5x2*4,7x4&rotate=1';
export const PHONE = {
  viewport: { width: 390, height: 844 },
  deviceScaleFactor: 2,
  hasTouch: true,
  isMobile: true,
};

/** A tab in a new profile. The test fails if it throws, or asks anything of another origin. */
export async function newProfile(t, options = {}) {
  const context = await browser.newContext({
    viewport: { width: 1200, height: 720 },
    permissions: ['clipboard-read', 'clipboard-write'],
    ...options,
  });
  context.setDefaultTimeout(30_000);
  const faults = [];
  context.on('weberror', (error) => faults.push(error.error().stack));
  context.on('request', (request) => {
    const own = [site.url, `blob:${new URL(site.url).origin}/`];
    if (!own.some((start) => request.url().startsWith(start)))
      faults.push(`request for ${request.url()}`);
  });
  t.after(async () => {
    await context.close();
    assert.deepEqual(faults, []);
  });
  return new Driver(await context.newPage());
}

export async function openApp(t, fragment = '', options = {}) {
  const app = await newProfile(t, options);
  await app.open(site.url + fragment);
  return app;
}

/** The app, with a layout on screen and the search at an end. */
export async function openSolved(t, options = {}) {
  const app = await openApp(t, EASY, options);
  await app.waitForStatus(/proven optimal/);
  return app;
}

/** The sizes of a result's pieces as they were listed, sorted. */
export function sizesOf(result) {
  return result.placements
    .map(({ width, height, rotated }) => (rotated ? `${height}x${width}` : `${width}x${height}`))
    .sort();
}
