import path from 'node:path';
import { defineConfig } from 'vitest/config';
import { compileGrammar } from '../client/scripts/grammar.mjs';

/** Imports a grammar as its rules, as the bundler does. */
const grammarAsRules = {
  name: 'grammar-as-rules',
  enforce: 'pre',
  transform: (text, id) => (id.endsWith('.ohm') ? compileGrammar(text) : null),
};

export default defineConfig({
  root: path.join(import.meta.dirname, '..'),
  plugins: [grammarAsRules],
  test: {
    include: ['test/**/*.test.ts'],
    // Only a hang should time out: speed is the benchmark's business.
    testTimeout: 300_000,
    hookTimeout: 300_000,
  },
});
