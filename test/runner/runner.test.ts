// The runner must neither hide a test that did not run, nor fail a computer for what it lacks.
import fs from 'node:fs';
import path from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { scratchFolder } from '../render/programs';
import { countNodeTests } from './count.mjs';
import { summary } from './summary.mjs';

const RESULTS = [
  { name: 'unit', passed: 7, failed: 0, skipped: ['No gcc.', 'No NumPy.', 'No gcc.'], seconds: 3 },
  { name: 'e2e', unavailable: 'No Chromium.' },
];
const NOT_RUN = 'Not run:\n  unit, 2 tests: No gcc.\n  unit, 1 test: No NumPy.\n  e2e: No Chromium.\n\n';

test('a run passes without what the computer lacks, and ends by naming it', () => {
  expect(summary(RESULTS)).toEqual({
    text: `unit      ok, 7 (3 s)\ne2e       not run\n\n${NOT_RUN}7 passed, 0 failed, 4 skipped`,
    succeeded: true,
  });
});

test('what is required and was not run has failed', () => {
  const { text, succeeded } = summary(RESULTS.map((result) => ({ ...result, required: true })));
  expect([succeeded, text]).toEqual([false, expect.stringContaining(`${NOT_RUN}7 passed, 4 failed`)]);
});

test('a skip counts as a failure unless it gives a reason', async () => {
  const file = path.join(scratchFolder(), 'skips.mjs');
  const tests = ['{}', '{ skip: "No git." }', '{ skip: true }'].map((options) => `test('t', ${options}, () => {});`);
  fs.writeFileSync(file, ["import { test } from 'node:test';", ...tests].join('\n'));
  const silence = vi.spyOn(process.stdout, 'write').mockReturnValue(true);
  onTestFinished(() => silence.mockRestore());
  expect(await countNodeTests([file])).toEqual({ passed: 1, failed: 1, skipped: ['No git.'] });
});
