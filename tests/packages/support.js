import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync } from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { scratchFolder } from '../support/command.js';

/** Runs a program, and returns its output. The test fails with all that it said unless it succeeds. */
export function run(command, words, options = {}) {
  const done = spawnSync(command, words, { encoding: 'utf8', maxBuffer: 2 ** 28, ...options });
  assert.equal(
    done.status,
    0,
    `${command} ${words.join(' ')}\n${done.error ?? done.stdout + done.stderr}`,
  );
  return done.stdout;
}

/** A new folder outside the checkout, with copies of these examples. */
export function projectWith(name, ...examples) {
  const folder = path.join(scratchFolder, name);
  mkdirSync(folder);
  for (const example of examples) cpSync(`examples/${example}`, folder, { recursive: true });
  return folder;
}

/** The URL of a new repository that holds the working tree as its branch `main`. */
export function gitUrl() {
  const folder = projectWith('packproof.git');
  run('git', ['init', '--bare', '--initial-branch=main', folder]);
  const git = (...words) =>
    run('git', [
      `--git-dir=${folder}`,
      '--work-tree=.',
      '-c',
      'user.name=test',
      '-c',
      'user.email=test@localhost',
      ...words,
    ]);
  git('add', '.');
  git('commit', '--no-gpg-sign', '--message=Snapshot');
  return pathToFileURL(folder).href;
}
