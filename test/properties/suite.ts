import { describe, it } from 'vitest';
import type { Family } from '../oracle/families';
import { Random } from '../oracle/random';
import { sourceText } from '../oracle/sample';
import { Trial, type Checks } from './trial';

/** One test for each property and family, on a few seeded members. A failure shows the function's source. */
export function holdsFor(families: Record<string, Family>, rounds: number, properties: Checks) {
  describe.each(Object.keys(families))('%s', (name) => {
    const trials = new Map<number, Trial>();
    it.each(Object.keys(properties))('%s', (property) => {
      for (let round = 0; round < rounds; round++) {
        const seed = `${name} ${round}`;
        const sample = families[name](new Random(seed));
        try {
          const trial = trials.get(round) ?? new Trial(sample, new Random(seed));
          trials.set(round, trial);
          // Fresh choices, so that a test does the same when it runs alone.
          properties[property]({ ...trial, random: new Random(`${seed} ${property}`) });
        } catch (error) {
          throw new Error(`${(error as Error).message}\n${sourceText(sample)}`, { cause: error });
        }
      }
    });
  });
}
