import { instantiate } from '../src/loading.js';
import { Pool } from '../src/pool.js';
import createSolver from '../src/wasm/solver.js';
import { fileOf, InputError, wordsOf } from './request.js';

/** @import { Platform } from '../src/pool.js' */
/** @import { Referee, Request, SolverModule } from '../src/wasm/solver.js' */
/** @import { FileOptions, Instance, Options, Result } from './index.js' */

/** Workers take longer to start than most short lists to solve, so they wait for the next call. */
const SPARE_MS = 15_000;

/**
 * Runs the pool to its end.
 * @param {Pool} pool
 * @param {Referee} referee
 * @param {Request} request
 * @param {Options} options
 * @returns {Promise<Result>}
 */
async function search(pool, referee, { link, seconds, workers }, { onProgress, signal }) {
  const start = performance.now();
  let work = 0;
  /** @returns {Result} */
  const result = () => JSON.parse(referee.result((performance.now() - start) / 1000, work));
  let end = () => {};
  await new Promise((resolve, reject) => {
    end = () => resolve(undefined);
    /** @param {() => void} take */
    const report = (take) => {
      try {
        take();
        if (onProgress && referee.hasLayout() && !signal?.aborted) onProgress(result());
      } catch (error) {
        reject(error);
      }
    };
    pool.listener = {
      onProgress: (total) => void (work = total),
      onLayout: (layout) => report(() => referee.offer(layout)),
      onFindings: (findings) => report(() => referee.learn(findings)),
      onEnd: end,
      onFailure: (cause) => reject(new Error(`the solver stopped unexpectedly: ${cause}`)),
    };
    signal?.addEventListener('abort', end);
    pool.start(link, seconds, workers);
  }).finally(() => signal?.removeEventListener('abort', end));
  if (!referee.hasLayout()) signal?.throwIfAborted();
  return result();
}

/**
 * @param {Platform} platform
 * @returns {(input: Instance | string | Uint8Array, options?: Options & FileOptions) => Promise<Result>}
 */
export function solveOn(platform) {
  /** @type {Promise<{code: WebAssembly.Module, module: SolverModule}> | undefined} */
  let loading;
  const load = async () => {
    const code = await platform.compile();
    return { code, module: await instantiate(createSolver, code) };
  };

  /** @type {Pool | undefined} */
  let spare;
  /** @type {ReturnType<typeof setTimeout> | undefined} */
  let timer;
  const dropSpare = () => {
    clearTimeout(timer);
    spare?.close();
    spare = undefined;
  };
  /** @param {Pool} pool */
  const release = (pool) => {
    pool.stop();
    pool.listener = undefined;
    dropSpare();
    spare = pool;
    timer = setTimeout(dropSpare, SPARE_MS);
    timer.unref?.();
  };

  return async (input, { onProgress, onNote, signal, ...options } = {}) => {
    const file = fileOf(input);
    const { code, module } = await (loading ??= load().catch((error) => {
      loading = undefined;
      throw error;
    }));
    const request = module.readRequest(file, wordsOf(options));
    if ('error' in request) throw new InputError(request.error);
    for (const note of request.notes) onNote?.(note);
    signal?.throwIfAborted();

    const referee = new module.Referee(request.link);
    clearTimeout(timer);
    const pool = spare ?? new Pool({ ...platform, compile: async () => code });
    spare = undefined;
    try {
      return await search(pool, referee, request, { onProgress, signal });
    } finally {
      release(pool);
      referee.delete();
    }
  };
}
