/** Loads the app, and publishes `window.packproof`. */

import { canvas, showProblem } from './elements.js';
import { compileFile, describe, fetchBytes, fetchFile, instantiate } from './loading.js';
import { Page } from './page.js';
import { Pool } from './pool.js';
import createApp from './wasm/app.js';

/** @type {Page | undefined} */
let page;

Object.assign(window, {
  packproof: {
    /** @returns {object | null} The result on screen, as `packproof solve --json` gives it. */
    result: () => JSON.parse(page?.app.resultJson() || 'null'),
  },
});

async function start() {
  const pool = new Pool();
  const [module, examples, lessons, regular, semibold] = await Promise.all([
    compileFile('wasm/app.wasm').then((code) => instantiate(createApp, code, { canvas })),
    fetchFile('examples.json').then((response) => response.json()),
    fetchBytes('lessons.json'),
    fetchBytes('fonts/regular.otf'),
    fetchBytes('fonts/semibold.otf'),
  ]);
  page = new Page(module, pool);
  page.openWork(examples, lessons);
  // Lets the workers start while the fonts are rasterised.
  await new Promise((resolve) => setTimeout(resolve));
  page.openDisplay(regular, semibold);

  // For the browser tests only; it may change in any release.
  Object.assign(window, {
    packproofProbe: {
      landmarks: () => JSON.parse(module.landmarks()),
      frames: () => page?.screen?.frames ?? 0,
      busy: () => page?.screen?.busy ?? false,
    },
  });
}

start().catch((error) => {
  const advice =
    error instanceof WebAssembly.CompileError
      ? 'It needs WebAssembly with SIMD and exceptions: Chrome 95, Firefox 114, Safari 16.4 or newer.'
      : 'Reload the page to try again.';
  showProblem(`Packproof could not start (${describe(error)}). ${advice} Your saved work is kept.`);
});
