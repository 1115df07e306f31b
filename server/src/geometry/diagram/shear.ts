// The coordinates in which curves are followed from left to right.
import type { FloatBox } from '../../algebra/float-form';
import { monomialIndex } from '../../algebra/monomials';
import { Polynomial } from '../../algebra/polynomial';
import { Real } from '../../algebra/real';
import type { RealPoint } from '../point';

const ROUNDING = 2 ** -50;
const TINY = 1e-300;

/** The coordinates u and v with x = u − a·v and y = b·v, for integers a ≥ 0 and b > 0. */
export class Shear {
  private readonly floatA: number;
  private readonly floatB: number;

  constructor(
    private readonly a: bigint,
    private readonly b: bigint,
  ) {
    [this.floatA, this.floatB] = [Number(a), Number(b)];
  }

  /** Another one. No two of a sequence have the same vertical. */
  next(): Shear {
    return new Shear(this.a * 7n + 2n, this.b * 7n + 5n);
  }

  /** An integer polynomial in x and y, in terms of u and v. Undefined if its curve has a vertical asymptote or part. */
  apply(p: Polynomial): Polynomial | undefined {
    const sheared = this.substitute(p);
    return sheared.integers.length > monomialIndex(0, p.degree) ? sheared : undefined;
  }

  private substitute(p: Polynomial): Polynomial {
    const { a, b } = this;
    if (p.degree > 2) return p.compose(Polynomial.ofIntegers([0n, 1n, -a]), Polynomial.ofIntegers([0n, 0n, b]));
    const [c, x, y = 0n, xx = 0n, xy = 0n, yy = 0n] = p.integers;
    if (p.degree === 1) return Polynomial.ofIntegers([c, x, b * y - a * x]);
    const mixed = b * xy - a * xx;
    return Polynomial.ofIntegers([c, x, b * y - a * x, xx, mixed - a * xx, b * b * yy - a * mixed]);
  }

  pointAt(u: Real, v: Real): RealPoint {
    return { x: u.sub(v.mul(Real.of(this.a))), y: v.mul(Real.of(this.b)) };
  }

  approximateAbscissa({ x, y }: { readonly x: number; readonly y: number }): number {
    return x + (this.floatA / this.floatB) * y;
  }

  /** False only if no point of the box has its u between the two. */
  mayHaveAbscissa(box: FloatBox, low: number, high: number): boolean {
    const slant = this.floatA / this.floatB;
    const u = box.x + slant * box.y;
    const spread = box.xRadius + slant * box.yRadius;
    const error = spread + (spread + Math.abs(box.x) + slant * Math.abs(box.y)) * 2 * ROUNDING + TINY;
    return !(u + error < low || u - error > high);
  }

  /** Makes a box in x and y hold a box in u and v. */
  place(
    box: { x: number; y: number; xRadius: number; yRadius: number },
    u: number,
    uRadius: number,
    v: number,
    vRadius: number,
  ): void {
    const spread = vRadius + (Math.abs(v) + vRadius) * ROUNDING;
    box.x = u - this.floatA * v;
    box.y = this.floatB * v;
    box.xRadius = uRadius + this.floatA * spread + (Math.abs(u) + uRadius) * ROUNDING + TINY;
    box.yRadius = this.floatB * spread + TINY;
  }
}
