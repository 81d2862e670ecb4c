/** Files and pages out: downloads, pictures and printing. */

/** Browsers refuse a canvas much larger than this. */
const MOST_PIXELS = 16e6;
const LONGEST_SIDE = 16_000;
const PICTURE_WIDTH = 2400;

/**
 * @param {Blob} svg
 * @returns {Promise<Blob>} The same as a PNG on white.
 */
async function rasterise(svg) {
  const [, , across = 1, down = 1] = (
    /viewBox="([^"]+)"/.exec(await svg.slice(0, 400).text())?.[1] ?? ''
  )
    .split(' ')
    .map(Number);
  const scale = Math.min(
    PICTURE_WIDTH / across,
    LONGEST_SIDE / down,
    Math.sqrt(MOST_PIXELS / (across * down)),
  );
  const image = new Image();
  image.src = URL.createObjectURL(svg);
  try {
    await image.decode();
  } finally {
    URL.revokeObjectURL(image.src);
  }
  const canvas = new OffscreenCanvas(Math.ceil(across * scale), Math.ceil(down * scale));
  const context = canvas.getContext('2d');
  if (!context) throw new Error('the browser gives no canvas');
  context.fillStyle = 'white';
  context.fillRect(0, 0, canvas.width, canvas.height);
  context.drawImage(image, 0, 0, canvas.width, canvas.height);
  return canvas.convertToBlob();
}

/**
 * @param {string} name If it ends in .png, the bytes are SVG that is drawn first.
 * @param {string} type
 * @param {Uint8Array<ArrayBuffer>} bytes
 */
export async function download(name, type, bytes) {
  const blob = new Blob([bytes], { type });
  const href = URL.createObjectURL(name.endsWith('.png') ? await rasterise(blob) : blob);
  Object.assign(document.createElement('a'), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/**
 * Opens the browser's print dialog for a printout. It is printed from the page itself, since browsers
 * on iOS are reported to ignore a hidden frame; style.css shows it in place of the app.
 * @param {string} html
 * @param {string} name Of the project, for the heading; or none.
 */
export function printPage(html, name) {
  document.getElementById('printout')?.remove();
  // The site's content security policy allows no inline style, but a constructed sheet.
  const [style = '', rules = ''] = /<style>([^<]*)<\/style>/.exec(html) ?? [];
  const styles = new CSSStyleSheet();
  styles.replaceSync(rules);
  // A rule for the paper cannot reach out of a shadow tree.
  const paper = new CSSStyleSheet();
  paper.replaceSync(/@page[^}]*}/.exec(rules)?.[0] ?? '');
  document.adoptedStyleSheets = [paper];
  const printout = Object.assign(document.createElement('div'), { id: 'printout' });
  // The shadow tree keeps the printout's styles and the page's apart.
  const root = printout.attachShadow({ mode: 'open' });
  root.adoptedStyleSheets = [styles];
  const { body } = new DOMParser().parseFromString(html.replace(style, ''), 'text/html');
  if (name)
    body
      .querySelector('h1')
      ?.append(': ', Object.assign(document.createElement('bdi'), { textContent: name }));
  root.append(...body.children);
  document.body.append(printout);

  // The dialog may block, so it waits for the end of the app's frame.
  setTimeout(() => {
    print();
    // Phones lay the printout out after `afterprint`, so it stays until the user is back in the app.
    for (const type of ['pointerdown', 'keydown'])
      addEventListener(type, () => printout.remove(), { once: true, capture: true });
  });
}
