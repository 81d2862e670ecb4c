/** Fails unless all includes of the product's C++ keep to the rules of layers.js. */

import { readdirSync, readFileSync } from 'node:fs';
import { wrongIncludes } from './layers.js';

const faults = ['api', 'cli', 'core', 'ui', 'web']
  .flatMap((top) => readdirSync(top, { recursive: true }).map((file) => `${top}/${file}`))
  .filter((file) => /\.[ch]pp$/.test(file))
  .flatMap((file) => wrongIncludes(file, readFileSync(file, 'utf8')));
for (const fault of faults) console.error(fault);
process.exitCode = faults.length > 0 ? 1 : 0;
