import { execFileSync } from 'node:child_process';

const poppler = (tool, pdf, ...flags) =>
  String(execFileSync(tool, flags, { input: pdf, maxBuffer: 1 << 28 }));

export const textOf = (pdf) => poppler('pdftotext', pdf, '-layout', '-', '-');

export const pagesOf = (pdf) => textOf(pdf).split('\f').slice(0, -1);

/** In points. */
export function leastTextSize(pdf) {
  const xml = poppler('pdftohtml', pdf, '-xml', '-zoom', '3', '-i', '-stdout', '-', 'unused');
  return Math.min(...[...xml.matchAll(/<fontspec[^>]* size="(\d+)"/g)].map(([, size]) => size / 3));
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
