// An affine function on the whole plane. With irrational coefficients it has no pieces, but still values and a slope.
import { Polynomial } from '../../algebra/polynomial';
import { Real } from '../../algebra/real';
import type { RealPolynomial } from '../../algebra/real-polynomial';
import { EVERYWHERE } from '../../geometry/condition';
import { Polyhedron } from '../../geometry/polyhedron';
import { hullOf } from '../../geometry/real-polyhedron';
import type { ExactFunction } from '../function/exact-function';
import { polynomial } from '../function/expression';
import { polyhedralSet } from '../function/point-set';
import { leastOf } from './derived';
import type { Builder } from './rules';

export function affineOf(plane: RealPolynomial, build: Builder): ExactFunction {
  const numerator = plane.asRational();
  if (numerator) {
    const piece = { numerator, denominator: Polynomial.ONE, domain: Polyhedron.PLANE, origin: 0 };
    return leastOf({ dimension: 2, pieces: [piece] }, build);
  }
  const formula = polynomial(plane);
  const f: ExactFunction = build.complete({
    kind: 'derived',
    dimension: 2,
    valueAt: ({ x, y }) => plane.at(Real.of(x), Real.of(y)),
    subdifferentialAt: () => polyhedralSet(2, hullOf([{ x: plane.coefficient(1, 0), y: plane.coefficient(0, 1) }])),
    table: () => ({
      dimension: 2,
      regions: [{ formula, where: EVERYWHERE, sites: [] }],
      elsewhere: 'inf',
      isTotal: true,
      limits: [],
      approximateNodes: () => [],
    }),
    pieces: () => ({ kind: 'irrational-formula', formula }),
    isConvex: () => true,
    envelope: () => f,
  });
  return f;
}
