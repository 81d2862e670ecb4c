/** Turns the arguments of `solve` into what the core reads: a file, and options by name. */

/** @import { FileOptions, Instance, Options } from './index.js' */

export class InputError extends Error {
  name = 'InputError';
}

/** @type {Record<string, string>} What each problem calls the width of a project. */
const WIDTH_KEYS = { bins: 'capacity', machines: 'machines' };

/**
 * @param {Record<string, any>} instance
 * @returns {string} A project file.
 */
function projectOf(instance) {
  const { problem = 'strip', depth, kerf, margin, unit, rotate, items } = instance;
  const key = WIDTH_KEYS[problem] ?? 'width';
  if (instance[key] === undefined) throw new InputError(`"${key}" is missing`);
  return JSON.stringify({
    format: 'packproof-project',
    version: 1,
    ...{ problem, width: instance[key], depth, kerf, margin, unit },
    items: Array.isArray(items)
      ? items.map((item) => ({ ...item, rotate: item?.rotate ?? rotate }))
      : items,
  });
}

/**
 * @param {Instance | string | Uint8Array} input
 * @returns {Uint8Array}
 */
export function fileOf(input) {
  if (input instanceof Uint8Array) return input;
  if (typeof input === 'string') return new TextEncoder().encode(input);
  if (typeof input === 'object' && input !== null) return fileOf(projectOf(input));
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
