// Clarke's subdifferential on the borders of cells. It is the hull of the gradients of the cells that take the
// function's value there, plus the cone of the outward normals along which the function jumps up or its domain ends
// (Drusvyatskiy, Ioffe and Lewis, "Clarke subgradients for directionally Lipschitzian stratifiable functions", 2015).
import { Real } from '../../../algebra/real';
import { RealPolynomial } from '../../../algebra/real-polynomial';
import { holdsAt } from '../../../geometry/condition';
import { runningAxis } from '../../../geometry/cut-curve';
import { comparePoints, leftOf, opposite, realPoint, type Point, type RealPoint } from '../../../geometry/point';
import { hullOf, includes, type Generator, type RealPolyhedron } from '../../../geometry/real-polyhedron';
import { parametrised } from '../../../geometry/semialgebraic/area';
import { evaluate } from '../../function/evaluate';
import type { ExactFunction } from '../../function/exact-function';
import { constant, polynomial, product, sum, type Expression } from '../../function/expression';
import { substitute } from '../../function/substitute';
import { cellsOf, type Cells } from './cells';
import { freeAxis, pointImage, rayImage, segmentImage, sliceImage, type Image } from './images';
import { lowestTerms } from './simplify';
import { gradientsAt, isThin, leastAt, normalAt, strataOf, type BorderArc, type BorderNode } from './strata';

/** The function is `infinite` there, or the formulas do not tell: at 0/0, or on a patch with no closed form. */
export type NodeSlopes = RealPolyhedron | 'infinite' | 'singular' | 'unknown';

const ALL_DIRECTIONS: readonly RealPoint[] = [
  { x: Real.ONE, y: Real.ZERO },
  { x: Real.ZERO, y: Real.ONE },
].flatMap((axis) => [axis, opposite(axis)]);

export function slopesAtNode(f: Cells, { point, arcs, touching }: BorderNode): NodeSlopes {
  if (f.unknown.some((where) => holdsAt(where, point))) return 'unknown';
  const { cells, value } = leastAt(f, touching, point);
  const limit = f.limits.find((each) => !comparePoints(each.point, point));
  const isBlank = touching.some(({ formula }) => !evaluate(formula, point));
  if (limit && isBlank && (!value || limit.value.compare(value) <= 0)) return 'singular';
  if (!value) return 'infinite';
  const leaving = arcs.filter((arc) => arc.cells.some((cell) => cells.includes(cell)));
  // A thin cell counts only where it is least along an arc.
  const counted = cells.filter((cell) => !isThin(cell) || leaving.some((arc) => arc.cells.includes(cell)));
  if (!counted.length) return hullOf([point], ALL_DIRECTIONS);
  const slopes = gradientsAt(counted, point);
  if (!slopes) return 'singular';
  const rays = leaving.flatMap((arc) => wallNormals(arc, point));
  if (leaving.length === 1 && counted.every(isThin)) {
    const [{ border, from }] = leaving;
    const forward = directionOf(border.curve);
    rays.push(from && !comparePoints(from, point) ? opposite(forward) : forward);
  }
  return hullOf(slopes, rays);
}

/** Whether an arc's own formulas give exactly this set of slopes at a point of its closure. */
export function arcGives(arc: BorderArc, point: RealPoint, set: RealPolyhedron): boolean {
  const slopes = gradientsAt(arc.cells, point);
  if (!slopes) return false;
  const rays = wallNormals(arc, point);
  // Corners are far cheaper to compare than sides are to compute.
  const isOwn = ({ vector, isRay }: Generator): boolean =>
    !isRay && slopes.some((slope) => !comparePoints(slope, vector));
  if (!rays.length)
    return set.generators.every(isOwn) && (set.generators.length === slopes.length || includes(set, hullOf(slopes)));
  const own = hullOf(slopes, rays);
  return includes(own, set) && includes(set, own);
}

/** The slopes along an arc that is not lost, as formulas. */
export function arcImage(arc: BorderArc): Image {
  const { border, cells, walls, kind, sample } = arc;
  const { curve } = border;
  if (curve.degree > 1) {
    if (kind === 'smooth') return pointImage(cells[0].gradient);
    if (!walls.length) return segmentImage(cells[0].gradient, cells[1].gradient);
    const [x, y] = ([0, 1] as const).map((k) => polynomial(curve.derivative(k).scale(Real.of(walls[0]))));
    return rayImage(cells[0].gradient, { x, y });
  }
  const direction = directionOf(curve);
  const axis = freeAxis(direction);
  const slopes = cells
    .map(({ gradient }) => ({ gradient, across: evaluate(gradient[axis], sample) ?? Real.ZERO }))
    .sort((a, b) => a.across.compare(b.across));
  const [{ gradient }] = slopes;
  if (kind === 'smooth') return pointImage({ x: onLine(gradient.x, curve), y: onLine(gradient.y, curve) });
  const escapes = wallNormals(arc, sample).map((normal) => normal[axis].sign());
  return sliceImage({
    direction,
    level: onLine(sum(product(constant(direction.x), gradient.x), product(constant(direction.y), gradient.y)), curve),
    low: escapes.includes(-1) ? undefined : onLine(gradient[axis], curve),
    high: escapes.includes(1) ? undefined : onLine(slopes[slopes.length - 1].gradient[axis], curve),
  });
}

/** (1, m), or (0, 1) for a vertical line. */
export function directionOf(line: RealPolynomial): RealPoint {
  const { x, y } = leftOf({ x: line.coefficient(1, 0), y: line.coefficient(0, 1) });
  return x.sign() ? { x: Real.ONE, y: y.div(x) } : { x: Real.ZERO, y: Real.ONE };
}

function wallNormals({ border, walls }: BorderArc, point: RealPoint): RealPoint[] {
  const normal = normalAt(border.curve, point);
  return walls.map((side) => (side > 0 ? normal : opposite(normal)));
}

/** A formula along a line, in the running coordinate alone and in lowest terms. */
function onLine(formula: Expression, line: RealPolynomial): Expression {
  const running = runningAxis(line) === 'x' ? RealPolynomial.X : RealPolynomial.Y;
  const points = parametrised(line);
  const [x, y] = [points.x, points.y].map((p) => polynomial(p.compose(running, RealPolynomial.ZERO)));
  return lowestTerms(substitute(formula, { x, y }));
}

export function isSingle(slopes: NodeSlopes): boolean {
  return typeof slopes !== 'string' && slopes.equations.length === 2;
}

/** Clarke's set at one point, from the cells that hold it. */
export function localSlopesAt(f: ExactFunction, at: Point): NodeSlopes {
  const found = cellsOf(f, at);
  const point = realPoint(at);
  if (found.unknown.length) return 'unknown';
  const node = [...strataOf(found, point).nodes.values()].find((each) => !comparePoints(each.point, point));
  return node ? slopesAtNode(found, node) : 'infinite';
}
