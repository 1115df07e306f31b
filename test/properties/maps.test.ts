import { describe } from 'vitest';
import { mesh } from '../oracle/constructions';
import { CONVEX, FAMILIES, SINGLE, UNBOUNDED } from '../oracle/families';
import * as checks from './map-checks';
import { holdsFor } from './suite';

// The fuzzer runs these checks on every family.
describe('a map has the answers at points', () => {
  const ties = (random) => mesh(random, 1, 1);
  holdsFor({ ...SINGLE, ...CONVEX, ...UNBOUNDED, ties, oneVariableQuotients: FAMILIES.oneVariableQuotients }, 1, {
    prox: checks.proxRows,
    subdifferential: checks.subdifferentialRows,
    'clarke and gradient': checks.clarkeRows,
  });
  holdsFor({ quadratic: SINGLE.quadratic, ties, oneVariable: UNBOUNDED.oneVariable }, 2, {
    'the slopes of the conjugate': checks.conjugateRows,
    'the slopes of the envelope': checks.envelopeRows,
  });
});
