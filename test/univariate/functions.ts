// Random functions of one variable, and the definitions of the operations as minimisations at one point.
import { Rational } from '../../server/src/algebra/rational';
import { Real } from '../../server/src/algebra/real';
import * as line from '../../server/src/convex/univariate';
import { leastOf } from '../../server/src/convex/univariate/least';
import { REALS } from '../../server/src/convex/univariate/real/reals';
import type { Random } from '../oracle/random';

export const q = (top, bottom = 1) => Real.of(Rational.of(top, bottom));
export const quadratic = (a, b, c) => line.everywhere(REALS, new line.Quadratic(REALS, a, b, c));
export const shown = (value) => (typeof value === 'string' ? value : value.toNumber());

/** Jumps, gaps, low points and unbounded ends. Small integers make ties and tangencies common. */
export function randomFunction(random: Random, { unbounded = true, quotients = false } = {}) {
  const cuts = random.shuffled([-3, -2, -1, 0, 1, 2, 3]).slice(0, random.integer(unbounded ? 0 : 2, 5));
  const ends = ['-inf', ...cuts.sort((a, b) => a - b).map((x) => q(x)), 'inf'];
  const parts = [];
  for (let k = 1; k < ends.length; k++) {
    const [low, high] = [ends[k - 1], ends[k]];
    const isOuter = k === 1 || k === ends.length - 1;
    if (isOuter ? !unbounded || (cuts.length && random.integer(0, 1)) : !random.integer(0, 5)) continue;
    const a = q(random.pick(isOuter ? [0, 0, 1, 1, 2, -1] : [-2, -1, 0, 0, 1, 1, 2]));
    let curve: line.Curve<Real> = new line.Quadratic(REALS, a, q(random.signed(2)), q(random.signed(2)));
    if (quotients && cuts.length && random.integer(0, 1)) {
      const side = low === '-inf' || (high !== 'inf' && random.integer(0, 1)) ? -1 : 1;
      const gap = random.integer(0, 1);
      const centre = side > 0 ? low.sub(q(gap)) : high.add(q(gap));
      const rest = line.affine(REALS, q(random.signed(1)), q(random.signed(2)));
      curve = new line.Power('reciprocal', rest, q(random.pick(gap ? [-1, 1, 4] : [1, 4])), centre, side);
    }
    const previous = parts.length ? line.valueAt(parts.at(-1), low) : 'inf';
    const start = curve.limit(low, 1);
    if (typeof previous !== 'string' && typeof start !== 'string' && random.integer(0, 2)) {
      curve = curve.plusAffine(q(0), previous.sub(start));
    }
    parts.push(line.alongArcs(REALS, [{ curve, low, high }]));
  }
  if (!parts.length || !random.integer(0, 3)) parts.push(line.atPoint(REALS, q(random.signed(3)), q(random.signed(3))));
  return leastOf(REALS, parts);
}

/** The breakpoints of the functions, the integers and a few other numbers. */
export function probes(random: Random, ...functions) {
  return [
    ...functions.flatMap((f) => f.breakpoints.map(({ x }) => x)),
    ...[-4, -3, -2, -1, 0, 1, 2, 3, 4].map((x) => q(x)),
    ...random.list(5, 5, () => q(random.signed(70), 8)),
  ];
}

/** The least of f(x) − s·x. */
export const tilted = (f, s) => line.infimum(line.sum(f, quadratic(q(0), s.neg(), q(0))));

/** The least of f(p) + (x − p)²/(2λ). */
export function proximal(f, lambda, x) {
  const a = q(1, 2).div(lambda);
  return line.infimum(line.sum(f, quadratic(a, x.div(lambda).neg(), a.mul(x).mul(x))));
}

/** What the rows of a graph give at a point. */
export function imageOf(rows, x) {
  const sets = rows.flatMap((row) => {
    if ('at' in row) return row.at.equals(x) ? [[row.set]] : [];
    return line.contains(row.where, x) ? [[line.singleton(row.slopeOf.slopeAt(x))]] : [];
  });
  return line.union(REALS, sets);
}

export const isSame = (a, b) => line.compare(a, b) === 0;

export function isSameSet(a, b) {
  const isSameInterval = (u, v) =>
    isSame(u.low, v.low) && isSame(u.high, v.high) && u.hasLow === v.hasLow && u.hasHigh === v.hasHigh;
  return a.length === b.length && a.every((interval, k) => isSameInterval(interval, b[k]));
}

export const isSameFunction = (f, g) => line.counterexample(f, g, (sign) => sign === 0) === undefined;

export function described(f) {
  const curve = (piece) => {
    if (typeof piece === 'string') return piece;
    if (line.isQuadratic(piece)) return `(${[piece.a, piece.b, piece.c].map(shown)})`;
    return `${piece.kind}(${curve(piece.line)}, ${shown(piece.k)}, ${shown(piece.centre)}, ${piece.side})`;
  };
  const point = (at) => (at ? ` [${shown(at.x)}: ${shown(at.value)}]` : '');
  return f.pieces.map((piece, k) => curve(piece) + point(f.breakpoints[k])).join(' ');
}
