// @ts-check
import { solve } from 'packproof';

const stop = new AbortController();
document.getElementById('stop')?.addEventListener('click', () => stop.abort());

/** @param {import('packproof').BinResult} result */
function show(result) {
  document.getElementById('result')?.replaceChildren(`${result.bin_count} bars, ${result.status}`);
}

const items = [{ size: 3700, quantity: 2 }, { size: 2200 }, { size: 1100, quantity: 2 }];
show(
  await solve(
    { problem: 'bins', capacity: 6000, kerf: 3, items },
    { signal: stop.signal, onProgress: show },
  ),
);
