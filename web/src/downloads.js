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
 * Opens the browser's print dialog for a page. The page may run no script.
 * @param {string} html
 */
export function printPage(html) {
  document.getElementById('print-sheet')?.remove();
  // The site's content security policy allows no inline style, but a constructed sheet.
  const [style = '', rules = ''] = /<style>([^<]*)<\/style>/.exec(html) ?? [];
  const frame = Object.assign(document.createElement('iframe'), {
    id: 'print-sheet',
    title: 'The page to print',
    tabIndex: -1,
    srcdoc: html.replace(style, ''),
  });
  frame.sandbox.add('allow-same-origin', 'allow-modals');
  frame.addEventListener('load', () => {
    const page = /** @type {typeof window} */ (frame.contentWindow);
    const sheet = new page.CSSStyleSheet();
    sheet.replaceSync(rules);
    page.document.adoptedStyleSheets = [sheet];
    page.print();
  });
  document.body.append(frame);
}
