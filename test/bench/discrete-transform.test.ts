import { expect, it } from 'vitest';
import { PAPER, PUBLISHED } from '../oracle/constructions';
import { fixed, type Fixed } from '../oracle/fixed';
import { Oracle } from '../oracle/oracle';
import { DiscreteTransform } from './discrete-transform';

it.each([PAPER['paper example 2'], PUBLISHED['xy on a quadrilateral']])('approximates the conjugate (%#)', (sample) => {
  const size = 601;
  const [values, oracle] = [new DiscreteTransform(sample, size, 3).run(), new Oracle(sample)];
  for (let i = 0; i < size; i += 50) {
    for (let j = 0; j < size; j += 50) {
      const exact = oracle.conjugate([fixed(i - 300, 100), fixed(j - 300, 100)]) as Fixed;
      expect(values[j * size + i]).toBeCloseTo(exact.toNumber(), 1);
    }
  }
});
