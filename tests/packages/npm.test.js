import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import path from 'node:path';
import { createInterface } from 'node:readline';
import { after, test } from 'node:test';
import { launchChromium } from '../../scripts/lib/browsers.js';
import { Driver } from '../../scripts/lib/driver.js';
import { serveFolder } from '../../web/server/static_server.js';
import { gitUrl, projectWith, run } from './support.js';

const browser = await launchChromium();
after(() => browser.close());

// With the flags of scripts/test, a build from git finds all of its files in ccache. That leaves the
// link, whose optimiser the package from the archive has been through.
const env = { ...process.env, PACKPROOF_WERROR: 'ON', LDFLAGS: '-O1' };

const MISUSE = `import { solve } from 'packproof';
// @ts-expect-error An item of a strip has a height.
await solve({ width: 1, items: [{ width: 1 }] });
// @ts-expect-error Bins have no height.
(await solve({ problem: 'bins', capacity: 1, items: [{ size: 1 }] })).height;
`;

// Vite 7 needs Node 20.19. Vite 6 treats dependencies in the same way.
const [major, minor] = process.versions.node.split('.').map(Number);
const VITE = major > 20 || (major === 20 && minor >= 19) ? 'vite@7.3.8' : 'vite@6.4.6';

/** A new project with the examples, after `npm install` with these words. */
function install(name, ...words) {
  const cwd = projectWith(name, 'node', 'browser');
  writeFileSync(path.join(cwd, 'package.json'), '{"type": "module"}');
  run('npm', ['install', '--no-audit', '--no-fund', '--prefer-offline', ...words], { cwd, env });
  return cwd;
}

/** Starts a command of the project's packages, and returns the URL that it prints. */
async function startServer(t, cwd, command, words) {
  const server = spawn(path.join(cwd, 'node_modules/.bin', command), words, {
    cwd,
    env: { ...process.env, NO_COLOR: '1' },
    stdio: ['pipe', 'pipe', 'inherit'],
  });
  t.after(() => server.kill());
  for await (const line of createInterface(server.stdout)) {
    const url = /http\S+/.exec(line);
    if (url) return url[0];
  }
  return assert.fail(`${command} printed no URL`);
}

async function checkExample(url) {
  const page = await browser.newPage();
  await page.goto(url);
  await page.getByText('2 bars, optimal').waitFor();
  await page.close();
}

async function checkFolder(t, folder) {
  const site = await serveFolder(folder);
  t.after(site.close);
  await checkExample(site.url);
}

async function checkInstalled(t, cwd) {
  assert.match(
    run('node', ['shelves.mjs'], { cwd }),
    /^Height 8, optimal\n(\w+ at \d+, \d+\n){3}$/,
  );

  writeFileSync(path.join(cwd, 'misuse.ts'), MISUSE);
  const strictly = '--noEmit --strict --allowJs --module nodenext --target es2022'.split(' ');
  run(path.resolve('node_modules/.bin/tsc'), [...strictly, 'shelves.mjs', 'bars.js', 'misuse.ts'], {
    cwd,
  });

  await checkFolder(t, cwd);

  const url = await startServer(t, cwd, 'packproof-serve', ['--port', '0']);
  const page = await browser.newPage();
  const app = new Driver(page);
  await app.open(`${url}#width=10&items=6x4*2,4x8`);
  await app.waitForStatus(/Height 8, proven optimal/);
  await page.close();
}

const folder = projectWith('packed');
const packed = run('npm', ['pack', '--silent', '--pack-destination', folder]);
const archive = path.join(folder, packed.trim().split('\n').at(-1));

test('the packed npm package solves in Node and in a browser, has types, and serves the app', (t) =>
  checkInstalled(t, install('from-archive', archive)));

test('so does the package from a git URL', (t) =>
  checkInstalled(t, install('from-git', '--allow-git=root', `git+${gitUrl()}`)));

test("it solves under Vite's development server and in its build, without configuration", async (t) => {
  const cwd = install('with-vite', '--ignore-scripts', archive, VITE);
  await checkExample(await startServer(t, cwd, 'vite', ['--host', '127.0.0.1']));
  // Vite 6 would refuse the example's top-level await.
  run(path.join(cwd, 'node_modules/.bin/vite'), ['build', '--target', 'es2022'], { cwd });
  await checkFolder(t, path.join(cwd, 'dist'));
});
