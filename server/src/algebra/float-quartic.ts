// The real roots of a quartic whose coefficients are floats with errors: a closed formula guesses, and a theorem proves.
import { Interval } from './interval';

const ROUNDING = 2 ** -49;
const TINY = 1e-290;
/** Between these, no product below overflows, and what underflows is far less than `TINY`. */
const [SMALLEST, LARGEST] = [1e-40, 1e40];

/** The guesses at the four roots, which are real or come in conjugate pairs, and the radii of discs about them. */
const real = new Float64Array(4);
const imaginary = new Float64Array(4);
const radii = new Float64Array(4);

/**
 * As `encloseRoots`, and several times as fast. `p` lists the coefficients, constant first, each followed by a bound
 * on its error.
 *
 * By Smith's theorem, the discs about any four points z with the radii 4·|p(z)| / |lead·Π(z − others)| hold one root
 * each if they are disjoint. A root that is alone in a disc about a real point is its own conjugate, and a disc that
 * misses its mirror image holds no real root.
 */
export function encloseQuarticRoots(p: Float64Array): Interval[] | undefined {
  const lead = Math.abs(p[8]) - p[9];
  if (!(lead > p[9] && lead > SMALLEST && lead < LARGEST)) return undefined;
  guessRoots(p);
  for (let k = 0; k < 4; k++) {
    if (!imaginary[k]) polish(p, k);
    if (!(Math.abs(real[k]) + Math.abs(imaginary[k]) < LARGEST)) return undefined;
  }
  for (let k = 0; k < 4; k++) {
    let distances = 1;
    for (let other = 0; other < 4; other++) if (other !== k) distances *= squaredDistance(k, other);
    if (!(distances > SMALLEST ** 3)) return undefined;
    radii[k] = (4.01 * sizeAt(p, k)) / (lead * Math.sqrt(distances));
    for (let other = 0; other < k; other++)
      if (!(squaredDistance(k, other) > 4 * (radii[k] + radii[other]) ** 2 + TINY)) return undefined;
  }
  const roots: Interval[] = [];
  for (let k = 0; k < 4; k++) {
    if (imaginary[k]) continue;
    const root = Interval.within(real[k], radii[k]);
    let place = roots.length;
    for (; place && roots[place - 1].low > root.low; place--) roots[place] = roots[place - 1];
    roots[place] = root;
  }
  return roots;
}

function squaredDistance(first: number, second: number): number {
  const across = real[first] - real[second];
  const up = imaginary[first] - imaginary[second];
  return across * across + up * up;
}

/** More than |p| at a guess, for all coefficients within the errors. */
function sizeAt(p: Float64Array, k: number): number {
  const x = real[k];
  const y = imaginary[k];
  const far = Math.abs(x) + Math.abs(y);
  let re = 0;
  let im = 0;
  let error = 0;
  for (let at = 8; at >= 0; at -= 2) {
    const next = re * x - im * y + p[at];
    im = re * y + im * x;
    re = next;
    error = error * far + p[at + 1] + Math.abs(p[at]) * ROUNDING + TINY;
  }
  return Math.abs(re) + Math.abs(im) + error;
}

/** Two steps of Newton's method. */
function polish(p: Float64Array, k: number): void {
  for (let step = 0; step < 2; step++) {
    const x = real[k];
    const value = (((p[8] * x + p[6]) * x + p[4]) * x + p[2]) * x + p[0];
    real[k] = x - value / (((4 * p[8] * x + 3 * p[6]) * x + 2 * p[4]) * x + p[2]);
  }
}

/** Ferrari's method: x⁴ + ax³ + bx² + cx + d = (x² + ax/2 + y/2)² − (αx + β)², for the greatest root y of a cubic. */
function guessRoots(p: Float64Array): void {
  const a = p[6] / p[8];
  const b = p[4] / p[8];
  const c = p[2] / p[8];
  const d = p[0] / p[8];
  const y = greatestRoot(-b, a * c - 4 * d, (4 * b - a * a) * d - c * c);
  const alphaSquared = (a * a) / 4 - b + y;
  const betaSquared = (y * y) / 4 - d;
  const product = (a * y) / 4 - c / 2;
  // The square that lost fewer digits gives its root, and the product gives the other.
  const fromAlpha = alphaSquared * (y * y + Math.abs(d)) > betaSquared * (a * a + Math.abs(b) + Math.abs(y));
  const root = Math.sqrt(fromAlpha ? alphaSquared : betaSquared);
  const alpha = fromAlpha ? root : product / root;
  const beta = fromAlpha ? product / root : root;
  const sign = y * beta < 0 ? -1 : 1;
  const larger = y / 2 + sign * beta;
  guessPair(0, a / 2 + sign * alpha, larger);
  guessPair(2, a / 2 - sign * alpha, d / larger);
}

/** The roots of x² + bx + c. */
function guessPair(k: number, b: number, c: number): void {
  const discriminant = (b * b) / 4 - c;
  const root = Math.sqrt(Math.abs(discriminant));
  const isReal = discriminant >= 0;
  real[k] = isReal ? (b < 0 ? root - b / 2 : -root - b / 2) : -b / 2;
  real[k + 1] = isReal ? c / real[k] : real[k];
  imaginary[k] = isReal ? 0 : root;
  imaginary[k + 1] = -imaginary[k];
}

/** Of y³ + ay² + by + c, by the formulas of Viète and Cardano and a step of Newton's method. */
function greatestRoot(a: number, b: number, c: number): number {
  const q = (a * a - 3 * b) / 9;
  const r = ((2 * a * a - 9 * b) * a + 27 * c) / 54;
  const excess = r * r - q * q * q;
  let y = -a / 3;
  if (excess < 0) y += 2 * Math.sqrt(q) * Math.cos(Math.acos(-r / (q * Math.sqrt(q))) / 3);
  else {
    const cube = (r > 0 ? -1 : 1) * Math.cbrt(Math.abs(r) + Math.sqrt(excess));
    y += cube + q / cube;
  }
  return y - (((y + a) * y + b) * y + c) / ((3 * y + 2 * a) * y + b);
}
