import { describe } from 'vitest';
import { FAMILIES, PIECEWISE, SINGLE, UNBOUNDED } from '../oracle/families';
import { form, onPolygon, planar } from '../oracle/sample';
import * as checks from './cut-checks';
import { holdsFor } from './suite';

const ROUNDS = Number(process.env.PLQ_ROUNDS ?? 1);

/** One quadratic on a polygon that is star-shaped, and seldom convex. */
function star(random) {
  const formula = form(...random.list(6, 6, () => random.signed(3)));
  const corners = [1, 0, 1, 1, 0, 1, -1, 1, -1, 0, 0, -1].flatMap((x, k, all) => {
    const reach = random.integer(1, 3);
    return k % 2 ? [] : [[reach * x, reach * all[k + 1]]];
  });
  return planar(...corners.map((corner, k) => onPolygon([[0, 0], corner, corners[(k + 1) % 6]], formula)));
}

describe('a cut', () => {
  holdsFor(FAMILIES, ROUNDS, {
    'touches the envelope, stays below f, and is not dominated': checks.cutsAreTightest,
    'stays below f when it is rounded': checks.roundedCutsAreValid,
    'is what every row of the map gives': checks.everyRowIsACut,
  });
});

describe('the greatest gap', () => {
  holdsFor({ quadratic: SINGLE.quadratic, star }, 8 * ROUNDS, {
    'is reached, and nowhere exceeded': checks.gapIsGreatest,
  });
  holdsFor({ ...SINGLE, scattered: PIECEWISE.scattered, line: UNBOUNDED.oneVariable }, ROUNDS, {
    'is right where it is not refused': (trial) => checks.gapIsGreatest(trial, true),
  });
});
