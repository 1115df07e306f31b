import fc from 'fast-check';
import { Polynomial } from '../../server/src/algebra/polynomial';
import { Rational } from '../../server/src/algebra/rational';
import { cross, plus, pointKey, times } from '../../server/src/geometry/point';
import { Polyhedron } from '../../server/src/geometry/polyhedron';

export const seeded = (numRuns) => ({ seed: 20190708, numRuns });

export const point = (x, y, denominator = 1) => ({ x: Rational.of(x, denominator), y: Rational.of(y, denominator) });
export const points = (...pairs) => pairs.map(([x, y]) => point(x, y));

/** From the integer coefficients of 1, x, y, x², xy, y², … */
export const polynomial = (...coefficients) => Polynomial.ofIntegers(coefficients.map(BigInt));

export const box = (left, right, bottom, top) =>
  Polyhedron.of([polynomial(-left, 1), polynomial(right, -1), polynomial(-bottom, 0, 1), polynomial(top, 0, -1)]);

/** The multiples of 1/steps in [−reach, reach]². */
export function lattice(reach, steps) {
  const axis = Array.from({ length: 2 * reach * steps + 1 }, (_, k) => k - reach * steps);
  return axis.flatMap((x) => axis.map((y) => point(x, y, steps)));
}

export const doubleArea = (ring) =>
  ring.reduce((sum, corner, k) => sum.add(cross(corner, ring[(k + 1) % ring.length])), Rational.ZERO);

/** A point of the relative interior that lies on no other line with small coefficients. */
export function genericPoint(shape) {
  const towards = [...shape.anchors, ...shape.rays.map((ray) => plus(shape.innerPoint, ray))];
  return towards.reduce((at, target, k) => {
    const weight = Rational.of(1009 + 211 * k, 10007);
    return plus(times(at, Rational.ONE.sub(weight)), times(target, weight));
  }, shape.innerPoint);
}

export const cornerKeys = (shape) => shape.vertices.map(pointKey).sort();

export const small = (reach) => fc.integer({ min: -reach, max: reach });
export const anyPoint = (reach) => fc.tuple(small(reach), small(reach)).map(([x, y]) => point(x, y));
export const anyForm = fc.tuple(small(3), small(2), small(2)).map((coefficients) => polynomial(...coefficients));

/** Not empty, and often unbounded or thin. */
export const anyPolyhedron = fc
  .tuple(fc.array(anyForm, { maxLength: 4 }), fc.nat(9))
  .map(([forms, thin]) => Polyhedron.of([...forms, ...forms.slice(0, Math.max(0, thin - 7)).map((form) => form.neg())]))
  .filter((shape) => !shape.isEmpty);
