import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { test } from 'node:test';
import { openApp } from './fixture.js';

/** Prints as the user does, and returns the PDF that the dialog would make of the page. */
async function print(app) {
  await app.page.evaluate(() => {
    window.asked = false;
    window.print = () => (window.asked = true);
  });
  await app.click('export');
  await app.click('export-print');
  await app.page.waitForFunction(() => window.asked);
  return app.page.pdf({ format: 'A4' });
}

const textOf = (pdf) => String(execFileSync('pdftotext', ['-layout', '-', '-'], { input: pdf }));

test('the page itself prints the whole printout, on white and with labels as text', async (t) => {
  const label = '<img src=x onerror=alert(1)></style>棚';
  const items = `5x4*2:${encodeURIComponent(label)},1x1*89,1x1:last`;
  const app = await openApp(t, `#width=10&unit=cm&items=${items}`, { colorScheme: 'dark' });
  await app.waitForStatus(/proven optimal/);
  const before = await app.landmarks();
  const pdf = await print(app);
  assert.equal(app.page.frames().length, 1);
  const printout = app.page.locator('#printout');
  assert.equal(await printout.locator('td').nth(1).textContent(), label);
  assert.equal(await printout.locator('img').count(), 0);
  const collapse = (table) => getComputedStyle(table).borderCollapse;
  assert.equal(await printout.locator('table').first().evaluate(collapse), 'collapse');

  const text = textOf(pdf);
  assert.match(text, /^\s*Cutting plan\s+Strip width 10 cm/);
  assert.ok(text.split('\f').length > 3);
  assert.equal(text.split('Positions')[1].match(/\d+, \d+/g).length, 92);
  assert.doesNotMatch(text, /Packproof/);
  const picture = execFileSync('pdftoppm', ['-r', '20', '-l', '1', '-'], { input: pdf });
  assert.ok(picture.includes(Buffer.from([0x77, 0xaa, 0xdd])), 'the colour of the first item');
  const edge = picture.subarray(-3 * 165 * 14);
  assert.ok(edge.every((byte) => byte > 100) && edge.at(-1) === 255, 'white paper');

  assert.equal(await printout.isVisible(), false);
  assert.deepEqual(await app.landmarks(), before);
  await app.fill('strip-width', '20');
  assert.equal(await printout.count(), 0);
  await app.press('Control+Enter');
  await app.waitForStatus(/Height 7 cm/);
  assert.match(textOf(await print(app)), /Cutting plan: Shared list\s+Strip width 20 cm/);
});

test('a label that runs from the right does not turn the sizes round on paper', async (t) => {
  const [door, shelf] = ['باب', 'מדף'].map(encodeURIComponent);
  const app = await openApp(t, `#problem=bins&capacity=100&items=61:${door},27:${shelf},12:top`);
  await app.waitForStatus(/optimal/);
  const row = textOf(await print(app)).split('Patterns')[1];
  assert.deepEqual(row.match(/\d\d/g), ['61', '27', '12']);
});
