import { Polynomial } from '../../algebra/polynomial';
import { Rational } from '../../algebra/rational';
import { Real } from '../../algebra/real';
import { RealPolynomial } from '../../algebra/real-polynomial';
import { mapCondition } from '../../geometry/condition';
import { approximatePoint, dot, minus, realPoint, times, type Point } from '../../geometry/point';
import { hullOf } from '../../geometry/real-polyhedron';
import type { Analysis } from './analysis';
import { supremumAt } from './conjugate/supremum';
import { opposite, type Rewritten } from '../function/derived';
import type { ExactFunction } from '../function/exact-function';
import { polynomial } from '../function/expression';
import { lazy } from '../../algebra/lazy';
import type { Piecewise } from './piece';
import { piecesOfTable } from './pieces-table';
import { emptySet, polyhedralSet } from '../function/point-set';
import { Refusal } from '../function/refusal';
import type { Extended, Subdifferential, Table } from '../function/result';

/** f + |·|²/(2λ), whose conjugate gives the Moreau envelope and the proximal points. */
export function regularised({ dimension, pieces }: Piecewise, lambda: Rational): Piecewise {
  if (pieces.some((piece) => piece.denominator.degree > 0)) throw new Refusal({ kind: 'rational-piece' });
  const bowl = bowlOf(dimension, lambda);
  return { dimension, pieces: pieces.map((piece) => ({ ...piece, numerator: piece.numerator.add(bowl) })) };
}

/** The Moreau envelope is |x|²/(2λ) − (f + |·|²/(2λ))*(x/λ). */
export function moreauFrom(f: ExactFunction, lambda: Rational, conjugateOfRegularised: () => ExactFunction): Rewritten {
  const bowl = bowlOf(f.dimension, lambda);
  const [x, y] = [RealPolynomial.X, RealPolynomial.Y].map((axis) => axis.scale(Real.of(lambda.inverse())));
  return {
    kind: 'moreau',
    dimension: f.dimension,
    valueAt: (point): Extended => {
      const value = conjugateOfRegularised().valueAt(times(point, lambda.inverse()));
      return value instanceof Real ? Real.of(bowl.at(point.x, point.y)).sub(value) : opposite(value);
    },
    table: lazy((): Table => {
      const table = conjugateOfRegularised().table();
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
    }),
  };
}

/** The conjugate of a Moreau envelope is f* + λ|s|²/2, whatever borders the envelope has. */
export function moreauConjugate(envelope: ExactFunction, lambda: Rational, conjugate: ExactFunction): ExactFunction {
  const { dimension } = envelope;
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
  return {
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
    piecewise: lazy(() => piecesOfTable(table())),
  };
}

/** A paraboloid touches the envelope from above, so its slope (x − proximal point)/λ is the only possible subgradient. */
export function moreauSubdifferential(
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
  const dual = moreauConjugate(envelope, lambda, conjugate).valueAt(slope);
  const touches = dual instanceof Real && value.add(dual).equals(Real.of(dot(slope, point)));
  return touches
    ? polyhedralSet(dimension, hullOf([realPoint(slope)]))
    : { ...emptySet(dimension), emptyBecause: 'above-envelope' };
}

function bowlOf(dimension: number, lambda: Rational): Polynomial {
  const squares = dimension === 1 ? Polynomial.X.pow(2) : Polynomial.X.pow(2).add(Polynomial.Y.pow(2));
  return squares.scale(Rational.HALF.div(lambda));
}
