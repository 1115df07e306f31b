import { describe } from 'vitest';
import { mesh } from '../oracle/constructions';
import { FAMILIES } from '../oracle/families';
import * as checks from './map-checks';
import { holdsFor } from './suite';

const ties = (random) => mesh(random, 1, 1);
const named = (names: string) => Object.fromEntries(names.split(' ').map((name) => [name, FAMILIES[name]]));

// The fuzzer runs these checks on every family.
describe('a map has the answers at points', () => {
  const plane = named('quadratic squareOverLinear poleAlongEdge convexMaximum unboundedPieces thinBesidePolygon');
  holdsFor({ ...plane, ties, ...named('oneVariable oneVariableQuotients') }, 1, {
    prox: checks.proxRows,
    subdifferential: checks.subdifferentialRows,
    'clarke and gradient': checks.clarkeRows,
  });
  holdsFor(named('quadratic oneVariable dents'), 2, {
    'the slopes of the conjugate': checks.conjugateRows,
    'the slopes of the envelope': checks.envelopeRows,
  });
});
