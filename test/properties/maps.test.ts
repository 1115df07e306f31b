import { describe } from 'vitest';
import { mesh } from '../oracle/constructions';
import { FAMILIES } from '../oracle/families';
import * as checks from './map-checks';
import { holdsFor } from './suite';

const ROUNDS = Number(process.env.PLQ_MAP_ROUNDS ?? 1);

describe('a map has the answers at points', () => {
  holdsFor({ ...FAMILIES, ties: (random) => mesh(random, 2, 1) }, ROUNDS, {
    prox: checks.proxRows,
    subdifferential: checks.subdifferentialRows,
    'clarke and gradient': checks.clarkeRows,
    'the slopes of the conjugate': checks.conjugateRows,
    'the slopes of the envelope': checks.envelopeRows,
  });
});
