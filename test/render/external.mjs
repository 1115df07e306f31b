// Runs the exports that need Octave and pdflatex, which `npm test` does not.
// PLQ_PDF names a file for the typeset pages.
import path from 'node:path';
import { startVitest } from 'vitest/node';

const config = path.join(import.meta.dirname, '..', 'vitest.config.mjs');
await startVitest('test', [], { config, include: ['test/render/*.external.ts'], run: true, reporters: ['verbose'] });
