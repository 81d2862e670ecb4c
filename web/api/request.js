/** Turns the arguments of `solve` into what the core reads: a file, and options by name. */

/** @import { FileOptions, Instance, Options } from './index.js' */

export class InputError extends Error {
  name = 'InputError';
}

/** An instance may have other properties, and may inherit these. */
const KEYS =
  'problem width capacity machines depth stock guillotine stages by_material lengthwise band_thickness kerf margin unit rotate items'.split(
    ' ',
  );

/**
 * @param {Record<string, any>} instance
 * @returns {string} As core/import/project_file.hpp reads it.
 */
function jsonOf(instance) {
  const known = Object.fromEntries(KEYS.map((key) => [key, instance[key]]));
  return JSON.stringify({ format: 'packproof-api', ...known });
}

/**
 * @param {Instance | string | Uint8Array} input
 * @returns {Uint8Array}
 */
export function fileOf(input) {
  if (input instanceof Uint8Array) return input;
  if (typeof input === 'string') return new TextEncoder().encode(input);
  if (typeof input === 'object' && input !== null) return fileOf(jsonOf(input));
  throw new InputError('solve takes an instance, or the content of a file');
}

/**
 * @param {Options & FileOptions} options Without the callbacks and the signal.
 * @returns {string[]} Names and values in turn, as the command line has them.
 */
export function wordsOf({ parameters = {}, ...rest }) {
  return [
    ...Object.entries(rest).filter(([, value]) => value !== undefined && value !== false),
    ...Object.entries(parameters).map(([key, value]) => ['param', `${key}=${value}`]),
  ]
    .flat()
    .map(String);
}
