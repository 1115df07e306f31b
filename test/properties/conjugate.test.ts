import { describe } from 'vitest';
import { extremeCoefficients, FAMILIES } from '../oracle/families';
import { conjugateTable, fenchelYoung, pointValues } from './conjugate-checks';
import { changedVariables, recut, rescaled } from './invariance-checks';
import { holdsFor } from './suite';

describe('the conjugate', () => {
  holdsFor({ ...FAMILIES, extremeCoefficients }, 4, {
    'has the oracle’s values at points': pointValues,
    'satisfies Fenchel–Young, with equality on subdifferentials': fenchelYoung,
    'tiles its domain, with the oracle’s values inside regions and on borders': conjugateTable,
  });
});

describe('the conjugate’s table', () => {
  holdsFor(FAMILIES, 2, {
    'does not depend on cuts or on the order of the pieces': (trial) => recut(trial, 'conjugate'),
    'follows an affine change of variables': (trial) => changedVariables(trial, 'conjugate'),
    'follows scalings from 1e-12 to 1e12': (trial) => rescaled(trial, 'conjugate'),
  });
});
