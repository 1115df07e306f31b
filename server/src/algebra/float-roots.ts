import { Interval } from './interval';

const ROUNDING = 2 ** -52;
const TINY = 1e-300;
const FOUR = new Interval(4, 4);
const MINUS_HALF = new Interval(-0.5, -0.5);

/** Holds exactly one root, a simple one, or else any number of roots. */
interface Cluster {
  readonly low: number;
  readonly high: number;
  readonly isSimple: boolean;
}

/**
 * Disjoint enclosures of all the real roots, ascending, of every polynomial with coefficients in these intervals
 * (constant term first). The roots are then all simple. Undefined where floats cannot prove that.
 */
export function encloseRoots(coefficients: readonly Interval[]): Interval[] | undefined {
  const degree = coefficients.length - 1;
  if (!coefficients[degree]?.sign()) return undefined;
  if (degree < 3) return closedFormRoots(coefficients);
  const lead = Math.min(Math.abs(coefficients[degree].low), Math.abs(coefficients[degree].high));
  // Above Fujiwara's bound, which holds for the derivatives too.
  let bound = 0;
  for (let k = 0; k < degree; k++) {
    const size = Math.max(-coefficients[k].low, coefficients[k].high);
    bound = Math.max(bound, 2.1 * (size / lead + TINY) ** (1 / (degree - k)));
  }
  const found = Number.isFinite(bound) ? clusters(coefficients, bound) : undefined;
  return found?.every(({ isSimple }) => isSimple) ? found.map(({ low, high }) => new Interval(low, high)) : undefined;
}

function closedFormRoots([c, b, a]: readonly Interval[]): Interval[] | undefined {
  if (!b) return [];
  if (!a) return finite([c.neg().div(b)]);
  const discriminant = b.mul(b).sub(a.mul(c).mul(FOUR));
  if (discriminant.sign() !== 1) return discriminant.sign() && [];
  // The sum that does not cancel.
  const pivot = (b.middle < 0 ? b.sub(discriminant.sqrt()) : b.add(discriminant.sqrt())).mul(MINUS_HALF);
  const [first, second] = [pivot.div(a), c.div(pivot)];
  if (first.high < second.low) return finite([first, second]);
  return second.high < first.low ? finite([second, first]) : undefined;
}

function finite(roots: Interval[]): Interval[] | undefined {
  return roots.every(({ low, high }) => Number.isFinite(high - low)) ? roots : undefined;
}

/** Disjoint clusters that hold every real root. Between the clusters of its derivative a polynomial is monotone. */
function clusters(coefficients: readonly Interval[], bound: number): Cluster[] | undefined {
  const direct = coefficients.length <= 3 ? closedFormRoots(coefficients) : undefined;
  if (direct || coefficients.length < 3) return direct?.map(({ low, high }) => ({ low, high, isSimple: true }));
  const slopes = coefficients.slice(1).map((c, k) => c.mul(new Interval(k + 1, k + 1)));
  const turns = clusters(slopes, bound);
  if (!turns) return undefined;
  const p = new FloatPolynomial(coefficients);
  const found: Cluster[] = [];
  let from = -bound;
  let sign = p.signAt(from);
  for (let k = 0; k <= turns.length; k++) {
    let low = k < turns.length ? turns[k].low : bound;
    let high = k < turns.length ? turns[k].high : bound;
    const throughout = p.signOver(low, high);
    let before = throughout;
    let after = throughout;
    for (let margin = Math.abs(low) * 2 ** -30 + bound * 2 ** -70; !before || !after; margin *= 8) {
      [low, high] = [low - margin, high + margin];
      if (!(low > from && high < bound)) return undefined;
      [before, after] = [p.signAt(low), p.signAt(high)];
    }
    if (!sign || !(low > from)) return undefined;
    if (before !== sign) found.push(p.rootBetween(from, low, sign));
    if (!throughout) found.push({ low, high, isSimple: false });
    from = high;
    sign = after;
  }
  return found;
}

/** Horner's rule with a proven bound on its error. A sign of 0 means "not certain". */
class FloatPolynomial {
  private readonly middles: number[];
  /** The radius of each coefficient, and its share of the rounding: Σ slack·|x|^k bounds the error. */
  private readonly slacks: number[];
  private value = 0;
  private slope = 0;
  private error = 0;

  constructor(coefficients: readonly Interval[]) {
    const rounding = (2 * coefficients.length + 2) * ROUNDING;
    this.middles = coefficients.map(({ middle }) => middle);
    this.slacks = coefficients.map(({ low, high, middle }) => (high - low) * 0.51 + Math.abs(middle) * rounding + TINY);
  }

  signAt(x: number): number {
    const { middles, slacks } = this;
    const size = Math.abs(x);
    let value = 0;
    let slope = 0;
    let error = 0;
    for (let k = middles.length - 1; k >= 0; k--) {
      slope = slope * x + value;
      value = value * x + middles[k];
      error = error * size + slacks[k];
    }
    this.value = value;
    this.slope = slope;
    this.error = error;
    return Number.isFinite(value) && Math.abs(value) > error ? Math.sign(value) : 0;
  }

  /** By the mean value theorem. */
  signOver(low: number, high: number): number {
    const sign = this.signAt(low);
    const size = Math.max(-low, high);
    let steepest = 0;
    for (let k = this.middles.length - 1; k > 0; k--) {
      steepest = steepest * size + k * (Math.abs(this.middles[k]) + this.slacks[k]);
    }
    return Math.abs(this.value) > 1.01 * (this.error + steepest * (high - low)) ? sign : 0;
  }

  /** Newton's method within a stretch on which the polynomial is monotone and goes from `sign` to its opposite. */
  rootBetween(from: number, to: number, sign: number): Cluster {
    let low = from;
    let high = to;
    let x = low / 2 + high / 2;
    for (let step = 0; step < 200; step++) {
      const side = this.signAt(x);
      if (!side) break;
      if (side === sign) low = x;
      else high = x;
      const next = x - this.value / this.slope;
      x = next > low && next < high ? next : low / 2 + high / 2;
    }
    let margin = (1.1 * (this.error + Math.abs(this.value))) / Math.abs(this.slope) + Math.abs(x) * ROUNDING + TINY;
    for (; x - margin > low || x + margin < high; margin *= 4) {
      if (x - margin > low && this.signAt(x - margin) === sign) low = x - margin;
      if (x + margin < high && this.signAt(x + margin) === -sign) high = x + margin;
    }
    return { low, high, isSimple: true };
  }
}
