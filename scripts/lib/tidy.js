/**
 * Runs clang-tidy on all C++ of the native and the WebAssembly builds, which must be up to date.
 *
 * A file that passed is remembered under a hash of its flags, its configuration and every file that
 * it includes, so only what changed is checked again.
 */

import { execFile, execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import path from 'node:path';
import { promisify } from 'node:util';

/** @typedef {{file: string, flags: string[], inputs: string[]}} Unit */

const root = process.cwd();
const stamps = path.join(process.env.PACKPROOF_CACHE ?? 'build', 'tidy');

/**
 * @param {string} command
 * @param {string[]} words
 * @returns {string}
 */
const output = (command, words) =>
  execFileSync(command, words, { encoding: 'utf8', maxBuffer: 2 ** 28 });

/**
 * @param {string} build A Ninja build folder.
 * @param {string[]} targetFlags What its compiler knows and clang-tidy does not.
 * @returns {Unit[]}
 */
function unitsOf(build, targetFlags) {
  /** @type {Map<string, string[]>} */
  const inputs = new Map();
  for (const record of output('ninja', ['-C', build, '-t', 'deps']).split('\n\n')) {
    const files = record
      .split('\n')
      .slice(1)
      .map((line) => path.resolve(build, line.trim()));
    if (files[0]) inputs.set(files[0], files);
  }
  /** @type {{file: string, command: string}[]} */
  const commands = JSON.parse(readFileSync(path.join(build, 'compile_commands.json'), 'utf8'));
  return commands
    .filter(({ file }) => file.startsWith(root) && !file.startsWith(path.join(root, 'build')))
    .map(({ file, command }) => {
      const kept = command.match(/(?<= )(-isystem |-I|-D|-std=|-m)("[^"]*"|\S+)/g) ?? [];
      const flags = kept.map((flag) =>
        flag
          .replace('-isystem ', '-isystem')
          .replace(/\\?"/g, (quote) => (quote === '"' ? '' : '"')),
      );
      return { file, flags: [...flags, ...targetFlags], inputs: inputs.get(file) ?? [file] };
    });
}

/** @type {Map<string, Buffer>} */
const digests = new Map();
const setting = [
  output('clang-tidy', ['--version']),
  readFileSync('.clang-tidy'),
  readFileSync('tests/.clang-tidy'),
];

/**
 * @param {Unit} unit
 * @returns {string} The file that marks the unit as passed.
 */
function stampOf({ flags, inputs }) {
  const hash = createHash('sha256').update(`${setting}${flags}`.replaceAll(root, ''));
  for (const input of inputs) {
    const digest = digests.get(input) ?? createHash('sha256').update(readFileSync(input)).digest();
    digests.set(input, digest);
    hash.update(digest);
  }
  return path.join(stamps, hash.digest('hex'));
}

/** @param {Unit[]} queue Shared with the other calls. */
async function check(queue) {
  for (let unit = queue.pop(); unit; unit = queue.pop()) {
    try {
      await promisify(execFile)('clang-tidy', ['--quiet', unit.file, '--', ...unit.flags]);
      writeFileSync(stampOf(unit), '');
    } catch (error) {
      console.error(/** @type {{stdout?: string}} */ (error).stdout || error);
      process.exitCode = 1;
    }
  }
}

const sysroot = path.join(output('em-config', ['CACHE']).trim(), 'sysroot');
const wasmFlags = [
  '--target=wasm32-unknown-emscripten',
  `--sysroot=${sysroot}`,
  `-isystem${sysroot}/include/compat`,
];
// A file that both builds compile is checked once, as native code.
const units = new Map(
  [...unitsOf('build/wasm', wasmFlags), ...unitsOf('build/sanitize', [])].map((unit) => [
    unit.file,
    unit,
  ]),
);
const queue = [...units.values()].filter((unit) => !existsSync(stampOf(unit)));
console.log(`clang-tidy: ${queue.length} of ${units.size} files to check`);
mkdirSync(stamps, { recursive: true });
await Promise.all(Array.from({ length: availableParallelism() }, () => check(queue)));
