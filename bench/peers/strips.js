/** Instances, and a checker that trusts none of the packers. */

import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import path from 'node:path';

/** @typedef {{width: number, height: number}} Size */
/** @typedef {{name: string, width: number, items: Size[]}} Strip */

/**
 * @typedef {object} Packing
 * @property {(Size & {x: number, y: number})[]} boxes None if it found no layout.
 * @property {number} bound
 */

/**
 * @param {string} file A plain file: n, the width, and n pairs.
 * @returns {Strip} With its items in an order that owes nothing to the file's.
 */
export function readStrip(file) {
  const [count = 0, width = 0, ...sizes] = readFileSync(file, 'utf8')
    .trim()
    .split(/\s+/)
    .map(Number);
  if (sizes.length !== 2 * count || ![width, ...sizes].every((n) => Number.isInteger(n) && n > 0))
    throw new Error(`${file} is not a plain file of whole numbers`);
  const items = Array.from({ length: count }, (_, index) => ({
    width: sizes[2 * index] ?? 0,
    height: sizes[2 * index + 1] ?? 0,
  }));
  /** @param {Size} item */
  const scrambled = (item) => Math.imul(item.width * 7919 + item.height, 2654435761);
  items.sort((a, b) => scrambled(a) - scrambled(b));
  return { name: path.parse(file).name, width, items };
}

/** @param {Strip} strip */
export function simpleBound({ width, items }) {
  const area = items.reduce((sum, item) => sum + item.width * item.height, 0);
  return Math.max(Math.ceil(area / width), ...items.map((item) => item.height));
}

/**
 * Throws unless the boxes are exactly the items, inside the strip, and apart.
 * @param {Strip} strip
 * @param {Packing} packing
 * @returns {number} The height; Infinity without a layout.
 */
export function checkedHeight(strip, { boxes }) {
  if (boxes.length === 0) return Infinity;
  /** @param {Size[]} sizes */
  const sorted = (sizes) => sizes.map(({ width, height }) => `${width}x${height}`).sort();
  assert.deepEqual(sorted(boxes), sorted(strip.items), `${strip.name}: the items differ`);
  boxes.forEach((a, index) => {
    assert.ok(a.x >= 0 && a.y >= 0 && a.x + a.width <= strip.width, `${strip.name}: outside`);
    for (const b of boxes.slice(0, index)) {
      const apart =
        a.x + a.width <= b.x ||
        b.x + b.width <= a.x ||
        a.y + a.height <= b.y ||
        b.y + b.height <= a.y;
      assert.ok(apart, `${strip.name}: an overlap`);
    }
  });
  return Math.max(...boxes.map((box) => box.y + box.height));
}
