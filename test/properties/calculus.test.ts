import { describe } from 'vitest';
import { CONVEX, FAMILIES, PIECEWISE, SINGLE, UNBOUNDED } from '../oracle/families';
import * as checks from './calculus-checks';
import { holdsFor } from './suite';

describe('an unbounded function', () => {
  holdsFor({ ...UNBOUNDED, convexMaximum: CONVEX.convexMaximum }, 4, {
    'agrees with its truncation wherever a maximiser lies inside': checks.truncation,
  });
});

describe('a convex function', () => {
  holdsFor(CONVEX, 6, {
    'is its own envelope': checks.ownEnvelope,
    'has Moreau’s decomposition': checks.moreauDecomposition,
  });
});

describe('a function with quadratic pieces', () => {
  holdsFor({ ...UNBOUNDED, quadratic: SINGLE.quadratic, overlapping: PIECEWISE.overlapping }, 3, {
    'has the oracle’s Moreau envelope and proximal points': checks.moreauEnvelope,
  });
});

describe('a continuous function', () => {
  holdsFor({ quadratic: SINGLE.quadratic, quadraticOverLinear: SINGLE.quadraticOverLinear, mesh: PIECEWISE.mesh }, 2, {
    'has the oracle’s concave envelope': checks.concaveValues,
  });
});

describe('any function', () => {
  holdsFor(FAMILIES, 3, { 'has the oracle’s minimum and minimisers': checks.minimumAndArgmin });
});
