import { Polynomial } from '../../algebra/polynomial';
import type { Rational } from '../../algebra/rational';
import { Real } from '../../algebra/real';
import { describe, describePolygon } from '../../geometry/diagram/describe';
import { outlineOf } from '../../geometry/diagram/outline';
import { inGeneralPosition } from '../../geometry/diagram/plane';
import { thinConvexSet } from '../../geometry/diagram/thin';
import { approximatePoint, dot, linearForm, minus, realPoint, type Point, type RealPoint } from '../../geometry/point';
import { Polyhedron } from '../../geometry/polyhedron';
import { all, any, holds, not, within, type Predicate } from '../../geometry/predicate';
import { hullOfSets } from '../../geometry/union';
import type { Analysis } from './analysis';
import { boundaryValue } from './calculus/closure';
import { cornersOf } from './conjugate/diagram';
import type { Piece } from './piece';
import { pointSet, polyhedralSet } from '../function/point-set';
import type { PointSet } from '../function/result';
import type { Site } from './sites/site';
import { localSlopes, lowestOf, type Corner } from './sites/vertex';
import { atLeast, encloseSurd, surdAt } from './surd';

/** A subdifferential that is not empty. */
export interface Subgradients {
  readonly set: PointSet;
  readonly member: RealPoint;
}

/** f at a point, with the pieces that take that value there. Undefined for +∞. */
export function lowestAt({ given }: Analysis, point: Point): { value: Rational; corners: Corner[] } | undefined {
  return lowestOf(
    given.pieces.flatMap((piece) => {
      const active: Polynomial[] = [];
      for (const form of piece.domain.constraints) {
        const sign = form.signAt(point.x, point.y);
        if (sign < 0) return [];
        if (sign === 0) active.push(form);
      }
      return [{ piece, point, directions: Polyhedron.of(active).rays }];
    }),
  );
}

/** The slopes s at which the point attains the supremum of s·x − f(x). This needs no diagram. */
export function subgradientsAt(analysis: Analysis, point: Point): Subgradients | undefined {
  const lowest = lowestAt(analysis, point);
  if (!lowest) return undefined;
  const { lines, curves } = localSlopes(lowest.corners, lowest.value);
  let window = lines.reduce((set, form) => set.clip(form), analysis.slopes);
  if (analysis.isConvex()) return convexSet(window, curves);

  const own = linearForm(point, lowest.value.neg());
  for (const site of analysis.sites()) {
    if (window.isEmpty) return undefined;
    // Any point of the graph gives a half-plane. Those cut the window down, so that few curved rivals are left.
    const witness = site.shape.innerPoint;
    const owner = site.pieces.find((piece) => site.kind !== 'edge' || piece.domain.contains(witness));
    const value = owner && boundaryValue(owner, witness);
    if (value) window = window.clip(own.sub(linearForm(witness, value.neg())));
  }
  const rivals = threats(analysis, point, own, window).flatMap((site) => {
    // Whatever does better at a slope, so does a site whose territory holds it, and has area if the slopes do.
    const territory = Polyhedron.of(site.territory().lines);
    if (territory.dimension < 2 && analysis.slopes.dimension === 2) return [];
    return any([not(all([within(territory.constraints), site.reach()])), atLeast({ polynomial: own }, site.formula)]);
  });
  return convexSet(window, [...curves, ...rivals, ...analysis.recession().arcs.flatMap(({ inside }) => inside)]);
}

/** The conjugate of a piece is convex, so a piece that wins at no corner of the window, nor along a ray, wins nowhere in it. */
function threats(analysis: Analysis, point: Point, own: Polynomial, { anchors, rays }: Polyhedron): Site[] {
  const winsAt = (site: Site, slope: Point): boolean => {
    const level = own.at(slope.x, slope.y);
    if (encloseSurd(site.formula, slope.x.enclosure, slope.y.enclosure).high < level.enclosure.low) return false;
    return holds(site.reach(), slope) && surdAt(site.formula, slope).compare(Real.of(level)) > 0;
  };
  const outruns = ({ domain }: Piece, ray: Point): boolean =>
    [...domain.vertices.map((vertex) => minus(vertex, point)), ...domain.rays].some(
      (step) => dot(step, ray).sign() > 0,
    );
  const curved = analysis.sites().filter((site) => site.kind !== 'vertex');
  const dangerous = new Set([
    ...curved.filter((site) => anchors.some((slope) => winsAt(site, slope))).flatMap((site) => site.pieces),
    ...analysis.pieces().filter((piece) => rays.some((ray) => outruns(piece, ray))),
  ]);
  return curved.filter((site) => site.pieces.some((piece) => dangerous.has(piece)));
}

function convexSet(window: Polyhedron, curves: readonly Predicate[]): Subgradients | undefined {
  if (window.isEmpty) return undefined;
  if (!curves.length) {
    const set =
      window.dimension === 2
        ? pointSet(2, describePolygon(window), () => window.anchors.map(approximatePoint))
        : polyhedralSet(2, hullOfSets([window]));
    return { set, member: realPoint(window.innerPoint) };
  }
  const predicate = all([within(window.constraints), ...curves]);
  return inGeneralPosition((plane) => {
    const outline = outlineOf(plane, predicate);
    if (!outline.hasArea) {
      const thin = thinConvexSet(plane, predicate);
      return thin && { set: polyhedralSet(2, thin), member: thin.generators[0].vector };
    }
    const inner = window.innerPoint;
    const member = holds(predicate, inner)
      ? realPoint(inner)
      : (outline.arcs[0].from ?? outline.arcs[0].to ?? outline.arcs[0].sample).point;
    return { set: pointSet(2, describe(plane, outline), () => cornersOf(outline)), member };
  });
}
