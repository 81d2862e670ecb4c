import { existsSync } from 'node:fs';
import path from 'node:path';
import { chromium } from 'playwright-core';

/** The headless shell is the same engine without the browser's windows, and opens a page in half the time. */
const CHROMIUMS = ['chromium-headless-shell', 'chromium', 'chromium-browser', 'google-chrome'];

/**
 * @param {string} variable Of the environment; it may give the path.
 * @param {string[]} names Else the first of these on the PATH is taken.
 * @returns {string}
 */
export function findBrowser(variable, names) {
  const folders = (process.env.PATH ?? '').split(path.delimiter);
  const found =
    process.env[variable] ??
    names
      .flatMap((name) => folders.map((folder) => path.join(folder, name)))
      .find((file) => existsSync(file));
  if (!found) throw new Error(`${names[0]} is not on the PATH; install it, or set ${variable}`);
  return found;
}

/**
 * For a headless Chromium that draws WebGL in software and makes no requests of its own.
 * @param {string[]} [flags]
 */
export function chromiumOptions(flags = []) {
  return {
    executablePath: findBrowser('CHROMIUM', CHROMIUMS),
    args: [
      '--use-angle=swiftshader',
      '--enable-unsafe-swiftshader',
      '--disable-quic',
      '--no-first-run',
      '--disable-background-networking',
      '--disable-component-update',
      '--disable-sync',
      ...flags,
    ],
  };
}

/**
 * @param {string[]} [flags]
 * @returns {Promise<import('playwright-core').Browser>}
 */
export function launchChromium(flags) {
  return chromium.launch(chromiumOptions(flags));
}
