/** The package in a browser. index.d.ts describes it. */

import { browser } from '../src/browser.js';
import { solveOn } from './solve.js';

export { InputError } from './request.js';
export const solve = solveOn(browser);
