import { describe, it } from 'vitest';
import type { Family } from '../oracle/families';
import { Random } from '../oracle/random';
import { sourceText } from '../oracle/sample';
import { Trial, type Checks } from './trial';

/**
 * One test for each property and family, on a few seeded members. A failure shows the function's source.
 * A property returns false for a member on which it had nothing to check, and fails if that is so for all of them.
 */
export function holdsFor(families: Record<string, Family>, rounds: number, properties: Checks) {
  describe.each(Object.keys(families))('%s', (name) => {
    const trials = new Map<number, Trial>();
    it.each(Object.keys(properties))('%s', (property) => {
      const outcomes = [];
      for (let round = 0; round < rounds; round++) {
        const seed = `${name} ${round}`;
        const sample = families[name](new Random(seed));
        try {
          const trial = trials.get(round) ?? new Trial(sample, new Random(seed));
          trials.set(round, trial);
          // Fresh choices, so that a test does the same when it runs alone.
          outcomes.push(properties[property]({ ...trial, random: new Random(`${seed} ${property}`) }));
        } catch (error) {
          throw new Error(`${(error as Error).message}\n${sourceText(sample)}`, { cause: error });
        }
      }
      if (outcomes.every((outcome) => outcome === false)) throw new Error('Every sample was skipped.');
    });
  });
}
