/** Seeded random lists for the tests and the benchmarks. */

/**
 * @param {number} count
 * @param {number} largestSide
 * @param {number} [seed]
 * @returns {[number, number][]} Widths and heights.
 */
export function randomSizes(count, largestSide, seed = 1) {
  let state = seed;
  const side = () => {
    state = (state * 48271) % 2147483647;
    return 1 + Math.floor((state / 2147483647) * largestSide);
  };
  for (let warmUp = 0; warmUp < 4; ++warmUp) side();
  return Array.from({ length: count }, () => [side(), side()]);
}

/**
 * @param {number} width
 * @param {[number, number][]} sizes
 * @returns {string}
 */
export function plainFile(width, sizes) {
  return `${sizes.length}\n${width}\n${sizes.map((size) => size.join(' ')).join('\n')}\n`;
}

/**
 * @param {number} width
 * @param {[number, number][]} sizes
 * @returns {string}
 */
export function typedLink(width, sizes) {
  return `#width=${width}&items=${sizes.map((size) => size.join('x')).join(',')}`;
}
