// Results whose rows name no sites: the least of pieces that the user never wrote, and the like.
import { lazy } from '../../algebra/lazy';
import { Polynomial } from '../../algebra/polynomial';
import { Real } from '../../algebra/real';
import type { Point } from '../../geometry/point';
import { Polyhedron } from '../../geometry/polyhedron';
import type { ExactFunction } from '../function/exact-function';
import { emptySet } from '../function/point-set';
import type { Subdifferential, Table } from '../function/result';
import type { Piecewise } from './piece';
import type { Builder, Rules } from './rules';

/** The table with only its formulas and regions. */
export function withoutSites({ regions, ...rest }: Table): Table {
  return { ...rest, contact: undefined, regions: regions.map(({ formula, where }) => ({ formula, where, sites: [] })) };
}

/** The least of pieces that may overlap. Its table's regions do not. */
export function leastOf(pieces: Piecewise, build: Builder): ExactFunction {
  const given = build.given(pieces, 'result');
  return build.complete({ ...rulesOf(given), table: () => withoutSites(given.table()) });
}

/** A convex function and its conjugate, parted from the pieces that they were computed from. */
export function detached(f: ExactFunction, build: Builder): ExactFunction {
  const side = (own: ExactFunction, other: () => ExactFunction): ExactFunction => {
    const result: ExactFunction = build.complete({
      ...rulesOf(own),
      table: () => withoutSites(own.table()),
      conjugate: other,
      envelope: () => result,
    });
    return result;
  };
  const primal = side(f, () => side(f.conjugate(), () => primal));
  return primal;
}

/** A result that is computed when it is first asked for something. */
export function deferred(build: Builder, compute: () => ExactFunction): ExactFunction {
  return build.complete(forwarding(lazy(compute)));
}

/** It is the convex envelope of −x². */
export function minusInfinity(build: Builder): ExactFunction {
  const domain = Polyhedron.PLANE;
  const pieces = [{ numerator: Polynomial.X.pow(2).neg(), denominator: Polynomial.ONE, domain, origin: 0 }];
  return detached(build.given({ dimension: 2, pieces }).envelope(), build);
}

/** What follows for a function from its values and its convex envelope: it has subgradients where the two agree. */
export function rulesFromEnvelope(
  valueAt: Rules['valueAt'],
  envelope: () => ExactFunction,
): Pick<Rules, 'valueAt' | 'envelope' | 'conjugate' | 'subdifferentialAt'> {
  const subdifferentialAt = (point: Point): Subdifferential => {
    const hull = envelope();
    const [value, below] = [valueAt(point), hull.valueAt(point)];
    if (value instanceof Real && below instanceof Real && value.equals(below)) return hull.subdifferentialAt(point);
    return { ...emptySet(hull.dimension), emptyBecause: value instanceof Real ? 'above-envelope' : 'infinite' };
  };
  return { valueAt, envelope, conjugate: () => envelope().conjugate(), subdifferentialAt };
}

function rulesOf(f: ExactFunction): Rules {
  return forwarding(() => f);
}

function forwarding(f: () => ExactFunction): Rules {
  return {
    kind: 'derived',
    dimension: 2,
    valueAt: (point) => f().valueAt(point),
    subdifferentialAt: (point) => f().subdifferentialAt(point),
    table: () => f().table(),
    pieces: () => f().pieces(),
    isConvex: () => f().isConvex(),
    conjugate: () => f().conjugate(),
    envelope: () => f().envelope(),
    maximisers: (slope) => f().maximisers(slope),
    image: (change) => f().image?.(change),
  };
}
