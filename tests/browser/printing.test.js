import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { test } from 'node:test';
import { openApp } from './fixture.js';
import { leastTextSize, pagesOf, printBy, textOf } from './pdf.js';

const print = (app, format) => printBy(app, ['export', 'export-print'], format);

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
  assert.equal(text.match(/\d+, \d+$/gm).length, 92);
  assert.doesNotMatch(text, /Packproof/);
  const picture = execFileSync('pdftoppm', ['-r', '20', '-f', '2', '-l', '2', '-'], { input: pdf });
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
  const row = textOf(await print(app)).split('Along the bar')[1];
  assert.deepEqual(row.match(/\d+ to \d+/g), ['0 to 61', '61 to 88', '88 to 100']);
});

const parts = (count) =>
  Array.from(
    { length: count },
    (_, at) => `${90 + ((at * 137) % 510)}x${120 + ((at * 251) % 700)}:Part${at}`,
  );

for (const count of [20, 300]) {
  for (const [stock, format] of [
    ['width=1370', 'A4'],
    ['problem=sheets&stock=1220x2440&guillotine=1', 'Letter'],
  ]) {
    test(`${count} parts with ${stock} print on ${format} with no text under 8 pt`, async (t) => {
      const app = await openApp(
        t,
        `#${stock}&unit=mm&kerf=3&rotate=1&work=200000&items=${parts(count)}`,
      );
      await app.waitForStatus(/^(?!Solving).*Waste/);
      const pdf = await print(app, format);
      const least = leastTextSize(pdf);
      assert.ok(least >= 8 && least < 10, String(least));
      const { sheets, height } = await app.result();
      const headings = pagesOf(pdf).map((page) => page.trim().split('\n')[0]);
      if (sheets)
        assert.equal(headings.filter((line) => /^Sheet \d/.test(line)).length, sheets.length);
      if (sheets || count < 300) return;
      const stretches = headings
        .flatMap((line) => /from (\d+) to (\d+)/.exec(line)?.slice(1) ?? [])
        .map(Number);
      assert.ok(stretches.length > 8);
      assert.deepEqual(
        stretches,
        [...stretches].sort((a, b) => a - b),
      );
      assert.deepEqual([stretches[0], stretches.at(-1)], [0, height]);
    });
  }
}

test('labels fill their own paper, one for each piece', async (t) => {
  const app = await openApp(t, '#problem=sheets&stock=100x100&items=30x20*32:Slat');
  await app.waitForStatus(/proven optimal/);
  for (const [sheet, counts] of Object.entries({ L7160: [21, 11], 3474: [24, 8], 5160: [30, 2] })) {
    const pages = pagesOf(await printBy(app, ['export', `labels-${sheet}`]));
    assert.deepEqual(
      pages.map((page) => page.match(/#1 Slat/g)?.length),
      counts,
    );
  }
});
