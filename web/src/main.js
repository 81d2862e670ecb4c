/** Loads the app, and publishes `window.packproof`. */

import { browser, fetchSolver } from './browser.js';
import { canvas, showProblem } from './elements.js';
import { compile, describe, fetchFile, instantiate } from './loading.js';
import { isKeptOffline, keepOffline } from './offline.js';
import { Page } from './page.js';
import { Pool } from './pool.js';
import { drawProgress, showDownload } from './progress.js';
import createApp from './wasm/app.js';

/** @type {Page | undefined} */
let page;

Object.assign(window, {
  packproof: {
    /** @returns {object | null} The result on screen, as `packproof solve --json` gives it. */
    result: () => JSON.parse(page?.app.resultJson() || 'null'),
  },
});

/** @param {string} path Relative to this script, so that the site works under any sub-path. */
const download = (path) => showDownload(fetchFile(new URL(path, import.meta.url)));

/** @param {string} path */
const bytesOf = async (path) => new Uint8Array(await (await download(path)).arrayBuffer());

async function start() {
  // On a first visit the solver waits for the interface, which then has the line to itself.
  let shown = () => {};
  const turn = isKeptOffline() || new Promise((resolve) => (shown = () => resolve(undefined)));
  const pool = new Pool({
    ...browser,
    async compile() {
      await turn;
      return compile(await showDownload(fetchSolver()));
    },
  });
  const solver = pool.compiled().catch(() => {});
  const [module, examples, lessons, regular, semibold] = await Promise.all([
    download('wasm/app.wasm')
      .then(compile)
      .then((code) => instantiate(createApp, code, { canvas })),
    download('examples.json').then((response) => response.json()),
    bytesOf('lessons.json'),
    bytesOf('fonts/regular.otf'),
    bytesOf('fonts/semibold.otf'),
  ]);
  page = new Page(module, pool);
  page.openWork(examples, lessons);
  // Lets the workers start while the fonts are rasterised.
  await new Promise((resolve) => setTimeout(resolve));
  page.openDisplay(regular, semibold);
  drawProgress();
  shown();
  void solver.then(() =>
    keepOffline(() => page?.notify('A new release is ready. Reload to use it.')),
  );

  window.packproofProbe = {
    landmarks: () => JSON.parse(module.landmarks()),
    frames: () => page?.screen?.frames ?? 0,
    busy: () => page?.screen?.busy ?? false,
  };
}

start().catch((error) => {
  const advice =
    error instanceof WebAssembly.CompileError
      ? 'It needs WebAssembly with SIMD and exceptions: Chrome 95, Firefox 114, Safari 16.4 or newer.'
      : 'Reload the page to try again.';
  showProblem(`Packproof could not start (${describe(error)}). ${advice} Your saved work is kept.`);
});
