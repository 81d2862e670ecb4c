import { execFileSync } from 'node:child_process';

const poppler = (tool, pdf, ...flags) =>
  String(execFileSync(tool, flags, { input: pdf, maxBuffer: 1 << 28 }));

export const textOf = (pdf) => poppler('pdftotext', pdf, '-layout', '-', '-');

export const pagesOf = (pdf) => textOf(pdf).split('\f').slice(0, -1);

/** In points. */
export function leastTextSize(pdf) {
  const xml = poppler('pdftohtml', pdf, '-xml', '-zoom', '3', '-i', '-stdout', '-', 'unused');
  const fonts = [...xml.matchAll(/<fontspec[^>]* size="(\d+)" family="([^"]*)"/g)];
  // Of a font that is embedded as outlines, Poppler gives the height of a line, and no subset's tag.
  return Math.min(...fonts.map(([, size, family]) => size / 3 / (family.includes('+') ? 1 : 1.21)));
}

/** Presses controls that lead to printing, and returns the PDF that the dialog would make. */
export async function printBy(app, controls, format = 'A4') {
  await app.page.evaluate(() => {
    window.asked = false;
    window.print = () => (window.asked = true);
  });
  for (const control of controls) await app.click(control);
  await app.page.waitForFunction(() => window.asked);
  return app.page.pdf({ format, preferCSSPageSize: true });
}
