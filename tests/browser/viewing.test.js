import assert from 'node:assert/strict';
import { test } from 'node:test';
import { openApp, openSolved } from './fixture.js';

/** The colours along a line of a screenshot, one for each device pixel. */
async function coloursAlong(page, x, y, width) {
  const png = await page.screenshot({ clip: { x, y, width, height: 1 } });
  return page.evaluate(
    async (bytes) => {
      const image = await createImageBitmap(new Blob([new Uint8Array(bytes)]));
      const context = new OffscreenCanvas(image.width, 1).getContext('2d');
      context.drawImage(image, 0, 0);
      return [...new Uint32Array(context.getImageData(0, 0, image.width, 1).data.buffer)];
    },
    [...png],
  );
}

test('the layout zooms, pans, fits again and gives details', async (t) => {
  const app = await openSolved(t);
  const whole = await app.box('strip');
  const [x, y] = await app.centre('strip');
  await app.page.mouse.move(x, y);
  await app.page.mouse.wheel(0, -400);
  await app.page.waitForFunction(
    (width) => window.packproofProbe.landmarks().strip[2] > 2 * width,
    whole[2],
  );
  const zoomed = await app.box('strip');
  await app.page.mouse.down();
  await app.page.mouse.move(x + 60, y, { steps: 3 });
  await app.page.mouse.up();
  assert.ok((await app.box('strip'))[0] >= zoomed[0] + 40);
  await app.click('zoom-fit');
  assert.deepEqual(await app.box('strip'), whole);

  assert.equal((await app.landmarks())['piece-details'], undefined);
  await app.page.mouse.click(whole[0] + 5, whole[1] + 5);
  await app.page.mouse.move(1, 1);
  await app.box('piece-details');
});

test('nothing is drawn while idle, even with the cursor in a field', async (t) => {
  const app = await openSolved(t);
  await app.click('row-1-width');
  const frames = () => app.page.evaluate(() => window.packproofProbe.frames());
  await app.page.waitForTimeout(300);
  await app.settle();
  const before = await frames();
  await app.page.waitForTimeout(1200);
  assert.equal(await frames(), before);
});

test('at pixel ratio 2 the canvas has every device pixel, and edges are sharp', async (t) => {
  const app = await openSolved(t, { deviceScaleFactor: 2 });
  const size = await app.page.$eval('canvas', ({ width, height }) => [width, height]);
  assert.deepEqual(size, [2400, 1440]);
  const [x, y, , height] = await app.box('share');
  assert.equal(new Set(await coloursAlong(app.page, x - 2, y + height / 2, 6)).size, 2);
});

test('the theme follows the system until the user chooses, and the choice is kept', async (t) => {
  const app = await openSolved(t, { colorScheme: 'dark' });
  const isDark = async () => ((await coloursAlong(app.page, 2, 2, 1))[0] & 0xff) < 128;
  assert.equal(await isDark(), true);
  await app.click('theme');
  await app.page.reload();
  await app.ready();
  assert.equal(await isDark(), false);
});

test('tens of thousands of pieces are drawn, also after the WebGL context was lost', async (t) => {
  const app = await openApp(t, '#width=1000&items=5x5*20000,10x5*10000');
  await app.waitForStatus(/proven optimal/);
  const [x, y] = await app.centre('strip');
  const before = await coloursAlong(app.page, x, y, 40);
  assert.ok(before.every((colour) => [0xffddaa77, 0xff6688ee].includes(colour)));
  await app.page.$eval('canvas', async (canvas) => {
    const next = (type) =>
      new Promise((resolve) => canvas.addEventListener(type, () => setTimeout(resolve)));
    const extension = canvas.getContext('webgl').getExtension('WEBGL_lose_context');
    extension.loseContext();
    await next('webglcontextlost');
    extension.restoreContext();
    await next('webglcontextrestored');
  });
  await app.settle();
  assert.deepEqual(await coloursAlong(app.page, x, y, 40), before);
});
