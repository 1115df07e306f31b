import { expect, it } from 'vitest';
import fuzz from './language';

it('finds no fault in the language on a short run', () => {
  expect(fuzz({ seed: 1, count: 400 })).toEqual([]);
});
