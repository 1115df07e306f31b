// The Moreau envelope, read off the conjugate of f + |·|²/(2λ).
import { groupBy } from '../../algebra/group-by';
import { Polynomial } from '../../algebra/polynomial';
import { Rational } from '../../algebra/rational';
import { Real } from '../../algebra/real';
import { RealPolynomial } from '../../algebra/real-polynomial';
import { mapCondition } from '../../geometry/condition';
import { dot, minus, realPoint, times, type Point } from '../../geometry/point';
import { unite } from '../../geometry/polygon/boolean';
import { Polyhedron } from '../../geometry/polyhedron';
import { hullOf } from '../../geometry/real-polyhedron';
import type { Analysis } from './analysis';
import { supremumAt } from './conjugate/supremum';
import type { ExactFunction } from '../function/exact-function';
import { polynomial } from '../function/expression';
import { lazy } from '../../algebra/lazy';
import { quadraticPieces, type Piece, type Piecewise } from './piece';
import { piecesOfTable } from './pieces-table';
import { emptySet, polyhedralSet } from '../function/point-set';
import { isReason, type Reason } from '../function/refusal';
import { opposite, type Extended, type Subdifferential, type Table } from '../function/result';
import type { Builder } from './rules';

/** f + |·|²/(2λ), whose conjugate gives the Moreau envelope and the proximal points. */
export function regularised(f: Piecewise, lambda: Rational): Piecewise {
  const bowl = bowlOf(lambda);
  return { ...f, pieces: quadraticPieces(f).map((piece) => ({ ...piece, numerator: piece.numerator.add(bowl) })) };
}

/** The Moreau envelope is |x|²/(2λ) − (f + |·|²/(2λ))*(x/λ). */
export function moreauOf(f: ExactFunction, lambda: Rational, build: Builder): ExactFunction {
  const regular = lazy(() => build.given(regularised(f.piecewise(), lambda)));
  const pieces = lazy((): Piecewise | Reason => {
    const straight = piecesOfTable(smoothed.table());
    if (!isReason(straight) || straight.kind === 'improper') return straight;
    return territoryPieces(regular().analysis, lambda, smoothed.table());
  });
  const bowl = bowlOf(lambda);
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
      regular().conjugate().expectWholeTable?.();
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
    subdifferentialAt: (point) => moreauSubdifferential(smoothed, lambda, regular().analysis, point),
    minimum: () => f.minimum(),
    argmin: () => f.argmin(),
  });
  return smoothed;
}

/**
 * However curved its borders, the envelope is the least over the sites of a quadratic on that site's territory, which
 * is a polyhedron. Only the sites whose formula has a row are needed, and that row is their origin.
 */
function territoryPieces(regular: Analysis, lambda: Rational, { dimension, regions }: Table): Piecewise {
  const bowl = bowlOf(lambda);
  const [x, y] = [Polynomial.X, Polynomial.Y].map((axis) => axis.scale(lambda.inverse()));
  const rows = new Map(
    regions.map(({ formula }, k) => [formula?.kind === 'polynomial' && formula.polynomial.asRational()?.key, k]),
  );
  const pieces = regular.sites().flatMap((site): Piece[] => {
    const numerator = bowl.sub(site.formula.polynomial.compose(x, y));
    const origin = rows.get(numerator.key);
    if (origin === undefined) return [];
    const domain = Polyhedron.of(site.territory().lines.map((form) => form.compose(x, y)));
    return domain.dimension < 2 ? [] : [{ numerator, denominator: Polynomial.ONE, domain, origin }];
  });
  const joined = groupBy(pieces, ({ origin }) => origin).flatMap((same) =>
    unite(same.map(({ domain }) => domain)).map((domain) => ({ ...same[0], domain })),
  );
  return { dimension, pieces: joined.sort((a, b) => a.origin - b.origin) };
}

/** A paraboloid touches the envelope from above, so its slope (x − proximal point)/λ is the only possible subgradient. */
function moreauSubdifferential(
  envelope: ExactFunction,
  lambda: Rational,
  regular: Analysis,
  point: Point,
): Subdifferential {
  const value = envelope.valueAt(point);
  const [proximal] = supremumAt(regular, times(point, lambda.inverse()))?.maximisers() ?? [];
  const [x, y] = [proximal?.x.asRational(), proximal?.y.asRational()];
  if (!(value instanceof Real) || !x || !y) return { ...emptySet(2), emptyBecause: 'infinite' };
  const slope = times(minus(point, { x, y }), lambda.inverse());
  // The envelope's conjugate is f* + λ|s|²/2.
  const dual = envelope.source.conjugate().valueAt(slope);
  const rest = dot(slope, point).sub(bowlOf(lambda.inverse()).at(slope.x, slope.y));
  const touches = dual instanceof Real && value.add(dual).equals(Real.of(rest));
  return touches ? polyhedralSet(2, hullOf([realPoint(slope)])) : { ...emptySet(2), emptyBecause: 'above-envelope' };
}

/** |x|²/(2λ) */
export function bowlOf(lambda: Rational): Polynomial {
  const squares = Polynomial.X.pow(2).add(Polynomial.Y.pow(2));
  return squares.scale(Rational.HALF.div(lambda));
}
