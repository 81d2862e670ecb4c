#!/usr/bin/env node
/** The command `packproof-serve`. */

import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { serveFolder } from './static_server.js';

const USUAL_PORT = 8080;
const USAGE = `Usage: packproof-serve [--port N]

Serves the Packproof app to this machine, and prints its URL.
The port is N, else PORT, else ${USUAL_PORT} or any that is free.`;

/** Where scripts/lib/assemble.js puts the site, seen from where it puts this file. */
const site = fileURLToPath(new URL('../../site', import.meta.url));

/** @param {string | undefined} port */
function serve(port) {
  if (!port) return serveFolder(site, { port: USUAL_PORT }).catch(() => serveFolder(site));
  if (!/^\d+$/.test(port) || Number(port) > 65535)
    throw new Error(`the port must be a number up to 65535, not "${port}"`);
  return serveFolder(site, { port: Number(port) });
}

try {
  const { values } = parseArgs({
    options: { port: { type: 'string' }, help: { type: 'boolean', short: 'h' } },
  });
  if (values.help) console.log(USAGE);
  else console.log(`Packproof is running at ${(await serve(values.port ?? process.env.PORT)).url}`);
} catch (error) {
  console.error(`error: cannot serve: ${/** @type {Error} */ (error).message}`);
  process.exitCode = 1;
}
