import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import path from 'node:path';
import { after, test } from 'node:test';
import { launchChromium } from '../../scripts/lib/browsers.js';
import { Driver } from '../../scripts/lib/driver.js';
import { serveFolder } from '../../web/server/static_server.js';
import { gitUrl, projectWith, run } from './support.js';

const browser = await launchChromium();
after(() => browser.close());

// With the flags of scripts/test, a build from git finds all of its files in ccache.
const env = { ...process.env, PACKPROOF_WERROR: 'ON' };

const MISUSE = `import { solve } from 'packproof';
// @ts-expect-error An item of a strip has a height.
await solve({ width: 1, items: [{ width: 1 }] });
// @ts-expect-error Bins have no height.
(await solve({ problem: 'bins', capacity: 1, items: [{ size: 1 }] })).height;
`;

async function checkInstalled(t, name, source) {
  const cwd = projectWith(name, 'node', 'browser');
  writeFileSync(path.join(cwd, 'package.json'), '{"type": "module"}');
  run('npm', ['install', '--no-audit', '--no-fund', '--prefer-offline', source], { cwd, env });
  assert.match(
    run('node', ['shelves.mjs'], { cwd }),
    /^Height 8, optimal\n(\w+ at \d+, \d+\n){3}$/,
  );

  writeFileSync(path.join(cwd, 'misuse.ts'), MISUSE);
  const strictly = '--noEmit --strict --allowJs --module nodenext --target es2022'.split(' ');
  run(path.resolve('node_modules/.bin/tsc'), [...strictly, 'shelves.mjs', 'bars.js', 'misuse.ts'], {
    cwd,
  });

  const page = await browser.newPage();
  const example = await serveFolder(cwd);
  t.after(example.close);
  await page.goto(example.url);
  await page.getByText('2 bars, optimal').waitFor();

  const server = spawn(path.join(cwd, 'node_modules/.bin/packproof-serve'), ['--port', '0'], {
    cwd,
  });
  t.after(() => server.kill());
  const [url] = /http\S+/.exec(await once(server.stdout, 'data'));
  const app = new Driver(page);
  await app.open(`${url}#width=10&items=6x4*2,4x8`);
  await app.waitForStatus(/Height 8, proven optimal/);
  await page.close();
}

test('the packed npm package solves in Node and in a browser, has types, and serves the app', (t) => {
  const folder = projectWith('packed');
  const packed = run('npm', ['pack', '--silent', '--pack-destination', folder]);
  return checkInstalled(t, 'from-archive', path.join(folder, packed.trim().split('\n').at(-1)));
});

test('so does the package from a git URL', (t) => checkInstalled(t, 'from-git', `git+${gitUrl()}`));
