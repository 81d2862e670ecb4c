/**
 * Makes the README's picture.
 *
 * Usage: node scripts/picture.js    after scripts/build
 */

import { readFileSync } from 'node:fs';
import { launchChromium } from './lib/browsers.js';
import { Driver } from './lib/driver.js';
import { serveFolder } from '../web/server/static_server.js';

/** @type {{title: string, link: string}[]} */
const examples = JSON.parse(readFileSync('assets/examples.json', 'utf8'));
const example = examples.find(({ title }) => title.startsWith('Kitchen'));
const site = await serveFolder('build/site');
const browser = await launchChromium();
const app = new Driver(await browser.newPage({ viewport: { width: 1440, height: 820 } }));
await app.open(`${site.url}${example?.link}&time=3`);
await app.waitForStatus(/^(Stopped\. )?\d+ sheets/);
await app.settle();
await app.page.screenshot({ path: 'docs/solve.png' });
await browser.close();
site.close();
