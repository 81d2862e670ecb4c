import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';

export const COMMAND = path.resolve('build/native/packproof');

/** Runs the command line to its end. */
export function packproof(words, input = '') {
  return spawnSync(COMMAND, words, { input, encoding: 'utf8', maxBuffer: 2 ** 28 });
}

const folder = mkdtempSync(path.join(tmpdir(), 'packproof-'));
process.on('exit', () => rmSync(folder, { recursive: true }));

/** Writes a file that is removed when the tests end, and returns its path. */
export function scratchFile(name, content) {
  writeFileSync(path.join(folder, name), content);
  return path.join(folder, name);
}
