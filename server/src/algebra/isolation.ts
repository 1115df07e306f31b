import { Bracket, type Approximation } from './bracket';
import { encloseRoots } from './float-roots';
import { approximateQuotient, bitLength, signOf } from './integer';
import { Interval } from './interval';
import { IsolatedRoot } from './isolated-root';
import { heightBits, leading, scaledValue, shifted, type Univariate } from './univariate';

/** The real roots of a square-free polynomial, ascending. */
export function isolateRoots(p: Univariate): IsolatedRoot[] {
  return (floatEnclosures(p) ?? exactEnclosures(p)).map((place) => new IsolatedRoot(p, place));
}

/** Which real root of a square-free polynomial a number is, counted from 0, given that it is one. */
export function locateRoot(p: Univariate, approximate: Approximation): { root: IsolatedRoot; index: number } {
  const roots = isolateRoots(p);
  for (let bits = 64; ; bits *= 2) {
    const bracket = approximate(bits);
    const near = roots.filter((root) => !root.isolating.intersect(bracket).isEmpty);
    if (near.length === 0) throw new RangeError('The number is not a root of the polynomial');
    if (near.length === 1) return { root: near[0], index: roots.indexOf(near[0]) };
  }
}

/** As `encloseRoots`. Coefficients near or beyond the range of floats are first brought into it by powers of two. */
export function floatEnclosures(p: Univariate): Interval[] | undefined {
  const floats = p.map(Number);
  if (floats.every((c) => Math.abs(c) < 1e40)) return encloseRoots(floats.map(Interval.around));
  const exponent = rootExponent(p);
  if (Math.abs(exponent) > 900) return undefined;
  const stretched = stretch(p, exponent);
  const unit = 1n << BigInt(heightBits(stretched));
  const roots = encloseRoots(stretched.map((c) => Interval.around(approximateQuotient(c, unit))));
  const factor = exponent < 0 ? 1 / Number(1n << BigInt(-exponent)) : Number(1n << BigInt(exponent));
  // Scaling by a power of two is exact, short of underflow.
  if (roots?.some(({ low, high }) => Math.min(Math.abs(low), Math.abs(high)) * factor < 1e-300)) return undefined;
  return roots?.map(({ low, high }) => new Interval(low * factor, high * factor));
}

/** Every root is smaller than 2^exponent (Fujiwara). */
function rootExponent(p: Univariate): number {
  const degree = p.length - 1;
  const lead = bitLength(leading(p)) - 1;
  return 1 + Math.max(...p.slice(0, degree).map((c, k) => Math.ceil((bitLength(c) - lead) / (degree - k))));
}

/** A positive multiple of p(2^exponent·x). */
function stretch(p: Univariate, exponent: number): Univariate {
  return p.map((c, k) => c << BigInt(exponent * (exponent < 0 ? k + 1 - p.length : k)));
}

/** Descartes' bound on the number of roots strictly between 0 and 1. It is exact when it is 0 or 1. */
function signChanges(p: Univariate): number {
  const signs = shifted(p.toReversed(), 1n).map(signOf).filter(Boolean);
  return signs.filter((sign, k) => k > 0 && sign !== signs[k - 1]).length;
}

/** Bisection by Descartes' rule. Each part carries the polynomial as it looks when the part is mapped to [0, 1]. */
function exactEnclosures(p: Univariate): Bracket[] {
  const exponent = rootExponent(p);
  const bits = Math.max(0, -exponent);
  const bound = 1n << BigInt(exponent + bits);
  const found: Bracket[] = [];
  const parts = [{ local: stretch(shifted(stretch(p, exponent), -1n), 1), place: new Bracket(-bound, bound, bits) }];
  for (let part = parts.pop(); part; part = parts.pop()) {
    const { local, place } = part;
    const changes = signChanges(local);
    const endsOnRoot = scaledValue(local, 1n) === 0n;
    if (changes === 0) {
      if (endsOnRoot) found.push(around(p, place.high, place.bits));
    } else if (changes === 1 && local[0] !== 0n && !endsOnRoot) {
      found.push(place);
    } else {
      const left = stretch(local, -1);
      const middle = place.low + place.high;
      parts.push({ local: shifted(left, 1n), place: new Bracket(middle, 2n * place.high, place.bits + 1) });
      parts.push({ local: left, place: new Bracket(2n * place.low, middle, place.bits + 1) });
    }
  }
  return found;
}

/** Isolates the simple root n/2^bits, by Cauchy's lower bound on the distance to the other roots. */
function around(p: Univariate, n: bigint, bits: number): Bracket {
  const centred = shifted(stretch(p, -bits), n);
  const extra = heightBits(centred) - bitLength(centred[1]) + 3;
  return new Bracket((n << BigInt(extra)) - 1n, (n << BigInt(extra)) + 1n, bits + extra);
}
