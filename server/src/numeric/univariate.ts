// Polynomials and functions of one variable in floats: values, roots and minima.
/** Float coefficients, constant term first. */
export type Univariate = readonly number[];

/** Relative to the sum of the terms' sizes, a value this small is rounding error. */
const NOISE = 4e-15;

export function valueAt(p: Univariate, t: number): number {
  let total = 0;
  for (let k = p.length - 1; k >= 0; k--) total = total * t + p[k];
  return total;
}

/** a·b − c·d */
export function determinant(a: Univariate, b: Univariate, c: Univariate, d: Univariate): number[] {
  const result = new Array<number>(Math.max(a.length + b.length, c.length + d.length) - 1).fill(0);
  for (let i = 0; i < a.length; i++) for (let j = 0; j < b.length; j++) result[i + j] += a[i] * b[j];
  for (let i = 0; i < c.length; i++) for (let j = 0; j < d.length; j++) result[i + j] -= c[i] * d[j];
  return result;
}

/** In increasing order, a multiple root once. Between the roots of its derivative, p has one at most. */
export function rootsBetween(p: Univariate, low: number, high: number): number[] {
  if (p.length < 2) return [];
  if (p.length === 2) {
    const root = -p[0] / p[1];
    return root > low && root < high ? [root] : [];
  }
  const derivative = [];
  for (let k = 1; k < p.length; k++) derivative.push(k * p[k]);
  const turns = rootsBetween(derivative, low, high);
  const roots = [];
  let from = low;
  let before = valueAt(p, low);
  for (let k = 0; k <= turns.length; k++) {
    const to = k < turns.length ? turns[k] : high;
    let after = valueAt(p, to);
    if (k < turns.length && Math.abs(after) <= NOISE * sizeAt(p, to)) {
      after = 0;
      roots.push(to);
    }
    if (before * after < 0) roots.push(bracketedRoot(p, derivative, before < 0 ? from : to, before < 0 ? to : from));
    from = to;
    before = after;
  }
  return roots;
}

function sizeAt(p: Univariate, t: number): number {
  let total = 0;
  for (let k = p.length - 1; k >= 0; k--) total = total * Math.abs(t) + Math.abs(p[k]);
  return total;
}

/** Newton's method, which bisects whenever a step would leave the bracket. */
function bracketedRoot(p: Univariate, derivative: Univariate, negative: number, positive: number): number {
  let t = (negative + positive) / 2;
  for (let step = 0; step < 100; step++) {
    const value = valueAt(p, t);
    if (value < 0) negative = t;
    else positive = t;
    const next = t - value / valueAt(derivative, t);
    if (Math.abs(next - t) < 1e-14 || Math.abs(positive - negative) < 1e-14) break;
    t = (next - negative) * (next - positive) < 0 ? next : (negative + positive) / 2;
  }
  return t;
}

/** Of a·t² + b·t + c, by the formula that does not cancel. Those that do not exist are not finite. */
export function quadraticRoots(a: number, b: number, c: number): number[] {
  const q = -(b + (b < 0 ? -1 : 1) * Math.sqrt(b * b - 4 * a * c)) / 2;
  return [q / a, c / q];
}

const GOLDEN = (Math.sqrt(5) - 1) / 2;

/** Of a unimodal function, by golden-section search, which never reads the ends. */
export function infimum(f: (t: number) => number, low: number, high: number): number {
  let best = low + GOLDEN * (high - low);
  let least = f(best);
  for (let step = 0, [far, near] = [low, high]; step < 56; step++) {
    const t = best + (1 - GOLDEN) * (far - best);
    const value = f(t);
    if (value < least) [near, best, least] = [best, t, value];
    else [far, near] = [near, t];
  }
  return least;
}
