/** Draws how far each packer ends above the best bound, instance by instance. */

/** @typedef {{label: string, gaps: number[]}} Series In percent. */

const [WIDTH, HEIGHT, LEFT, RIGHT, TOP, BOTTOM] = [820, 380, 56, 804, 64, 336];

const TICKS = [0, 1, 2, 5, 10, 20, 50, 100, 200, 500];

/** Each has a shape of its own, for readers who cannot tell the colours apart. */
const MARKS = [
  { colour: '#2160d4', path: 'm-4 0a4 4 0 1 0 8 0a4 4 0 1 0-8 0' },
  { colour: '#d55e00', path: 'm0-5l5 9h-10z' },
  { colour: '#7a8496', path: 'm-3.5-3.5h7v7h-7z' },
];

/** @param {string} text */
const escaped = (text) => text.replace(/[<&]/g, (letter) => `&#${letter.charCodeAt(0)};`);

/**
 * @param {string[]} names Instances that agree up to the first _ form a group.
 * @param {Series[]} series
 * @returns {string} SVG.
 */
export function plot(names, series) {
  const finite = series.flatMap(({ gaps }) => gaps).filter(Number.isFinite);
  const most = Math.max(2, ...finite);
  const pitch = (RIGHT - LEFT) / names.length;
  /** @param {number} gap */
  const y = (gap) =>
    (BOTTOM - ((BOTTOM - TOP) * Math.log1p(Math.min(gap, most))) / Math.log1p(most)).toFixed(1);
  const parts = [
    `<rect width="${WIDTH}" height="${HEIGHT}" fill="#fff"/>`,
    '<text x="16" y="24" font-size="15" font-weight="600">Height above the best lower bound (log scale)</text>',
  ];

  const groups = names.map((name) => name.split('_')[0] ?? '');
  [...new Set(groups)].forEach((group, index) => {
    const x = LEFT + pitch * groups.indexOf(group);
    const width = LEFT + pitch * (groups.lastIndexOf(group) + 1) - x;
    if (index % 2 === 0)
      parts.push(
        `<path d="M${x.toFixed(1)} ${TOP - 8}h${width.toFixed(1)}V${BOTTOM + 8}H${x.toFixed(1)}z" fill="#f3f5f8"/>`,
      );
    parts.push(
      `<text x="${(x + width / 2).toFixed(1)}" y="${BOTTOM + 26}" text-anchor="middle">${escaped(group)}</text>`,
    );
  });
  for (const gap of TICKS.filter((tick) => tick <= most)) {
    parts.push(
      `<path d="M${LEFT} ${y(gap)}H${RIGHT}" stroke="#d9dee7"/>`,
      `<text x="${LEFT - 8}" y="${y(gap)}" dy="4" text-anchor="end">${gap}%</text>`,
    );
  }

  // The first series is drawn last, on top.
  for (const [index, { label, gaps }] of [...series.entries()].reverse()) {
    const { colour, path } = MARKS[index % MARKS.length] ?? {};
    const dots = gaps.map(
      (gap, at) => `M${(LEFT + pitch * (at + 0.5)).toFixed(1)} ${y(gap)}${path}`,
    );
    const key = 22 + 170 * index;
    parts.push(
      `<path d="M${key} 42${path}${dots.join('')}" fill="${colour}"/>`,
      `<text x="${key + 11}" y="46">${escaped(label)}</text>`,
    );
  }
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${HEIGHT}" font-family="Inter, Helvetica, Arial, sans-serif" font-size="13" fill="#1b2230">
${parts.join('\n')}
</svg>\n`;
}
