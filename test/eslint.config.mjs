import path from 'node:path';
import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

const SOURCE = ['server/src/**/*.ts', 'client/src/**/*.ts', 'client/preview/**/*.ts'];

export default defineConfig(
  { ignores: ['dist/', '.vscode-test/'] },
  js.configs.recommended,
  typescript.configs.strict,
  {
    languageOptions: {
      globals: globals.node,
      parserOptions: { tsconfigRootDir: path.join(import.meta.dirname, '..') },
    },
    linterOptions: { reportUnusedDisableDirectives: 'error' },
    rules: { eqeqeq: 'error', '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true }] },
  },
  {
    files: SOURCE,
    rules: {
      // A callback takes its type from the call, so only named functions and methods must state theirs.
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/explicit-module-boundary-types': 'error',
    },
  },
  {
    // Playwright runs some of these files' functions in the page.
    files: ['test/editor/**/*.mjs'],
    languageOptions: { globals: globals.browser },
  },
  {
    // The extension host loads its test suite as CommonJS.
    files: ['**/*.cjs'],
    languageOptions: { sourceType: 'commonjs' },
    rules: { '@typescript-eslint/no-require-imports': 'off' },
  },
);
