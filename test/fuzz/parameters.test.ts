import { expect, it } from 'vitest';
import fuzz from './parameters';

it('finds that results with parameters equal those with numbers, on a short run', () => {
  const tally = {};
  expect(fuzz({ seed: 1, count: 40, tally })).toEqual([]);
  expect(tally['on borders']).toBeGreaterThan(40);
});
