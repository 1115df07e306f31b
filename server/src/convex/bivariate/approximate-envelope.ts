// Heights for drawing the patches of an envelope that have no closed form.
import { Polynomial } from '../../algebra/polynomial';
import { Rational } from '../../algebra/rational';
import { Analysis } from './analysis';
import type { Piecewise } from './piece';
import type { Site } from './sites/site';
import { approximatePoint, type Vector } from '../../geometry/point';
import { evaluate } from '../../numeric/bivariate';
import { clipPolygon } from '../../numeric/clip';
import { scaled } from '../../numeric/localise';
import { boundsOf } from '../../numeric/viewport';

type Floats = Vector<number>;

/** The maximum of s·x − f(x) over a site, and where it is attained. */
interface Maximum extends Floats {
  readonly value: number;
}

/** Slopes are sought up to this many times the function's typical one. */
const STEEPEST = 1e6;
/** Each leaves about half of the area. */
const CUTS = 100;

/**
 * The convex envelope in floats, with no formula: the greatest s·x − f*(s). That is concave in s, and x less the
 * maximiser at s points uphill, so the polygon that holds the best s is cut through its centre again and again.
 */
export function approximateEnvelope(f: Piecewise): (x: number, y: number) => number {
  const analysis = new Analysis(f);
  const maxima = analysis.sites().map(maximumOver);
  const bound = Rational.ofFloat(STEEPEST * typicalSlope(f));
  const first = [Polynomial.X, Polynomial.Y]
    .flatMap((axis) => [axis, axis.neg()])
    .reduce((slopes, axis) => slopes.clip(axis.plus(bound)), analysis.slopes)
    .vertices.map(approximatePoint);
  return (x, y) => {
    let [polygon, best] = [first, -Infinity];
    for (let k = 0; k < CUTS && polygon.length; k++) {
      const slope = middleOf(polygon);
      let top: Maximum = { x, y, value: -Infinity };
      for (const maximum of maxima) top = maximum(slope, top);
      best = Math.max(best, slope.x * x + slope.y * y - top.value);
      const ahead = (corner: Floats): number => (corner.x - slope.x) * (x - top.x) + (corner.y - slope.y) * (y - top.y);
      polygon = clipPolygon(polygon, ahead, (corner) => corner);
    }
    return Number.isFinite(best) ? best : NaN;
  };
}

/** Gives the site's maximum if that lies on it and beats the best so far. Formulas are polynomial − √radicand. */
function maximumOver({ formula, shape, kind }: Site): (slope: Floats, best: Maximum) => Maximum {
  const withGradient = (p: Polynomial): ((at: Floats) => number)[] =>
    [p, p.derivative(0), p.derivative(1)].map(inFloats);
  const [plain, plainX, plainY] = withGradient(formula.polynomial);
  const [radicand, radicandX, radicandY] = withGradient(formula.radicand ?? Polynomial.ONE);
  const sides = kind === 'vertex' ? [] : shape.inequalities.map(inFloats);
  return (slope, best) => {
    const root = Math.sqrt(radicand(slope));
    const value = plain(slope) - (formula.radicand ? root : 0);
    if (!(value > best.value && root > 0)) return best;
    const x = plainX(slope) - radicandX(slope) / (2 * root);
    const y = plainY(slope) - radicandY(slope) / (2 * root);
    return sides.every((side) => side({ x, y }) >= 0) ? { x, y, value } : best;
  };
}

function inFloats(p: Polynomial): (at: Floats) => number {
  const { coefficients, scale } = scaled(p);
  return ({ x, y }) => scale * evaluate(coefficients, x, y);
}

/** The steepest of the pieces at their middles, or the steps between those. */
function typicalSlope({ pieces }: Piecewise): number {
  const graph = pieces.map(({ numerator, denominator, domain }) => {
    const at = approximatePoint(domain.innerPoint);
    const [value, below] = [numerator, denominator].map((p) => inFloats(p)(at));
    const [dx, dy] = ([0, 1] as const).map(
      (k) => inFloats(numerator.derivative(k))(at) - (value / below) * inFloats(denominator.derivative(k))(at),
    );
    return { height: value / below, slope: Math.hypot(dx, dy) / below };
  });
  const { left, right, bottom, top } = boundsOf(pieces.flatMap(({ domain }) => domain.anchors.map(approximatePoint)));
  const size = Math.hypot(right - left, top - bottom);
  const steepest = graph.reduce((most, { height, slope }) => Math.max(most, slope, Math.abs(height) / size), 0);
  return steepest > 0 && steepest < 1e290 ? steepest : 1;
}

/** The centre of gravity, or the middle of a polygon with no area. */
function middleOf(polygon: readonly Floats[]): Floats {
  const [first] = polygon;
  let [x, y, total] = [0, 0, 0];
  for (let k = 2; k < polygon.length; k++) {
    const [a, b] = [polygon[k - 1], polygon[k]];
    const [ax, ay, bx, by] = [a.x - first.x, a.y - first.y, b.x - first.x, b.y - first.y];
    const area = Math.abs(ax * by - ay * bx);
    [x, y, total] = [x + area * (ax + bx), y + area * (ay + by), total + area];
  }
  if (total) return { x: first.x + x / (3 * total), y: first.y + y / (3 * total) };
  const { left, right, bottom, top } = boundsOf(polygon);
  return { x: (left + right) / 2, y: (bottom + top) / 2 };
}
