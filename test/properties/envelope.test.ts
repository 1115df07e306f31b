import { describe, expect } from 'vitest';
import { FAMILIES, PIECEWISE, SINGLE } from '../oracle/families';
import * as checks from './envelope-checks';
import { changedVariables, recut, rescaled } from './invariance-checks';
import { holdsFor } from './suite';

describe('the envelope', () => {
  holdsFor(FAMILIES, 2, {
    'has the linear programme’s values, and is at most f': checks.envelopeValues,
    'is convex along segments': checks.convexAlongSegments,
    'has supports that prove its values': checks.envelopeSupports,
    'tiles the hull of the domain, with the values at points': checks.envelopeTable,
    'is continuous across borders': checks.continuousAcrossBorders,
    'does not depend on cuts or on the order of the pieces': (trial) => recut(trial, 'envelope'),
  });
});

describe('the envelope’s table', () => {
  holdsFor({ quadratic: SINGLE.quadratic, bowls: PIECEWISE.bowls }, 3, {
    'follows an affine change of variables': (trial) => changedVariables(trial, 'envelope'),
    'follows scalings from 1e-12 to 1e12': (trial) => rescaled(trial, 'envelope'),
  });
});

describe('the envelope of one quadratic', () => {
  holdsFor({ quadratic: SINGLE.quadratic }, 10, {
    'has as many patches after a cut': (trial) =>
      expect(recut(trial, 'envelope').table().regions.length).toBe(trial.envelope.table().regions.length),
  });
});
