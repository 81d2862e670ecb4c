import assert from 'node:assert/strict';
import { readdirSync, readFileSync, renameSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import path from 'node:path';
import { test } from 'node:test';
import { gitUrl, projectWith, run } from './support.js';

/** Builds the example in a folder of its own, runs it, and returns the folder. */
function buildExample(name, ...options) {
  const cwd = projectWith(name, 'cmake');
  // ccache makes every run after the first quick.
  const env = { ...process.env, CMAKE_CXX_COMPILER_LAUNCHER: 'ccache', CCACHE_BASEDIR: cwd };
  run('cmake', ['-B', 'build', '-G', 'Ninja', ...options], { cwd, env });
  run('cmake', ['--build', 'build', '--parallel', `${availableParallelism()}`], { cwd, env });
  assert.match(
    run(path.join(cwd, 'build/shelves'), []),
    /^Height 8, optimal\n(\w+ at \d+, \d+\n){3}$/,
  );
  return cwd;
}

function checkInstalled(name, prefix) {
  const input = '3\n10\n6 4\n4 8\n6 4\n';
  const printed = run(path.join(prefix, 'bin/packproof'), ['solve', '-', '--json'], { input });
  assert.equal(JSON.parse(printed).height, 8);
  for (const file of readdirSync(prefix, { recursive: true }).filter((one) =>
    one.endsWith('.cmake'),
  )) {
    const text = readFileSync(path.join(prefix, file), 'utf8');
    for (const outside of [process.cwd(), process.env.PACKPROOF_CACHE ?? '.cache/packproof'])
      assert.ok(!text.includes(outside), `${file} refers to ${outside}`);
  }
  buildExample(name, `-DCMAKE_PREFIX_PATH=${prefix}`);
}

test('cmake --install gives the command and find_package, also once it is moved', () => {
  const prefix = projectWith('prefix');
  run('cmake', ['--install', 'build/native', '--prefix', prefix]);
  renameSync(prefix, `${prefix} moved`);
  checkInstalled('installed', `${prefix} moved`);
});

test('so does the CPack archive', () => {
  const cwd = projectWith('archive');
  run('cpack', ['--config', 'build/native/CPackConfig.cmake', '-B', cwd]);
  const archive = readdirSync(cwd).find((name) => name.endsWith('.tar.gz'));
  run('tar', ['-xf', archive], { cwd });
  checkInstalled('unpacked', path.join(cwd, archive.replace('.tar.gz', '')));
});

test('FetchContent builds the library from a git URL', () => {
  const url = `-DPACKPROOF_URL=${gitUrl()}`;
  // A debug build takes half the time. A project that names no build type gets an optimised one.
  const cwd = buildExample('fetched', url, '-DCMAKE_BUILD_TYPE=Debug', '-DCMAKE_CXX_FLAGS_DEBUG=');
  run('cmake', ['-B', 'build', '-DCMAKE_BUILD_TYPE=', '-DCMAKE_EXPORT_COMPILE_COMMANDS=ON'], {
    cwd,
  });
  assert.match(readFileSync(path.join(cwd, 'build/compile_commands.json'), 'utf8'), /-O3.*core-lp/);
});
