import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';

export const COMMAND = path.resolve('build/native/packproof');

/** Runs the command line to its end. */
export function packproof(words, input = '') {
  return spawnSync(COMMAND, words, { input, encoding: 'utf8', maxBuffer: 2 ** 28 });
}

/** It is removed when the tests end. */
export const scratchFolder = mkdtempSync(path.join(tmpdir(), 'packproof-'));
process.on('exit', () => rmSync(scratchFolder, { recursive: true }));

/** Writes a file there, and returns its path. */
export function scratchFile(name, content) {
  writeFileSync(path.join(scratchFolder, name), content);
  return path.join(scratchFolder, name);
}
