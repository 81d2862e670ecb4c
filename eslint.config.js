import js from '@eslint/js';
import globals from 'globals';

export default [
  { ignores: ['build/'] },
  js.configs.recommended,
  { rules: { eqeqeq: 'error', 'no-var': 'error', 'prefer-const': 'error' } },
  { files: ['web/src/**'], languageOptions: { globals: globals.browser } },
  { files: ['bench/**', 'scripts/**', 'tests/**'], languageOptions: { globals: globals.node } },
  // Callbacks in the browser tests run in the page.
  {
    files: ['bench/**', 'scripts/**', 'tests/browser/**'],
    languageOptions: { globals: globals.browser },
  },
  {
    files: ['web/bindings/**'],
    languageOptions: {
      globals: {
        window: false,
        GL: false,
        GLFW: false,
        LibraryManager: false,
        Module: false,
        mergeInto: false,
      },
    },
  },
];
