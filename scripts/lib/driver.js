/** @import { Page } from 'playwright-core' */
/** @typedef {[number, number, number, number]} Box x, y, width and height in CSS pixels. */

/** Works the app as a user would: with the mouse, fingers and keys, on what the canvas shows. */
export class Driver {
  /** @param {Page} page */
  constructor(page) {
    this.page = page;
  }

  /** @param {string} url */
  async open(url) {
    await this.page.goto(url);
    await this.ready();
  }

  async ready() {
    await this.page.waitForFunction(() => (window.packproofProbe?.frames() ?? 0) > 0);
    await this.settle();
  }

  /** Waits until the app has drawn what it owes. */
  async settle() {
    await this.page.waitForFunction(() => !window.packproofProbe?.busy(), null, { polling: 10 });
  }

  /** @returns {Promise<Record<string, Box>>} */
  async landmarks() {
    await this.settle();
    return this.page.evaluate('window.packproofProbe.landmarks()');
  }

  /**
   * Waits for a control to be on screen.
   * @param {string} name
   * @returns {Promise<Box>}
   */
  async box(name) {
    await this.settle();
    const found = await this.page.waitForFunction(
      (wanted) => window.packproofProbe?.landmarks()[wanted],
      name,
    );
    return /** @type {Box} */ (await found.jsonValue());
  }

  /**
   * @param {string} name
   * @returns {Promise<[number, number]>}
   */
  async centre(name) {
    const [x, y, width, height] = await this.box(name);
    return [x + width / 2, y + height / 2];
  }

  /** @param {string} name */
  async click(name) {
    await this.page.mouse.click(...(await this.centre(name)));
    await this.settle();
  }

  /** @param {string} name */
  async tap(name) {
    await this.page.touchscreen.tap(...(await this.centre(name)));
    await this.settle();
  }

  /** @param {string} key */
  async press(key) {
    await this.page.keyboard.press(key);
    await this.settle();
  }

  /**
   * Clicks a field, which selects its text, and types over it.
   * @param {string} name
   * @param {string} text
   */
  async fill(name, text) {
    await this.click(name);
    await this.page.keyboard.type(text);
    await this.press('Enter');
  }

  /** @returns {Promise<any>} */
  result() {
    return this.page.evaluate('window.packproof.result()');
  }

  /** @returns {Promise<string>} */
  async status() {
    return (await this.page.getByRole('status').textContent()) ?? '';
  }

  /** @param {RegExp} pattern */
  async waitForStatus(pattern) {
    try {
      await this.page
        .getByRole('status')
        .filter({ hasText: pattern })
        .waitFor({ state: 'attached' });
    } catch (cause) {
      throw new Error(`the status is "${await this.status()}", not ${pattern}`, { cause });
    }
  }
}
