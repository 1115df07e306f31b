// Quadratics in x and y, with coefficients in any ordered field.
import type { Ordered } from '../../algebra/ordered-field';
import type { Symbols } from '../function/generic';
import { dot, type Vector } from './vector';

export class Quadratic<N extends Ordered<N>> {
  /** The coefficients are those of x², xy, y², x, y and 1. */
  constructor(
    readonly field: Symbols<N>,
    readonly coefficients: readonly N[],
  ) {}

  static affine<N extends Ordered<N>>(field: Symbols<N>, form: Vector<N>): Quadratic<N> {
    return new Quadratic(field, [field.ZERO, field.ZERO, field.ZERO, ...form]);
  }

  static constant<N extends Ordered<N>>(field: Symbols<N>, value: N): Quadratic<N> {
    return Quadratic.affine(field, [field.ZERO, field.ZERO, value]);
  }

  static product<N extends Ordered<N>>(field: Symbols<N>, a: Vector<N>, b: Vector<N>): Quadratic<N> {
    const term = (i: number, j: number): N => (i === j ? a[i].mul(b[i]) : a[i].mul(b[j]).add(a[j].mul(b[i])));
    return new Quadratic(field, [term(0, 0), term(0, 1), term(1, 1), term(0, 2), term(1, 2), term(2, 2)]);
  }

  /** (x² + y²)/(2λ) */
  static bowl<N extends Ordered<N>>(field: Symbols<N>, lambda: N): Quadratic<N> {
    const bend = field.ONE.div(lambda.add(lambda));
    return new Quadratic(field, [bend, field.ZERO, bend, field.ZERO, field.ZERO, field.ZERO]);
  }

  /** The terms of degree 1 and 0. */
  get linear(): Vector<N> {
    const [, , , x, y, constant] = this.coefficients;
    return [x, y, constant];
  }

  /** Of the terms that are not identically zero, and −1 if there is none. It asks for no sign. */
  get degree(): number {
    return [2, 2, 2, 1, 1, 0][this.coefficients.findIndex((value) => this.field.knownSign(value) !== 0)] ?? -1;
  }

  add(other: Quadratic<N>): Quadratic<N> {
    return new Quadratic(
      this.field,
      this.coefficients.map((value, k) => value.add(other.coefficients[k])),
    );
  }

  sub(other: Quadratic<N>): Quadratic<N> {
    return this.add(other.neg());
  }

  neg(): Quadratic<N> {
    return this.scale(this.field.ONE.neg());
  }

  scale(factor: N): Quadratic<N> {
    return new Quadratic(
      this.field,
      this.coefficients.map((value) => value.mul(factor)),
    );
  }

  /** The value at a point, and the quadratic part at a direction. */
  at(v: Vector<N>): N {
    return dot(this.tangent(v), v).div(this.field.of(2));
  }

  /** The gradient of the quadratic form in homogeneous coordinates. Its first two entries are the gradient at a point. */
  tangent([x, y, z]: Vector<N>): Vector<N> {
    const [xx, xy, yy, xz, yz, zz] = this.coefficients;
    const row = (a: N, b: N, c: N): N => dot([a, b, c], [x, y, z]);
    return [row(xx.add(xx), xy, xz), row(xy, yy.add(yy), yz), row(xz, yz, zz.add(zz))];
  }

  /** With affine functions in the places of x and y. */
  compose(x: Vector<N>, y: Vector<N>): Quadratic<N> {
    const { field } = this;
    const one: Vector<N> = [field.ZERO, field.ZERO, field.ONE];
    const factors = [
      [x, x],
      [x, y],
      [y, y],
      [x, one],
      [y, one],
      [one, one],
    ];
    return factors
      .map(([a, b], k) => Quadratic.product(field, a, b).scale(this.coefficients[k]))
      .reduce((total, term) => total.add(term));
  }

  /** Whether the two are the same for all values of the parameters. It asks for no sign. */
  isIdenticalTo(other: Quadratic<N>): boolean {
    return this.sub(other).degree < 0;
  }
}

/** An affine function with affine functions in the places of x and y. */
export function composeAffine<N extends Ordered<N>>([a, b, c]: Vector<N>, x: Vector<N>, y: Vector<N>): Vector<N> {
  const mixed = (k: number): N => a.mul(x[k]).add(b.mul(y[k]));
  return [mixed(0), mixed(1), mixed(2).add(c)];
}
