import { expect, it } from 'vitest';
import { TWO_BOWLS } from '../oracle/constructions';
import { Oracle } from '../oracle/oracle';
import { Random } from '../oracle/random';
import { multiplied } from '../oracle/sample';
import { conjugateTable, fenchelYoung, pointValues } from './conjugate-checks';
import { continuousAcrossBorders, envelopeSupports, envelopeTable, envelopeValues } from './envelope-checks';
import { Trial } from './trial';

const freshTrial = () => new Trial(TWO_BOWLS, new Random(1));

it.each([pointValues, fenchelYoung, conjugateTable, envelopeValues, envelopeSupports, continuousAcrossBorders])(
  'a check notices values that are off by a millionth: %o',
  (check) => {
    const oracle = new Oracle(multiplied(TWO_BOWLS, 1_000_001n, 1_000_000n));
    expect(() => check({ ...freshTrial(), oracle })).toThrow(/ at .*\(/);
  },
);

it.each([
  ['conjugate', conjugateTable],
  ['envelope', envelopeTable],
] as const)('a check notices regions of the %s that overlap or are missing', (result, check) => {
  const trial = freshTrial();
  const { regions, ...rest } = trial[result].table();
  for (const wrong of [[...regions, ...regions], regions.filter((_, k) => k % 2)]) {
    const changed = Object.assign(Object.create(trial[result]), { table: () => ({ ...rest, regions: wrong }) });
    expect(() => check({ ...trial, [result]: changed })).toThrow(/generic point|The table/);
  }
});
