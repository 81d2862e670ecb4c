/** Fetches the site's own files and starts its WebAssembly modules. */

/**
 * @param {string} path Relative to this script, so that the site works under any sub-path.
 * @returns {Promise<Response>}
 */
export async function fetchFile(path) {
  const response = await fetch(new URL(path, import.meta.url));
  if (!response.ok) throw new Error(`${path} could not be loaded (HTTP ${response.status})`);
  return response;
}

/**
 * @param {string} path
 * @returns {Promise<Uint8Array<ArrayBuffer>>}
 */
export async function fetchBytes(path) {
  return new Uint8Array(await (await fetchFile(path)).arrayBuffer());
}

/**
 * Streams where the host sends the right content type, and does not rely on that.
 * @param {string} path
 * @returns {Promise<WebAssembly.Module>}
 */
export async function compileFile(path) {
  const response = await fetchFile(path);
  return response.headers.get('Content-Type') === 'application/wasm'
    ? WebAssembly.compileStreaming(response)
    : WebAssembly.compile(await response.arrayBuffer());
}

/**
 * Runs an Emscripten factory on code that is already compiled.
 * @template Exports
 * @param {(options: object) => Promise<Exports>} factory
 * @param {WebAssembly.Module} code
 * @param {object} [options]
 * @returns {Promise<Exports>}
 */
export function instantiate(factory, code, options = {}) {
  return new Promise((resolve, reject) => {
    /**
     * @param {WebAssembly.Imports} imports
     * @param {(instance: WebAssembly.Instance) => void} receive
     */
    const instantiateWasm = (imports, receive) => {
      WebAssembly.instantiate(code, imports).then(receive).catch(reject);
      return {};
    };
    factory({ ...options, instantiateWasm }).then(resolve, reject);
  });
}

/**
 * @param {unknown} error
 * @returns {string}
 */
export function describe(error) {
  return error instanceof Error ? error.message : 'an internal error';
}
