// Guesses, in floats, the sites that support the envelope at a point.
import { cached } from '../../../algebra/lazy';
import { approximatePoint, normalOf, type Vector } from '../../../geometry/point';
import type { Analysis } from '../analysis';
import { ApproximateFormulas } from '../conjugate/approximate-formulas';
import type { Site } from '../sites/site';

/** A point of the graph of f (weight 1), or a direction with its cost for each unit (weight 0). */
interface Column extends Vector<number> {
  readonly weight: number;
  readonly cost: number;
  readonly site?: Site;
}

const MOST_PIVOTS = 100;
/** Pivoting stops when no column gains this share of the terms that make up the plane's value. */
const SMALLEST_GAIN = 1e-12;

/** The sides are those of the site itself, on which the maximiser must lie. */
const formulasOf = cached(
  (analysis: Analysis) =>
    new ApproximateFormulas(analysis.sites().map(({ formula, shape }) => ({ formula, sides: shape.inequalities }))),
);

/**
 * f**(x) is the least cost of writing x as a convex combination of points of the graph: a linear programme with three
 * rows. The simplex method solves it. Its prices are a plane, and the column that gains most is the maximiser for that
 * plane's slope, found in one pass over the sites. It starts from steep artificial rays along the axes.
 */
export function guessSupport(analysis: Analysis, point: Vector<number>): Site[] {
  const first = bestColumn(analysis, approximatePoint(analysis.slopes.innerPoint));
  if (!first) return [];
  const steep = 1e6 * steepnessOf(analysis);
  const rays = analysis.slopes.inequalities.map((form): Column => {
    const { x, y } = approximatePoint(normalOf(form));
    return { x: -x, y: -y, weight: 0, cost: form.coefficient(0, 0).toNumber() };
  });
  const along = (x: number, y: number): Column => ({ x, y, weight: 0, cost: steep });
  const basis = [first, along(point.x < first.x ? -1 : 1, 0), along(0, point.y < first.y ? -1 : 1)];
  rays.push(along(1, 0), along(-1, 0), along(0, 1), along(0, -1));
  for (let pivot = 0; pivot < MOST_PIVOTS; pivot++) {
    const inverse = inverseOf(basis);
    const [x, y, level] = [0, 1, 2].map((j) => basis.reduce((sum, { cost }, k) => sum + cost * inverse[k][j], 0));
    const gains = (column: Column): boolean =>
      x * column.x + y * column.y + level * column.weight - column.cost >
      SMALLEST_GAIN * (Math.abs(x * column.x) + Math.abs(y * column.y) + Math.abs(level * column.weight));
    const entering = rays.find(gains) ?? bestColumn(analysis, { x, y });
    if (!entering || !gains(entering)) break;
    const ratios = inverse.map(([a, b, c]) => {
      const share = a * entering.x + b * entering.y + c * entering.weight;
      return share > 1e-12 ? Math.max(0, a * point.x + b * point.y + c) / share : Infinity;
    });
    const least = Math.min(...ratios);
    if (!(least < Infinity)) break;
    basis[ratios.indexOf(least)] = entering;
  }
  return [...new Set(basis.flatMap(({ site }) => site ?? []))];
}

/** Where slope·x − f(x) is greatest. */
function bestColumn(analysis: Analysis, { x, y }: Vector<number>): Column | undefined {
  const formulas = formulasOf(analysis);
  let best: Column | undefined;
  let most = -Infinity;
  for (let k = 0; k < formulas.count; k++) {
    const value = formulas.value(k, x, y);
    if (!(value > most)) continue;
    const [u, v] = [formulas.slope(k, x, y, 1, 0), formulas.slope(k, x, y, 0, 1)];
    if (!formulas.admits(k, u, v)) continue;
    best = { x: u, y: v, weight: 1, cost: x * u + y * v - value, site: analysis.sites()[k] };
    most = value;
  }
  return best;
}

/** The size of the slopes at which the sites' formulas change. */
const steepnessOf = cached((analysis: Analysis): number => {
  const { polynomials } = formulasOf(analysis);
  const largest = (offsets: number[]): number =>
    polynomials.reduce((most, c, k) => (offsets.includes(k % 6) ? Math.max(most, Math.abs(c)) : most), 0);
  return largest([0]) / largest([1, 2]) || 1;
});

/** The rows of the inverse of the matrix that has these three columns. */
function inverseOf(columns: readonly Column[]): number[][] {
  const rows = columns.map((_, k) => {
    const [a, b] = [columns[(k + 1) % 3], columns[(k + 2) % 3]];
    return [a.y * b.weight - a.weight * b.y, a.weight * b.x - a.x * b.weight, a.x * b.y - a.y * b.x];
  });
  const [{ x, y, weight }] = columns;
  const determinant = rows[0][0] * x + rows[0][1] * y + rows[0][2] * weight;
  return rows.map((row) => row.map((entry) => entry / determinant));
}
