import { Polynomial } from '../algebra/polynomial';
import { Rational } from '../algebra/rational';
import { Real } from '../algebra/real';
import { RealPolynomial } from '../algebra/real-polynomial';
import { mapCondition } from '../geometry/condition';
import { times } from '../geometry/point';
import type { ExactFunction } from './exact-function';
import { negation, polynomial } from './expression';
import { lazy } from './lazy';
import type { Piecewise } from './piece';
import { piecesOfTable } from './pieces-table';
import { Refusal } from './refusal';
import type { Extended, Table } from './result';

/** What is particular to a function that is another one's table rewritten. */
export type Rewritten = Pick<ExactFunction, 'kind' | 'dimension' | 'valueAt' | 'table'>;

export function opposite(value: Extended): Extended {
  return value === 'inf' ? '-inf' : value === '-inf' ? 'inf' : value.neg();
}

/** The least concave function above f is −(−f)**. */
export function concaveFrom(f: ExactFunction, envelopeOfNegation: () => ExactFunction): Rewritten {
  return {
    kind: 'concave-envelope',
    dimension: f.dimension,
    valueAt: (point) => opposite(envelopeOfNegation().valueAt(point)),
    table: lazy((): Table => {
      const table = envelopeOfNegation().table();
      return {
        ...table,
        regions: table.regions.map((region) => ({ ...region, formula: region.formula && negation(region.formula) })),
        elsewhere: table.elsewhere === 'inf' ? '-inf' : 'inf',
        limits: table.limits.map(({ point, value }) => ({ point, value: value.neg() })),
      };
    }),
  };
}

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

/** Completes a rewritten function: whatever else is asked of it is asked of its pieces. */
export function withPieces(
  own: Rewritten,
  source: ExactFunction,
  given: (f: Piecewise) => ExactFunction,
): ExactFunction {
  const piecewise = lazy(() => {
    const table = own.table();
    // A concave envelope is −∞ off its domain only by convention. In a formula it is used on that domain.
    return piecesOfTable(own.kind === 'concave-envelope' ? { ...table, elsewhere: 'inf' } : table);
  });
  const asGiven = lazy(() => given(piecewise()));
  return { ...own, source, piecewise, subdifferentialAt: (point) => asGiven().subdifferentialAt(point) };
}

function bowlOf(dimension: number, lambda: Rational): Polynomial {
  const squares = dimension === 1 ? Polynomial.X.pow(2) : Polynomial.X.pow(2).add(Polynomial.Y.pow(2));
  return squares.scale(Rational.HALF.div(lambda));
}
