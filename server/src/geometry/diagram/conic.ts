// Lines and conics over u in closed form, which is most of what an arrangement asks of its curves.
import { signOf, type Sign } from '../../algebra/integer';
import type { Polynomial } from '../../algebra/polynomial';

const ROUNDING = 2 ** -50;
const TINY = 1e-300;

/** The last height computed, and a bound on its error. */
export const height = new Float64Array(2);

/** The zeros of lead·v^degree + …, for degree 1 or 2: v = (centre(u) ± √discriminant(u)) / divisor. */
export class Conic {
  /** The signs of the discriminant far to the left and far to the right. */
  readonly farSigns: readonly [Sign, Sign];
  /** The centre's two coefficients, the divisor, and for degree 2 the discriminant's three. */
  private readonly floats: number[];
  private cachedNormalForm: number[] | undefined;

  constructor({ integers: [c, u, v, uu, uv, vv], degree }: Polynomial) {
    if (degree === 1) {
      this.farSigns = [1, 1];
      this.floats = [-Number(c), -Number(u), Number(v)];
      return;
    }
    const [d0, d1, d2] = [v * v - 4n * vv * c, 2n * v * uv - 4n * vv * u, uv * uv - 4n * vv * uu];
    this.farSigns = [signOf(d2 || -d1 || d0), signOf(d2 || d1 || d0)];
    this.floats = [-Number(v), -Number(uv), 2 * Number(vv), Number(d0), Number(d1), Number(d2)];
  }

  /**
   * For degree 2, as (v − m)² = D: the two coefficients of m and the three of D, each within five roundings. They are NaN
   * where one would underflow.
   */
  get normalForm(): readonly number[] {
    if (this.cachedNormalForm) return this.cachedNormalForm;
    const c = this.floats;
    const divisor = Math.abs(c[2]) < 1e100 ? c[2] : NaN;
    const square = divisor * divisor;
    return (this.cachedNormalForm = [c[0] / divisor, c[1] / divisor, c[3] / square, c[4] / square, c[5] / square]);
  }

  /** Sets `height` to the lower (0) or upper (1) point over u. False where floats give no bound. */
  encloseHeight(u: number, rank: number): boolean {
    const c = this.floats;
    const size = Math.abs(u);
    let top = c[0] + c[1] * u;
    let error = (Math.abs(c[0]) + Math.abs(c[1]) * size) * ROUNDING + TINY;
    if (c.length > 3) {
      const discriminant = c[3] + (c[4] + c[5] * u) * u;
      const doubt = (Math.abs(c[3]) + (Math.abs(c[4]) + Math.abs(c[5]) * size) * size) * ROUNDING + TINY;
      if (!(discriminant > 4 * doubt)) return false;
      const root = Math.sqrt(discriminant);
      top += rank > 0 === c[2] > 0 ? root : -root;
      error += doubt / root + root * ROUNDING;
    }
    height[0] = top / c[2];
    height[1] = error / Math.abs(c[2]) + Math.abs(height[0]) * ROUNDING + TINY;
    return Number.isFinite(height[1] + c[2]);
  }

  /** For degree 2: whether a point of the curve is on its upper (1) or lower (−1) branch, or 0 if floats cannot tell. */
  sideOf(u: number, uRadius: number, v: number, vRadius: number): Sign {
    const c = this.floats;
    const offset = c[2] * v - c[0] - c[1] * u;
    const size = Math.abs(c[2] * v) + Math.abs(c[0]) + Math.abs(c[1] * u);
    const error = (Math.abs(c[2]) * vRadius + Math.abs(c[1]) * uRadius) * (1 + ROUNDING) + size * ROUNDING + TINY;
    return Math.abs(offset) > error ? (offset > 0 === c[2] > 0 ? 1 : -1) : 0;
  }
}
