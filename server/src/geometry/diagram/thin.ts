import { RealPolynomial } from '../../algebra/real-polynomial';
import { leftOf, opposite, realPoint, type RealPoint } from '../point';
import { holds, within, type Predicate } from '../predicate';
import { hullOf, type RealPolyhedron } from '../real-polyhedron';
import type { Branch } from './curve';
import type { Plane } from './plane';
import { compile, curvesOf, narrow, passes, verdictOver, type SignTest } from './sign-test';
import { walk } from './walk';

/** A closed convex set that has no area: a point, a segment, a ray or a line. Undefined when it is empty. */
export function thinConvexSet(plane: Plane, predicate: Predicate): RealPolyhedron | undefined {
  const { window, inside } = narrow(compile(plane, predicate, 'points'), 'points');
  if (inside === false) return undefined;
  if (window.dimension === 0)
    return holds(predicate, window.vertices[0]) ? hullOf(window.vertices.map(realPoint)) : undefined;
  const test: SignTest = { kind: 'all', operands: [compile(plane, within(window.constraints), 'points'), inside] };
  const { steps, nodes } = walk(plane, curvesOf(inside, false), window, {
    inspect: (sample) => passes(test, (curve) => sample.signOf(curve, 0)) || undefined,
    mayMatter: (node) => verdictOver(test, node) !== false,
    near: 0,
  });
  const points = nodes.filter((node) => passes(test, (curve) => curve.signAt(node))).map((node) => node.point);
  const rays: RealPoint[] = [];
  for (const { from, to, sample } of steps) {
    if (!from && !to) points.push(sample.point);
    if (!from) rays.push(opposite(tangentAt(sample.branch, sample.point)));
    if (!to) rays.push(tangentAt(sample.branch, sample.point));
  }
  return points.length ? hullOf(points, rays) : undefined;
}

/** The direction in which u grows along a branch, at a point that is not singular. */
export function tangentAt({ curve, signAbove }: Branch, { x, y }: RealPoint): RealPoint {
  const [px, py] = ([0, 1] as const).map((variable) =>
    RealPolynomial.from(curve.polynomial.derivative(variable)).at(x, y),
  );
  const tangent = leftOf({ x: px, y: py });
  return signAbove > 0 ? opposite(tangent) : tangent;
}
