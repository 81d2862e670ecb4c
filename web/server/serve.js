/** Serves the folder in the first argument, and prints its URL. */

import { serveFolder } from './static_server.js';

const USUAL_PORT = 8080;
const folder = process.argv[2] ?? '.';
const chosen = process.env.PORT;

try {
  const { url } = await (chosen
    ? serveFolder(folder, { port: Number(chosen) })
    : serveFolder(folder, { port: USUAL_PORT }).catch(() => serveFolder(folder)));
  console.log(`Packproof is running at ${url}`);
} catch (error) {
  console.error(`error: cannot serve on PORT=${chosen}: ${/** @type {Error} */ (error).message}`);
  process.exitCode = 1;
}
