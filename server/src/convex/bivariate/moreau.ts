import { Polynomial } from '../../algebra/polynomial';
import { Rational } from '../../algebra/rational';
import { Real } from '../../algebra/real';
import { RealPolynomial } from '../../algebra/real-polynomial';
import { mapCondition } from '../../geometry/condition';
import { approximatePoint, dot, minus, realPoint, times, type Point } from '../../geometry/point';
import { hullOf } from '../../geometry/real-polyhedron';
import type { Analysis } from './analysis';
import { supremumAt } from './conjugate/supremum';
import type { ExactFunction } from '../function/exact-function';
import { polynomial } from '../function/expression';
import { lazy } from '../../algebra/lazy';
import type { Piecewise } from './piece';
import { piecesOfTable } from './pieces-table';
import { emptySet, polyhedralSet } from '../function/point-set';
import { Refusal } from '../function/refusal';
import { opposite, type Extended, type Subdifferential, type Table } from '../function/result';
import type { Builder } from './rules';

/** f + |·|²/(2λ), whose conjugate gives the Moreau envelope and the proximal points. */
export function regularised({ dimension, pieces }: Piecewise, lambda: Rational): Piecewise {
  if (pieces.some((piece) => piece.denominator.degree > 0)) throw new Refusal({ kind: 'rational-piece' });
  const bowl = bowlOf(dimension, lambda);
  return { dimension, pieces: pieces.map((piece) => ({ ...piece, numerator: piece.numerator.add(bowl) })) };
}

/** The Moreau envelope is |x|²/(2λ) − (f + |·|²/(2λ))*(x/λ). */
export function moreauOf(f: ExactFunction, lambda: Rational, build: Builder): ExactFunction {
  const regular = lazy(() => build.given(regularised(f.piecewise(), lambda)));
  const pieces = lazy(() => piecesOfTable(smoothed.table()));
  // With straight borders it has sites of its own for a result to name. Otherwise the identities serve.
  const asGiven = lazy(() => {
    const found = pieces();
    return 'kind' in found ? undefined : build.given(found);
  });
  const byIdentity = lazy(() => moreauConjugate(smoothed, lambda, build));
  const bowl = bowlOf(f.dimension, lambda);
  const [x, y] = [RealPolynomial.X, RealPolynomial.Y].map((axis) => axis.scale(Real.of(lambda.inverse())));
  const smoothed: ExactFunction = build.complete({
    kind: 'moreau',
    dimension: f.dimension,
    source: f,
    valueAt: (point): Extended => {
      const value = regular().conjugate().valueAt(times(point, lambda.inverse()));
      return value instanceof Real ? Real.of(bowl.at(point.x, point.y)).sub(value) : opposite(value);
    },
    table: (): Table => {
      const table = regular().conjugate().table();
      const scale = lambda.toNumber();
      return {
        ...table,
        regions: table.regions.map(({ formula, where, sites }) => ({
          formula:
            formula?.kind === 'polynomial'
              ? polynomial(RealPolynomial.from(bowl).sub(formula.polynomial.compose(x, y)))
              : undefined,
          where: mapCondition(where, (p) => p.compose(x, y)),
          sites,
        })),
        elsewhere: '-inf',
        approximateNodes: () => table.approximateNodes().map((node) => ({ x: node.x * scale, y: node.y * scale })),
      };
    },
    pieces,
    subdifferentialAt: (point) => moreauSubdifferential(smoothed, lambda, regular().analysis, byIdentity(), point),
    conjugate: () => asGiven()?.conjugate() ?? byIdentity(),
    envelope: () => asGiven()?.envelope() ?? f.envelope().moreau(Real.of(lambda)),
    minimum: () => f.minimum(),
    argmin: () => f.argmin(),
  });
  return smoothed;
}

/** The conjugate of a Moreau envelope is f* + λ|s|²/2, whatever borders the envelope has. */
function moreauConjugate(envelope: ExactFunction, lambda: Rational, build: Builder): ExactFunction {
  const { dimension } = envelope;
  const conjugate = envelope.source.conjugate();
  const bowl = bowlOf(dimension, lambda.inverse());
  const table = lazy((): Table => ({
    ...conjugate.table(),
    regions: conjugate.table().regions.map(({ formula, where }) => ({
      formula:
        formula?.kind === 'polynomial' ? polynomial(formula.polynomial.add(RealPolynomial.from(bowl))) : undefined,
      where,
      sites: [],
    })),
  }));
  const dual: ExactFunction = build.complete({
    kind: 'conjugate',
    dimension,
    source: envelope,
    valueAt: (slope): Extended => {
      const value = conjugate.valueAt(slope);
      return value instanceof Real ? value.add(Real.of(bowl.at(slope.x, slope.y))) : value;
    },
    subdifferentialAt: (slope): Subdifferential => {
      const { where, approximateNodes, emptyBecause } = conjugate.subdifferentialAt(slope);
      const step = times(slope, lambda);
      const [x, y] = [Polynomial.X.plus(step.x.neg()), Polynomial.Y.plus(step.y.neg())].map((axis) =>
        RealPolynomial.from(axis),
      );
      const shift = approximatePoint(step);
      return {
        dimension,
        where: mapCondition(where, (p) => p.compose(x, y)),
        approximateNodes: () => approximateNodes().map((node) => ({ x: node.x + shift.x, y: node.y + shift.y })),
        emptyBecause,
      };
    },
    table,
    pieces: () => piecesOfTable(table()),
    isConvex: () => true,
    envelope: () => dual,
  });
  return dual;
}

/** A paraboloid touches the envelope from above, so its slope (x − proximal point)/λ is the only possible subgradient. */
function moreauSubdifferential(
  envelope: ExactFunction,
  lambda: Rational,
  regular: Analysis,
  conjugate: ExactFunction,
  point: Point,
): Subdifferential {
  const { dimension } = envelope;
  const value = envelope.valueAt(point);
  const [proximal] = supremumAt(regular, times(point, lambda.inverse()))?.maximisers() ?? [];
  const [x, y] = [proximal?.x.asRational(), proximal?.y.asRational()];
  if (!(value instanceof Real) || !x || !y) return { ...emptySet(dimension), emptyBecause: 'infinite' };
  const slope = times(minus(point, { x, y }), lambda.inverse());
  const dual = conjugate.valueAt(slope);
  const touches = dual instanceof Real && value.add(dual).equals(Real.of(dot(slope, point)));
  return touches
    ? polyhedralSet(dimension, hullOf([realPoint(slope)]))
    : { ...emptySet(dimension), emptyBecause: 'above-envelope' };
}

function bowlOf(dimension: number, lambda: Rational): Polynomial {
  const squares = dimension === 1 ? Polynomial.X.pow(2) : Polynomial.X.pow(2).add(Polynomial.Y.pow(2));
  return squares.scale(Rational.HALF.div(lambda));
}
