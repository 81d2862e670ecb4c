// @ts-check
import { solve } from 'packproof';

const result = await solve(
  {
    width: 10,
    items: [
      { width: 6, height: 4, quantity: 2, label: 'shelf' },
      { width: 8, height: 4, rotate: true, label: 'side' },
    ],
  },
  {
    signal: AbortSignal.timeout(30_000),
    onProgress: (best) => console.error(`between ${best.lower_bound} and ${best.height}`),
  },
);

console.log(`Height ${result.height}, ${result.status}`);
for (const { label, x, y } of result.placements) console.log(`${label} at ${x}, ${y}`);
