import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import path from 'node:path';

/** @type {Record<string, string>} */
const TYPES = {
  '.css': 'text/css; charset=utf-8',
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.json': 'application/json',
  '.otf': 'font/otf',
  '.svg': 'image/svg+xml',
  '.wasm': 'application/wasm',
};

/**
 * Serves a folder to this machine only, as plainly as a static host would.
 * @param {string} folder
 * @param {{port?: number, prefix?: string, headers?: Record<string, string>}} [options]
 *   Port 0 takes a free one.
 * @returns {Promise<{url: string, close: () => void}>}
 */
export async function serveFolder(folder, { port = 0, prefix = '/', headers = {} } = {}) {
  const root = path.resolve(folder) + path.sep;
  const server = createServer(async (request, response) => {
    try {
      const wanted = decodeURIComponent((request.url ?? '').split('?')[0] ?? '');
      const file = path.join(
        root,
        wanted.slice(prefix.length),
        wanted.endsWith('/') ? 'index.html' : '',
      );
      if (!wanted.startsWith(prefix) || !file.startsWith(root)) throw new Error('outside the site');
      const content = await readFile(file);
      const type = TYPES[path.extname(file)] ?? 'text/plain; charset=utf-8';
      response
        .writeHead(200, { 'Content-Type': type, 'Cache-Control': 'no-cache', ...headers })
        .end(content);
    } catch {
      response.writeHead(404).end('Not found\n');
    }
  });
  await new Promise((resolve, reject) => {
    server.once('error', reject).listen(port, '127.0.0.1', () => resolve(undefined));
  });
  const address = /** @type {import('node:net').AddressInfo} */ (server.address());
  return {
    url: `http://localhost:${address.port}${prefix}`,
    close: () => {
      server.close();
      server.closeAllConnections();
    },
  };
}
