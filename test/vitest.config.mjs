import os from 'node:os';
import { defineConfig } from 'vitest/config';
import { compileGrammar } from '../client/scripts/grammar.mjs';
import { ROOT } from '../client/scripts/project.mjs';
import { PRECOMPILED, precompiled } from './runner/precompiled.mjs';

/** Imports a grammar as its rules, as the bundler does. */
const grammarAsRules = {
  name: 'grammar-as-rules',
  enforce: 'pre',
  transform: (text, id) => (id.endsWith('.ohm') ? compileGrammar(text) : null),
};

export default defineConfig({
  root: ROOT,
  plugins: [precompiled(), grammarAsRules],
  test: {
    include: ['test/**/*.test.ts'],
    server: { deps: { external: [PRECOMPILED] } },
    // The files of a worker share the engine, which is then loaded and optimised once. So a test must undo its mocks.
    isolate: false,
    // Vitest would keep a core for itself, which is half of a small computer.
    maxWorkers: os.availableParallelism(),
    // Only a hang should time out: speed is the benchmark's business.
    testTimeout: 300_000,
    hookTimeout: 300_000,
  },
});
