import path from 'node:path';
import { defineConfig } from 'vitest/config';

/** Imports a grammar as its text, as the bundler does. */
const grammarAsText = {
  name: 'grammar-as-text',
  enforce: 'pre',
  transform: (text, id) => (id.endsWith('.ohm') ? `export default ${JSON.stringify(text)};` : null),
};

export default defineConfig({
  root: path.join(import.meta.dirname, '..'),
  plugins: [grammarAsText],
  test: {
    include: ['test/**/*.test.ts'],
    // Only a hang should time out: speed is the benchmark's business.
    testTimeout: 300_000,
    hookTimeout: 300_000,
  },
});
