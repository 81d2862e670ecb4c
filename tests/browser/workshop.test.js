import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { pagesOf, printBy } from './pdf.js';
import { PHONE, openApp, openSolved } from './fixture.js';
import { expectLabels } from './projects_fixture.js';

const TALL = { viewport: { width: 1300, height: 1000 } };
const CABINET = readFileSync('tests/samples/cabinet.csv', 'utf8');

const drop = (app, text) =>
  app.page.evaluate((content) => {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File([content], 'cabinet.csv'));
    document.body.dispatchEvent(
      new DragEvent('drop', { dataTransfer, bubbles: true, cancelable: true }),
    );
  }, text);

test('five actions lead from a dropped list of two materials to a printed plan', async (t) => {
  const app = await openApp(t, '', TALL);
  await drop(app, CABINET.replace(/^stock.*\n/gm, ''));
  await app.waitForStatus(/Stock 1: the width/);
  await app.fill('stock-1-width', '2440');
  await app.fill('stock-1-height', '1220');
  await app.click('solve');
  await app.waitForStatus(/^3 sheets, proven optimal/);
  const [summary, ...sheets] = pagesOf(await printBy(app, ['print']));
  assert.match(summary, /Oak ply: 2 sheets\.\s+MDF: 1 sheet\.[^]*What to buy[^]*Edge banding/);
  assert.deepEqual(
    sheets.map((page) => /Back/.test(page) && !/Side|Shelf|Door|Rail/.test(page)),
    sheets.map((page) => /MDF/.test(page)),
  );
  assert.match(sheets[0], /Fence \(mm\)/);
});

test('on the import screen a role is changed and a row mended, and the role is remembered', async (t) => {
  const app = await openSolved(t);
  const list = 'Name,Width,Height,Xyz\na,5,2,4\nb,5,two,2\nc,five,2,2\n';
  await drop(app, list);
  await app.click('role-4');
  await app.click('role-quantity');
  await app.fill('line-3-cell-3', '2');
  await app.click('line-4-toggle');
  await app.waitForStatus(/6 pieces, area 60/);
  await app.click('accept');
  await app.waitForStatus(/Height 6, proven optimal/);
  await expectLabels(app, 'a', 'b');
  await app.page.reload();
  await app.ready();
  await drop(app, 'Name,Width,Height,Xyz\nd,5,1,6\n');
  await app.waitForStatus(/gave them before.*Height 3, proven/);
});

test('a phone goes cut by cut over a reload, and the offcuts serve the next project', async (t) => {
  const app = await openApp(t, '', PHONE);
  await drop(app, CABINET);
  await app.waitForStatus(/3 sheets, cost 142, proven optimal/);
  await app.waitForStatus(/^(?!.*Solving)/);
  await app.tap('tab-result');
  await app.tap('cut-by-cut');
  await app.tap('next-cut');
  await app.tap('next-cut');
  await app.waitForStatus(/Cut 3 of/);
  const step = /Sheet .*/.exec(await app.status())[0];
  await app.page.reload();
  await app.ready();
  assert.equal(await app.status(), step);

  await app.tap('close-cuts');
  await app.tap('tab-result');
  await app.tap('keep-offcuts');
  await app.waitForStatus(/Your stock has \d+ more offcuts/);
  await app.tap('tab-items');
  await drop(app, 'Part;Length (mm);Width (mm);Material\nLid;300;200;MDF\n');
  await expectLabels(app, 'Lid');
  await app.tap('tab-items');
  await app.tap('rack');
  await app.tap('use-rack');
  await app.tap('solve');
  await app.waitForStatus(/1 sheet, cost 0, proven optimal/);
});

test('a layout that no saw can follow says so on screen and on paper, and offers one', async (t) => {
  const app = await openApp(t, '#width=5&items=3x2*2,2x3*2,1x1', TALL);
  await app.waitForStatus(/Height 5, proven optimal/);
  await app.box('defeats-saw');
  assert.match(pagesOf(await printBy(app, ['print']))[0], /A panel saw cannot follow/);
  await app.click('for-saw');
  await app.waitForStatus(/Height 6, proven optimal/);
  await app.box('cut-by-cut');
});
