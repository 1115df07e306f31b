// Real roots that are placed by floats, and become exact numbers only on demand.
import { encloseRoots } from './float-roots';
import { approximateQuotient, isSquare, type Sign } from './integer';
import { Interval } from './interval';
import { IsolatedRoot } from './isolated-root';
import { floatEnclosures } from './isolation';
import { Rational } from './rational';
import { Real } from './real';
import { realRoots } from './roots';
import { primitive, shifted, squareFreeFactors, squareRootOfQuartic, type Univariate } from './univariate';

/** A real root of an integer polynomial. Most roots are only ever compared, which their enclosures decide. */
export class LazyRoot {
  /** The polynomial has no other root strictly between these. */
  private floor = -Infinity;
  private ceiling = Infinity;

  constructor(
    /** Only a polynomial above degree 2 may be left to be computed. */
    private equation: Univariate | (() => Univariate),
    readonly enclosure: Interval,
    private exact?: Real,
  ) {}

  /** Takes all the distinct real roots of one polynomial, ascending. */
  static related(roots: LazyRoot[]): LazyRoot[] {
    for (let k = 1; k < roots.length; k++) {
      roots[k].floor = roots[k - 1].enclosure.high;
      roots[k - 1].ceiling = roots[k].enclosure.low;
    }
    return roots;
  }

  get polynomial(): Univariate {
    return typeof this.equation === 'function' ? (this.equation = this.equation()) : this.equation;
  }

  get value(): Real {
    if (this.exact) return this.exact;
    const p = this.polynomial;
    if (p.length === 2) this.exact = Real.of(Rational.of(-p[0], p[1]));
    else if (p.length === 3) this.exact = realRoots(p)[this.floor > -Infinity ? 1 : 0];
    else this.exact = Real.ofRoot(new IsolatedRoot(primitive(p), this.enclosure));
    return this.exact;
  }

  /** True for the rational roots of polynomials up to degree 2, and for no irrational ones. */
  get isPlainlyRational(): boolean {
    const p = this.equation;
    if (typeof p === 'function') return false;
    return p.length === 2 || (p.length === 3 && isSquare(p[1] * p[1] - 4n * p[2] * p[0]));
  }

  compare(other: LazyRoot): Sign {
    if (this.enclosure.high < other.enclosure.low) return -1;
    if (this.enclosure.low > other.enclosure.high) return 1;
    return this.isPlainly(other) || other.isPlainly(this) ? 0 : this.value.compare(other.value);
  }

  /** A root of a factor of the other's polynomial, where that has only one root. Curves of one pencil meet so. */
  private isPlainly(other: LazyRoot): boolean {
    const { low, high } = this.enclosure;
    return other.floor < low && high < other.ceiling && divides(this.polynomial, other.polynomial);
  }
}

/**
 * The distinct real roots, ascending, of a polynomial other than zero. Floats tell close roots apart best about the
 * origin, so the polynomial is first moved by `near`, a guess at where the roots of interest are.
 */
export function lazyRoots(p: Univariate, near = 0): LazyRoot[] {
  if (p.length === 1) return [];
  // Conics that touch at two points have a square for their resultant.
  const half = p.length === 5 ? squareRootOfQuartic(p) : undefined;
  if (half) return lazyRoots(half);
  const quick = p.length === 2 ? linearRoot(p) : p.length === 3 ? quadraticRoots(p) : simpleRoots(p, near);
  if (quick) return quick;
  const factors = p.length > 3 ? squareFreeFactors(p) : undefined;
  if (factors && factors[0].factor.length < p.length)
    return factors.flatMap(({ factor }) => lazyRoots(factor, near)).sort((a, b) => a.compare(b));
  return LazyRoot.related(realRoots(p).map((root) => new LazyRoot(p, root.enclosure, root)));
}

function linearRoot(p: Univariate): LazyRoot[] {
  return [new LazyRoot(p, Interval.around(approximateQuotient(-p[0], p[1])))];
}

/** The discriminant is exact and no sum cancels, so each root is within five roundings. */
function quadraticRoots(p: Univariate): LazyRoot[] | undefined {
  const discriminant = p[1] * p[1] - 4n * p[2] * p[0];
  if (discriminant <= 0n) return discriminant ? [] : linearRoot([p[1], 2n * p[2]]);
  const b = Number(p[1]);
  const root = Math.sqrt(Number(discriminant));
  const pivot = (b < 0 ? root - b : -root - b) / 2;
  const a = Number(p[2]);
  const first = pivot / a;
  const second = Number(p[0]) / pivot;
  if (!Number.isFinite(first + second + a)) return undefined;
  return apart(p, [Interval.around(Math.min(first, second)), Interval.around(Math.max(first, second))]);
}

function simpleRoots(p: Univariate, near: number): LazyRoot[] | undefined {
  const offset = Number.isFinite(near) ? Math.round(near) : 0;
  const moved = offset ? shifted(p, BigInt(offset)) : p;
  const floats = moved.map(Number);
  const found = floats.every((c) => Math.abs(c) < 1e100)
    ? encloseRoots(floats.map(Interval.around))
    : floatEnclosures(moved);
  const back = new Interval(offset, offset);
  return found && apart(p, offset ? found.map((root) => root.add(back)) : found);
}

function apart(p: Univariate, enclosures: readonly Interval[]): LazyRoot[] | undefined {
  for (let k = 1; k < enclosures.length; k++) if (!(enclosures[k - 1].high < enclosures[k].low)) return undefined;
  return LazyRoot.related(enclosures.map((enclosure) => new LazyRoot(p, enclosure)));
}

/** Over the rationals. */
function divides(divisor: Univariate, p: Univariate): boolean {
  const degree = divisor.length - 1;
  if (p.length <= degree) return false;
  const rest = p.slice();
  for (let k = p.length - 1; k >= degree; k--) {
    for (let j = 0; j < k; j++) {
      rest[j] *= divisor[degree];
      if (j >= k - degree) rest[j] -= rest[k] * divisor[j - k + degree];
    }
  }
  for (let j = 0; j < degree; j++) if (rest[j]) return false;
  return true;
}
