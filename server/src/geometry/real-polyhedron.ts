import { cached } from '../algebra/lazy';
import { Real } from '../algebra/real';
import { RealPolynomial } from '../algebra/real-polynomial';
import { allOf, nonnegative, zero, type Condition } from './condition';
import { extremePoints } from './extreme-points';
import { comparePoints, cross, dot, leftOf, minus, opposite, orientation, type RealPoint } from './point';

/** A point, or a direction: a point at infinity. */
export interface Generator {
  readonly vector: RealPoint;
  readonly isRay: boolean;
}

/** A convex polyhedron with algebraic corners, both by its constraints and by what generates it. */
export interface RealPolyhedron {
  readonly equations: readonly RealPolynomial[];
  readonly inequalities: readonly RealPolynomial[];
  readonly generators: readonly Generator[];
}

export function corner(vector: RealPoint): Generator {
  return { vector, isRay: false };
}

export function ray(vector: RealPoint): Generator {
  return { vector, isRay: true };
}

export function realPolyhedronCondition({ equations, inequalities }: RealPolyhedron): Condition {
  return allOf([...equations.map(zero), ...inequalities.map(nonnegative)]);
}

/** An affine form's value at a point, or its growth along a direction. */
export function formAt(form: RealPolynomial, { vector, isRay }: Generator): Real {
  const growth = dot({ x: form.coefficient(1, 0), y: form.coefficient(0, 1) }, vector);
  return isRay ? growth : growth.add(form.coefficient(0, 0));
}

/** The form that is positive left of the way from one generator to another, if they span a line. */
export function leftOfWay(from: Generator, to: Generator): RealPolynomial | undefined {
  if (from.isRay && to.isRay) return undefined;
  if (!from.isRay && !to.isRay)
    return comparePoints(from.vector, to.vector) ? leftOfSegment(from.vector, to.vector) : undefined;
  const direction = to.isRay ? to.vector : opposite(from.vector);
  if (!direction.x.sign() && !direction.y.sign()) return undefined;
  return through(from.isRay ? to.vector : from.vector, leftOf(direction));
}

/** Neighbouring polygons share their corners, and so the number-field arithmetic for the side between them. */
const sidesFrom = cached<RealPoint, Map<RealPoint, RealPolynomial>>(() => new Map());

function leftOfSegment(from: RealPoint, to: RealPoint): RealPolynomial {
  const known = sidesFrom(from).get(to) ?? sidesFrom(to).get(from)?.neg();
  if (known) return known;
  const form = through(from, leftOf(minus(to, from)));
  if (!form.asRational()) sidesFrom(from).set(to, form);
  return form;
}

/** The form normal·((x, y) − point), normalised. */
function through(point: RealPoint, normal: RealPoint): RealPolynomial {
  return RealPolynomial.of(dot(normal, point).neg(), normal.x, normal.y).normalised();
}

export function distinctForms(forms: readonly (RealPolynomial | undefined)[]): RealPolynomial[] {
  const defined = forms.filter((form) => form !== undefined);
  return defined.filter((form, k) => defined.findIndex((other) => other === form || other.equals(form)) === k);
}

/** The hull of at least one point, plus the cone of the rays. */
export function hullOf(points: readonly RealPoint[], rays: readonly RealPoint[] = []): RealPolyhedron {
  const ring = extremePoints(points, orientation);
  const generators = [...ring.map(corner), ...rays.map(ray)];
  const admitsRays = (normal: RealPoint): boolean => rays.every((direction) => dot(normal, direction).sign() >= 0);
  const supporting = (normal: RealPoint): RealPolynomial =>
    through(
      ring.reduce((least, point) => (dot(normal, minus(point, least)).sign() < 0 ? point : least)),
      normal,
    );
  const axes = [
    { x: Real.ONE, y: Real.ZERO },
    { x: Real.ZERO, y: Real.ONE },
  ];
  const along = ring.length > 1 ? minus(ring[1], ring[0]) : rays.at(0);
  if (!along) return { equations: axes.map((axis) => through(ring[0], axis)), inequalities: [], generators };
  if (ring.length < 3 && rays.every((direction) => !cross(along, direction).sign())) {
    const axis = axes[along.x.sign() ? 0 : 1];
    const inequalities = [axis, opposite(axis)].filter(admitsRays).map(supporting);
    return { equations: [through(ring[0], leftOf(along))], inequalities, generators };
  }
  const edges = (ring.length > 1 ? ring : []).flatMap((point, k) => {
    const next = ring[(k + 1) % ring.length];
    return !rays.length || admitsRays(leftOf(minus(next, point))) ? [leftOfSegment(point, next)] : [];
  });
  if (!rays.length) return { equations: [], inequalities: edges, generators };
  const flanks = rays.flatMap((direction) => [leftOf(direction), opposite(leftOf(direction))]).filter(admitsRays);
  return { equations: [], inequalities: distinctForms([...edges, ...flanks.map(supporting)]), generators };
}

/** The union of two polyhedra that meet along a side, where it is convex. */
export function convexUnion(first: RealPolyhedron, second: RealPolyhedron): RealPolyhedron | undefined {
  for (const shared of first.inequalities) {
    const reverse = shared.neg();
    const twin = second.inequalities.find((form) => form.equals(reverse));
    if (!twin) continue;
    const mine = first.inequalities.filter((form) => form !== shared);
    const theirs = second.inequalities.filter((form) => form !== twin);
    const admits = (forms: RealPolynomial[], set: RealPolyhedron): boolean =>
      forms.every((form) => set.generators.every((generator) => formAt(form, generator).sign() >= 0));
    if (!admits(mine, second) || !admits(theirs, first)) return undefined;
    const generators = [...first.generators, ...second.generators];
    return { equations: first.equations, inequalities: distinctForms([...mine, ...theirs]), generators };
  }
  return undefined;
}

/** Whether the first holds all of the second. */
export function includes({ equations, inequalities }: RealPolyhedron, { generators }: RealPolyhedron): boolean {
  return generators.every(
    (generator) =>
      equations.every((form) => !formAt(form, generator).sign()) &&
      inequalities.every((form) => formAt(form, generator).sign() >= 0),
  );
}
