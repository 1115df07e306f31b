// The envelope at one point, from a few sites and no diagram of the whole function.
import { Polynomial } from '../../../algebra/polynomial';
import { Real } from '../../../algebra/real';
import { holdsAt } from '../../../geometry/condition';
import { approximatePoint, dot, minus, opposite, realPoint, type Point, type RealPoint } from '../../../geometry/point';
import { conditionOf, mayHold } from '../../../geometry/predicate';
import { corner, formAt } from '../../../geometry/real-polyhedron';
import { isVertical } from '../../../geometry/seams';
import { hullOfSets } from '../../../geometry/union';
import { Analysis } from '../analysis';
import { Dual, hasUnboundedQuotient } from '../conjugate/dual';
import type { Piece } from '../piece';
import type { Site } from '../sites/site';
import { encloseSurd, evaluate } from '../surd';
import { envelopeFromDiagram, touchingAt, type EnvelopeAtPoint } from './at-point';
import { guessSupport } from './simplex';

/** The diagram of this many sites costs no more than a few restrictions do, and serves all further points. */
const FEW_SITES = 16;
/** How many of the sites that dip below a plane are taken in at once. */
const MOST_ADDED = 2;

/** f** at a point, with its subdifferential. Undefined where it is +∞. The conjugate's domain is not empty. */
export function envelopeAt(dual: Dual, point: Point): EnvelopeAtPoint | undefined {
  const { analysis } = dual;
  if (analysis.isConvex()) return touchingAt(analysis, point);
  const isThin = analysis.slopes.dimension < 2 || analysis.carrier();
  if (analysis.sites().length <= FEW_SITES || isThin || hasUnboundedQuotient(analysis))
    return touchingAt(analysis, point) ?? envelopeFromDiagram(dual, point);
  return envelopeFromGuess(dual, point, guessSupport(analysis, approximatePoint(point)));
}

/**
 * Column generation. Let g be f on some of its sites and +∞ elsewhere, so that g** ≥ f**. If every plane that supports
 * g** at the point lies below all the other sites too, the two envelopes have the same value and the same
 * subdifferential there. One exact pass over the sites proves that or finds a site to add, so any guess gives the
 * right answer, and a good one gives it in one round. The unbounded pieces always belong to g, so g* and f* have the
 * same domain. For a function whose domain and whose conjugate's domain have area.
 */
export function envelopeFromGuess(dual: Dual, point: Point, guess: readonly Site[]): EnvelopeAtPoint | undefined {
  const { analysis } = dual;
  const x = realPoint(point);
  const chosen = new Set<Site | Piece>([...analysis.pieces().filter(({ domain }) => !domain.isBounded), ...guess]);
  if (!chosen.size) chosen.add(analysis.pieces()[0]);
  for (;;) {
    const pieces = [...chosen].map((part) => ('kind' in part ? pieceOf(part) : part));
    const part = new Dual(new Analysis({ dimension: 2, pieces }));
    const found = touchingAt(part.analysis, point) ?? envelopeFromDiagram(part, point);
    let missing: (Site | Piece)[];
    if (found) {
      missing = obstaclesTo(analysis, chosen, found, x);
      // Where g** touches g, one plane shows that f** touches f, and the first-order conditions give the others.
      if (!missing.length) return found.generators ? found : touchingAt(analysis, point);
    } else {
      const outward = directionOutOf(pieces, x);
      // A point of the hull at which g** is +∞ lies among the poles of a quotient.
      if (!outward) return touchingAt(analysis, point) ?? envelopeFromDiagram(dual, point);
      missing = cornerBeyond(analysis, x, outward, 0, (step) => -step);
      if (!missing.length) return undefined;
    }
    for (const each of missing) chosen.add(each);
  }
}

/** Parts of f that cut one of the planes found. The planes are convex combinations of the generators. */
function obstaclesTo(
  analysis: Analysis,
  chosen: ReadonlySet<Site | Piece>,
  { value, support, generators = [corner(support.slope)] }: EnvelopeAtPoint,
  x: RealPoint,
): (Site | Piece)[] {
  const [slope, intercept] = [approximateOf(support.slope), support.intercept.enclosure.middle];
  return generators.flatMap(({ vector, isRay }) =>
    isRay
      ? // As the plane tilts about x, it meets this corner first.
        cornerBeyond(analysis, x, vector, 1, (step, { x: u, y: v }, height) => {
          return (height - slope.x * u - slope.y * v - intercept) / step;
        })
      : sitesBelow(analysis, chosen, vector, dot(vector, x).sub(value)),
  );
}

/** The sites that do best at a slope, of those that are not chosen and exceed a level there. */
function sitesBelow(analysis: Analysis, chosen: ReadonlySet<Site | Piece>, slope: RealPoint, level: Real): Site[] {
  const [x, y] = [slope.x.tightEnclosure(), slope.y.tightEnclosure()];
  const { low } = level.tightEnclosure();
  const suspects = analysis.sites().flatMap((site) => {
    const { high } = encloseSurd(site.formula, x, y);
    return high < low || chosen.has(site) || !mayHold(site.reach(), x, y) ? [] : [{ site, high }];
  });
  const found: Site[] = [];
  for (const { site } of suspects.sort((a, b) => b.high - a.high || 0)) {
    if (!holdsAt(conditionOf(site.reach()), slope)) continue;
    const excess = evaluate(site.formula.polynomial, slope).sub(level);
    const { radicand } = site.formula;
    const exceeds = excess.sign() > 0 && (!radicand || excess.mul(excess).compare(evaluate(radicand, slope)) > 0);
    if (exceeds && found.push(site) === MOST_ADDED) break;
  }
  return found;
}

/**
 * The vertex of least cost among those whose step from x along a direction has at least the given sign, or else a
 * piece that has a pole there. The costs are floats, and only choose among the right answers.
 */
function cornerBeyond(
  analysis: Analysis,
  x: RealPoint,
  direction: RealPoint,
  leastSign: 0 | 1,
  costOf: (step: number, place: { x: number; y: number }, height: number) => number,
): (Site | Piece)[] {
  const stepTo = (vertex: Point): Real => dot(direction, minus(realPoint(vertex), x));
  let best: { site: Site; cost: number } | undefined;
  for (const site of analysis.sites()) {
    if (site.kind !== 'vertex') break;
    const [vertex] = site.shape.vertices;
    const step = stepTo(vertex);
    if (step.sign() < leastSign) continue;
    const height = -site.formula.polynomial.coefficient(0, 0).toNumber();
    const cost = costOf(step.enclosure.middle, approximatePoint(vertex), height);
    if (!best || cost < best.cost) best = { site, cost };
  }
  if (best) return [best.site];
  const hasPoleBeyond = ({ denominator, domain }: Piece): boolean =>
    denominator.degree > 0 && domain.vertices.some((vertex) => stepTo(vertex).sign() >= leastSign);
  return analysis.pieces().filter(hasPoleBeyond).slice(0, 1);
}

/** A direction in which x lies beyond all the pieces, if it is outside their hull. */
function directionOutOf(pieces: readonly Piece[], x: RealPoint): RealPoint | undefined {
  const { equations, inequalities } = hullOfSets(pieces.map(({ domain }) => domain));
  const forms = [...equations.flatMap((form) => [form, form.neg()]), ...inequalities];
  const broken = forms.find((form) => formAt(form, corner(x)).sign() < 0);
  return broken && opposite({ x: broken.coefficient(1, 0), y: broken.coefficient(0, 1) });
}

/** The function on one site. */
function pieceOf({ kind, shape: domain, formula, edge, pieces, origins: [origin] }: Site): Piece {
  if (kind === 'face') return pieces[0];
  if (!edge) {
    const numerator = Polynomial.of(formula.polynomial.coefficient(0, 0).neg());
    return { numerator, denominator: Polynomial.ONE, domain, origin };
  }
  const { a, b, c, pole } = edge.section;
  const t = isVertical(edge.line) ? Polynomial.Y : Polynomial.X;
  const plain = t.scale(a).plus(b).mul(t).plus(c);
  if (!pole) return { numerator: plain, denominator: Polynomial.ONE, domain, origin };
  // The section is convex, so t + δ has the sign of γ.
  const distance = t.plus(pole.delta);
  const denominator = (pole.gamma.sign() > 0 ? distance : distance.neg()).primitive();
  const factor = isVertical(edge.line) ? denominator.coefficient(0, 1) : denominator.coefficient(1, 0);
  return { numerator: plain.mul(distance).plus(pole.gamma).scale(factor), denominator, domain, origin };
}

function approximateOf({ x, y }: RealPoint): { x: number; y: number } {
  return { x: x.enclosure.middle, y: y.enclosure.middle };
}
