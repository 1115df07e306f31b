// The prox of a function of two variables, as a map. The proximal points of x are the maximisers of
// s·p − f(p) − |p|²/(2λ) at s = x/λ: the gradients of the conjugate's formulas, and whole edges and pieces where a plane
// touches along them. All rows are closed, so a tie is in several.
import { Polynomial } from '../../../algebra/polynomial';
import { Rational } from '../../../algebra/rational';
import { Real } from '../../../algebra/real';
import { RealPolynomial } from '../../../algebra/real-polynomial';
import {
  allOf,
  mapCondition,
  nonnegative,
  polyhedronCondition,
  zero,
  type Condition,
} from '../../../geometry/condition';
import { pointCondition } from '../../../geometry/cut-curve';
import { comparePoints, cross, normalOf, realPoint, type RealPoint } from '../../../geometry/point';
import type { Polyhedron } from '../../../geometry/polyhedron';
import { satisfies } from '../../function/evaluate';
import { constant, extremum, polynomial, type Expression } from '../../function/expression';
import { withOutputs, type MapRow, type MapTable } from '../../function/map';
import { substitute } from '../../function/substitute';
import { regularised } from '../moreau';
import type { Piecewise } from '../piece';
import type { Surd } from '../surd';
import { Attainment, maximiserAt } from './attainment';
import { fixedImage, freeAxis, pointImage, sliceImage, type Image } from './images';
import {
  commonSlopes,
  isAffine,
  rangeOfRulings,
  ruledFormula,
  straightEdges,
  supportedRulings,
  touchingPlane,
  type RuledFormula,
} from './level-sets';
import { fieldAt } from './strata';

export function proxTable(f: Piecewise, lambda: Rational): MapTable {
  const attainment = new Attainment(regularised(f, lambda));
  const { analysis, table } = attainment;
  const scaled = new Scaling(lambda);
  const rows = attainment.regions.map(({ where, formula }) => scaled.row(where, scaled.maximiser(formula)));
  const wide = rows.length;
  if (!analysis.slopes.isEmpty) rows.push(...levelRows(attainment, scaled));
  // The regions of a convex function hold all its maximisers, unless their union is thin.
  if (!analysis.isConvex() || !wide) rows.push(...tieRows(attainment, scaled, rows));
  const scale = lambda.toNumber();
  return {
    rows,
    isTotal: table.isTotal,
    hasTies: rows.length > 1 && (!analysis.isConvex() || rows.length > wide),
    approximateNodes: () => table.approximateNodes().map(({ x, y }) => ({ x: x * scale, y: y * scale })),
  };
}

/** From slopes s to the points x = λs. */
class Scaling {
  private readonly axes: readonly RealPolynomial[];

  constructor(private readonly lambda: Rational) {
    this.axes = [RealPolynomial.X, RealPolynomial.Y].map((axis) => axis.scale(Real.of(lambda.inverse())));
  }

  point({ x, y }: RealPoint): RealPoint {
    return { x: x.mul(Real.of(this.lambda)), y: y.mul(Real.of(this.lambda)) };
  }

  formula(p: Polynomial): Expression {
    return polynomial(RealPolynomial.from(p).compose(this.axes[0], this.axes[1]));
  }

  maximiser({ polynomial: p }: Surd): Image {
    return pointImage({ x: this.formula(p.derivative(0)), y: this.formula(p.derivative(1)) });
  }

  row(slopes: Condition, image: Image): MapRow {
    const where = mapCondition(slopes, (p) => p.compose(this.axes[0], this.axes[1]));
    return { where, closure: where, ...image };
  }
}

/** The images that are whole pieces, edges and rulings. */
function levelRows(attainment: Attainment, scaled: Scaling): MapRow[] {
  const { analysis } = attainment;
  const faces = analysis.pieces().filter(({ domain }) => domain.dimension === 2);
  const flats = [
    ...faces.filter(isAffine).map((piece) => ({ shape: piece.domain, pieces: [piece] })),
    ...straightEdges(analysis),
  ];
  const whole = flats.flatMap(({ shape, pieces }) => {
    const slopes = commonSlopes(attainment, shape, pieces);
    return slopes ? [scaled.row(slopes, fixedImage(polyhedronCondition(shape)))] : [];
  });
  const rulings = faces.flatMap((piece) => {
    const formula = ruledFormula(piece);
    if (!formula) return [];
    const { slope } = touchingPlane(formula);
    // The coordinate along which ξ has the coefficient 1 tells τ.
    const [axis, other] = formula.xi.coefficient(1, 0).isZero() ? (['y', 'x'] as const) : (['x', 'y'] as const);
    const coordinate = { x: Polynomial.X, y: Polynomial.Y };
    const tau = coordinate[axis]
      .plus(slope[axis].coefficient(0, 0).neg())
      .scale(slope[axis].coefficient(1, 0).inverse());
    const onLine = zero(coordinate[other].sub(slope[other].compose(tau, Polynomial.ZERO)));
    const image = rulingImage(formula, piece.domain, scaled.formula(tau));
    const own = rangeOfRulings(formula, piece.domain).map((end) => end && Real.of(end));
    const past = (end: Real): RealPolynomial => RealPolynomial.from(tau).plus(end.neg());
    return supportedRulings(analysis, formula, piece.domain).flatMap(
      ({ low = own[0], high = own[1], isOnBoundary }) => {
        const ends = [...(low ? [nonnegative(past(low))] : []), ...(high ? [nonnegative(past(high).neg())] : [])];
        return isOnBoundary
          ? []
          : [scaled.row(allOf([onLine, ...(low && low === high ? [zero(past(low))] : ends)]), image)];
      },
    );
  });
  return [...whole, ...rulings];
}

/** The points of a set at which ξ = τ. Each side that crosses the ruling bounds its free coordinate. */
function rulingImage({ xi }: RuledFormula, shape: Polyhedron, tau: Expression): Image {
  const normal = normalOf(xi);
  const direction = realPoint(normal);
  const isUpright = freeAxis(direction) === 'y';
  const [start, step] = isUpright
    ? [Polynomial.X.sub(Polynomial.Y.scale(normal.y)), Polynomial.Y]
    : [Polynomial.Y, Polynomial.X];
  const crossing = shape.inequalities.filter((side) => cross(normal, normalOf(side)).sign());
  // With τ for x and the free coordinate for y, a side reads rest(τ) + growth·y ≥ 0.
  const sides = crossing.map((side) => side.compose(start, step));
  const [low, high] = ([1, -1] as const).map((sign) => {
    const bounds = sides.flatMap((side) => {
      const growth = side.coefficient(0, 1);
      const bound = side.compose(Polynomial.X, Polynomial.ZERO).scale(growth.neg().inverse());
      return growth.sign() === sign ? [substitute(polynomial(bound), { x: tau })] : [];
    });
    return bounds.length ? extremum(sign > 0 ? 'max' : 'min', ...bounds) : undefined;
  });
  return sliceImage({ direction, level: tau, low, high });
}

/** The maximisers of sites that tie on a curve or at a point, where no other row has them. */
function tieRows(attainment: Attainment, scaled: Scaling, known: readonly MapRow[]): MapRow[] {
  const parts = attainment.analysis.sites().map((site) => ({
    formula: site.formula,
    ...attainment.thinParts(site, (slope, regions) => {
      const own = maximiserAt(site.formula, slope);
      return (
        !attainment.regions.length || regions.every(({ formula }) => comparePoints(maximiserAt(formula, slope), own))
      );
    }),
  }));
  const rows = parts.flatMap(({ formula, curves }) =>
    curves.map(({ where }) => scaled.row(where, scaled.maximiser(formula))),
  );
  for (const { formula, points } of parts) {
    for (const slope of points) {
      const [point, image] = [scaled.point(slope), maximiserAt(formula, slope)];
      if (![...known, ...rows].some((row) => gives(row, point, image)))
        rows.push(scaled.row(pointCondition(slope), fixedImage(pointCondition(image))));
    }
  }
  return rows;
}

function gives({ where, value, set }: MapRow, point: RealPoint, image: RealPoint): boolean {
  if (!satisfies(where, point)) return false;
  if (set) return satisfies(withOutputs(set, [constant(image.x), constant(image.y)]), point);
  const own = value && fieldAt({ x: value[0], y: value[1] }, point);
  return !!own && !comparePoints(own, image);
}
