import { expect, it } from 'vitest';
import fuzz from './engine';

it('finds no fault in the engine on a short run', () => {
  expect(fuzz({ seed: 1, count: 50 })).toEqual([]);
});
