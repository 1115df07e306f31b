import { expect, it } from 'vitest';
import fuzz from './parameters';
import fuzzPlanar from './planar';

it('finds that results with parameters equal those with numbers, on a short run', () => {
  const tally = {};
  expect(fuzz({ seed: 1, count: 40, tally })).toEqual([]);
  expect(tally['on borders']).toBeGreaterThan(40);
});

it('finds the same in two variables', () => {
  const tally = {};
  expect(fuzzPlanar({ seed: 1, count: 16, tally })).toEqual([]);
  expect(tally['sets of values']).toBeGreaterThan(60);
});
