// The infimal convolution of two quadratic pieces, as the least of quadratic pieces.
//
// For each x it is a quadratic programme in u: the least p(u) + q(x − u) with u in P and x − u in Q. If that is
// bounded it has a minimiser (Frank and Wolfe), which can be moved along level directions until the problem is strictly
// convex on its active sides. For each choice of at most two such sides the minimiser is affine in x. It is feasible,
// with multipliers of the right sign, on a polyhedron. With m and n sides that is about mn polyhedra of m + n constraints.
import { Polynomial } from '../../algebra/polynomial';
import { Rational } from '../../algebra/rational';
import { RationalFunction } from '../../algebra/rational-function';
import { cross, dot, gradientOf, leftOf, linearForm, normalOf, opposite, ORIGIN } from '../../geometry/point';
import type { Point, Vector } from '../../geometry/point';
import { Polyhedron } from '../../geometry/polyhedron';
import { cellOn, merged, type FormulaCell } from './calculus/cell';
import type { Piece } from './piece';
import { bend, levelDirections } from './recession';

/** normal·u + offset(x) ≥ 0 */
interface Side {
  readonly normal: Point;
  readonly offset: Polynomial;
}

const POINT: Vector<Polynomial> = { x: Polynomial.X, y: Polynomial.Y };

/** For a first piece that has a vertex, and pieces for which `fallOf` finds nothing. */
export function convolvedCells(first: Piece, second: Piece): FormulaCell[] {
  const [p, q] = [first.numerator, second.numerator];
  const sides: Side[] = [
    ...first.domain.constraints.map((form) => ({
      normal: normalOf(form),
      offset: Polynomial.of(form.coefficient(0, 0)),
    })),
    ...second.domain.constraints.map((form) => ({ normal: opposite(normalOf(form)), offset: form })),
  ];
  const gradientAt = (u: Vector<Polynomial>): Vector<Polynomial> =>
    less(composed(gradientOf(p), u), composed(gradientOf(q), less(POINT, u)));
  const both = p.add(q);
  /** The minimiser on the line through u in a direction. Undefined unless the problem is strictly convex there. */
  const descend = (u: Vector<Polynomial>, direction: Point): Vector<Polynomial> | undefined => {
    const curvature = bend(both, direction).mul(Rational.TWO);
    return curvature.sign() > 0
      ? less(u, along(direction, component(gradientAt(u), direction).scale(curvature.inverse())))
      : undefined;
  };
  const cells: FormulaCell[] = [];
  /** Each direction leads off one active side, and must not lead down. */
  const add = (u: Vector<Polynomial> | undefined, directions: readonly Point[]): void => {
    if (!u) return;
    const feasible = Polyhedron.of(sides.map(({ normal, offset }) => component(u, normal).add(offset)));
    if (feasible.isEmpty) return;
    const gradient = gradientAt(u);
    const domain = directions.reduce((set, direction) => set.clip(component(gradient, direction)), feasible);
    const rest = less(POINT, u);
    cells.push(...cellOn(RationalFunction.of(p.compose(u.x, u.y).add(q.compose(rest.x, rest.y))), domain));
  };

  // With no active side, two steps in conjugate directions reach the minimiser.
  const halfway = descend(along(ORIGIN, Polynomial.ZERO), { x: Rational.ONE, y: Rational.ZERO });
  add(
    halfway && descend(halfway, { x: both.coefficient(1, 1).neg(), y: both.coefficient(2, 0).mul(Rational.TWO) }),
    [],
  );
  sides.forEach(({ normal, offset }, k) => {
    add(descend(along(normal, offset.scale(dot(normal, normal).inverse().neg())), leftOf(normal)), [normal]);
    for (const other of sides.slice(0, k)) {
      const turn = cross(normal, other.normal);
      if (turn.isZero()) continue;
      const [own, theirs] = [opposite(leftOf(other.normal)), leftOf(normal)].map(({ x, y }) => ({
        x: x.div(turn),
        y: y.div(turn),
      }));
      add(less(along(own, offset.neg()), along(theirs, other.offset)), [own, theirs]);
    }
  });
  // The result is continuous on P + Q, so thinner cells add nothing.
  const widest = Math.max(...cells.map(({ domain }) => domain.dimension));
  return merged(cells.filter(({ domain }) => domain.dimension === widest));
}

/**
 * Whether the convolution is −∞ on all of P + Q, or perhaps only on a part. That happens exactly when a direction in
 * which u can run for ever bends down, or is level and leads down from some feasible point (Eaves).
 */
export function fallOf(first: Piece, second: Piece): 'throughout' | 'in-part' | undefined {
  if (first.domain.isBounded || second.domain.isBounded) return undefined;
  const normals = [
    ...first.domain.constraints.map(normalOf),
    ...second.domain.constraints.map((form) => opposite(normalOf(form))),
  ];
  const cone = Polyhedron.of(normals.map((normal) => linearForm(normal)));
  const both = first.numerator.add(second.numerator);
  const falls = levelDirections({ ...first, numerator: both, domain: cone }).map((direction) => {
    if (bend(both, direction).sign() < 0) return 'throughout';
    const [rise, drop] = [first, second].map(({ numerator }) => component(gradientOf(numerator), direction));
    const [lowest, highest] = [leastOn(rise, first.domain), leastOn(drop.neg(), second.domain)];
    if (lowest && highest && lowest.add(highest).sign() >= 0) return undefined;
    const [most, least] = [leastOn(rise.neg(), first.domain), leastOn(drop, second.domain)];
    return most && least && most.add(least).sign() > 0 ? 'throughout' : 'in-part';
  });
  return falls.includes('throughout') ? 'throughout' : falls.find(Boolean);
}

/** Undefined for −∞. */
function leastOn(form: Polynomial, { anchors, rays }: Polyhedron): Rational | undefined {
  if (rays.some((ray) => dot(normalOf(form), ray).sign() < 0)) return undefined;
  return anchors.map(({ x, y }) => form.at(x, y)).reduce((a, b) => (a.compare(b) <= 0 ? a : b));
}

function composed({ x, y }: Vector<Polynomial>, at: Vector<Polynomial>): Vector<Polynomial> {
  return { x: x.compose(at.x, at.y), y: y.compose(at.x, at.y) };
}

function component({ x, y }: Vector<Polynomial>, direction: Point): Polynomial {
  return x.scale(direction.x).add(y.scale(direction.y));
}

function along({ x, y }: Point, length: Polynomial): Vector<Polynomial> {
  return { x: length.scale(x), y: length.scale(y) };
}

function less(a: Vector<Polynomial>, b: Vector<Polynomial>): Vector<Polynomial> {
  return { x: a.x.sub(b.x), y: a.y.sub(b.y) };
}
