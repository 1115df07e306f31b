// Homogeneous coordinates. (x, y, 1) is a point and (x, y, 0) a direction. An affine function a·x + b·y + c is the
// vector (a, b, c), and its value at a point is the dot product.
import type { Ordered } from '../../algebra/ordered-field';

export type Vector<N> = readonly [N, N, N];

export function plus<N extends Ordered<N>>(a: Vector<N>, b: Vector<N>): Vector<N> {
  return [a[0].add(b[0]), a[1].add(b[1]), a[2].add(b[2])];
}

export function minus<N extends Ordered<N>>(a: Vector<N>, b: Vector<N>): Vector<N> {
  return [a[0].sub(b[0]), a[1].sub(b[1]), a[2].sub(b[2])];
}

export function times<N extends Ordered<N>>(a: Vector<N>, factor: N): Vector<N> {
  return [a[0].mul(factor), a[1].mul(factor), a[2].mul(factor)];
}

export function over<N extends Ordered<N>>(a: Vector<N>, divisor: N): Vector<N> {
  return [a[0].div(divisor), a[1].div(divisor), a[2].div(divisor)];
}

export function opposite<N extends Ordered<N>>(a: Vector<N>): Vector<N> {
  return [a[0].neg(), a[1].neg(), a[2].neg()];
}

export function dot<N extends Ordered<N>>(a: Vector<N>, b: Vector<N>): N {
  return a[0].mul(b[0]).add(a[1].mul(b[1])).add(a[2].mul(b[2]));
}

/** Of two points, the affine function that is positive on the left of the way from the first to the second. */
export function cross<N extends Ordered<N>>(a: Vector<N>, b: Vector<N>): Vector<N> {
  const minor = (i: number, j: number): N => a[i].mul(b[j]).sub(a[j].mul(b[i]));
  return [minor(1, 2), minor(2, 0), minor(0, 1)];
}

/** The affine functions that give the coordinates of a point in a basis of three vectors. */
export function dualBasis<N extends Ordered<N>>(a: Vector<N>, b: Vector<N>, c: Vector<N>): Vector<Vector<N>> {
  const first = cross(b, c);
  const volume = dot(first, a);
  return [over(first, volume), over(cross(c, a), volume), over(cross(a, b), volume)];
}

export function combination<N extends Ordered<N>>(vectors: readonly Vector<N>[], weights: readonly N[]): Vector<N> {
  return vectors.map((vector, k) => times(vector, weights[k])).reduce(plus);
}
