import assert from 'node:assert/strict';
import { test } from 'node:test';
import { wrongIncludes } from '../../scripts/lib/layers.js';
import { attempt } from './support.js';

const fault = (file, header) => wrongIncludes(file, `\n#include "${header}"\n`).join();

test('includes run one way', () => {
  assert.deepEqual(attempt('node', ['scripts/lib/check_layers.js']), { ok: true, said: '' });
});

test('an include against the order, or from an unknown folder, is named with its line', () => {
  assert.equal(fault('core/io/a.cpp', 'core/model/b.hpp'), '');
  assert.match(fault('core/model/a.cpp', 'core/io/b.hpp'), /a.cpp:2: .* core\/io comes after/);
  assert.match(fault('core/strip/bounds/a.cpp', 'core/strip/auto.hpp'), /comes after/);
  assert.match(fault('ui/state/list/a.cpp', 'ui/look/b.hpp'), /comes after/);
  assert.match(fault('ui/look/a.cpp', 'api/thread_pool.hpp'), /no threads/);
  assert.match(fault('core/new/a.cpp', 'core/model/b.hpp'), /core\/new is no layer/);
});

test("only a problem's view and those that build on it may use its folder", () => {
  assert.equal(fault('core/bins/a.cpp', 'core/strip/bounds/b.hpp'), '');
  assert.equal(fault('ui/views/bins/a.cpp', 'core/bins/bars.hpp'), '');
  for (const file of ['core/io/a.cpp', 'ui/panels/a.cpp', 'core/boxes/a.cpp'])
    assert.match(fault(file, 'core/bins/problem.hpp'), /ask the problem's row/);
});
