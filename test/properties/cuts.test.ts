import { describe } from 'vitest';
import { FAMILIES, PIECEWISE, SINGLE, UNBOUNDED } from '../oracle/families';
import * as checks from './cut-checks';
import { holdsFor } from './suite';

const ROUNDS = Number(process.env.PLQ_ROUNDS ?? 1);

describe('a cut', () => {
  holdsFor(FAMILIES, ROUNDS, {
    'touches the envelope, stays below f, and is not dominated': checks.cutsAreTightest,
    'stays below f when it is rounded': checks.roundedCutsAreValid,
    'is what every row of the map gives': checks.everyRowIsACut,
  });
});

describe('the greatest gap', () => {
  holdsFor({ quadratic: SINGLE.quadratic }, 12 * ROUNDS, { 'is reached, and nowhere exceeded': checks.gapIsGreatest });
  holdsFor({ ...SINGLE, scattered: PIECEWISE.scattered, line: UNBOUNDED.oneVariable }, ROUNDS, {
    'is right where it is not refused': (trial) => checks.gapIsGreatest(trial, true),
  });
});
