import { Bracket } from './bracket';
import { bitLength } from './integer';
import { IsolatedRoot, quadraticBracket } from './isolated-root';
import { floatEnclosures, isolateRoots } from './isolation';
import { Rational } from './rational';
import { Real } from './real';
import { heightBits, primitive, squareFreeFactors, trimmed, type Univariate } from './univariate';
import { irreducibleFactors } from './zassenhaus';

export { encloseRoots } from './float-roots';

/** The distinct real roots, ascending, of a polynomial other than zero (constant term first). */
export function realRoots(coefficients: readonly bigint[]): Real[] {
  const p = primitive(trimmed(coefficients.slice()));
  if (!p.length) throw new RangeError('Every number is a root of the zero polynomial');
  if (p.length === 1) return [];
  if (p.length === 2) return [linearRoot(p)];
  if (p.length === 3) return quadraticRoots(p);
  if (p[0] === 0n) return ascending([Real.ZERO, ...realRoots(p.slice(p.findIndex(Boolean)))]);
  const enclosures = floatEnclosures(p);
  if (enclosures) return enclosures.map((enclosure) => Real.ofRoot(new IsolatedRoot(p, enclosure)));
  const factors = squareFreeFactors(p);
  return factors[0].factor.length === p.length
    ? tightRoots(p)
    : ascending(factors.flatMap(({ factor }) => realRoots(factor)));
}

function linearRoot([constant, slope]: Univariate): Real {
  return Real.of(Rational.of(-constant, slope));
}

function quadraticRoots(p: Univariate): Real[] {
  const [c, b, a] = p;
  const discriminant = b * b - 4n * a * c;
  if (discriminant <= 0n) return discriminant ? [] : [linearRoot([b, 2n * a])];
  const factors = irreducibleFactors(p);
  if (factors.length > 1) return ascending(factors.map(linearRoot));
  const enclosures = floatEnclosures(p);
  if (enclosures) return enclosures.map((enclosure) => Real.ofRoot(new IsolatedRoot(p, enclosure)));
  // Floats cannot part the roots. They are at least 1/a apart, and neither is nearer to 0 than 1/(a + |b|).
  const bits = heightBits(p) + 64;
  return [false, true].map((isGreater) => Real.ofRoot(new IsolatedRoot(p, quadraticBracket(p, isGreater, bits))));
}

/** Of a square-free polynomial whose roots floats could not tell apart. */
function tightRoots(p: Univariate): Real[] {
  const roots = isolateRoots(p).map(Real.ofRoot);
  for (const root of roots) root.tightEnclosure();
  return roots;
}

function ascending(roots: Real[]): Real[] {
  return roots.sort((a, b) => a.compare(b));
}

/** A short rational strictly between a < b, near the middle. A missing end is at infinity. */
export function rationalBetween(a: Real | undefined, b: Real | undefined): Rational {
  if (!a) return b ? Rational.of(-integerAbove(b.neg())) : Rational.ZERO;
  if (!b) return Rational.of(integerAbove(a));
  const [low, high] = [a.enclosure.high, b.enclosure.low];
  const gap = high - low;
  if (gap > 0 && Number.isFinite(gap)) {
    const middle = low / 2 + high / 2;
    for (let step = 2 ** Math.ceil(Math.log2(gap) + 1), tries = 0; tries < 4; step /= 2, tries++) {
      const value = Math.round(middle / step) * step;
      if (Math.abs(value - middle) <= 0.3 * gap && low < value && value < high) return Rational.ofFloat(value);
    }
  }
  if (a.compare(b) >= 0) throw new RangeError('No number lies between the two');
  for (let bits = 64; ; bits *= 2) {
    const from = Bracket.of(a.bracket(bits)[1], bits).high;
    const to = Bracket.of(b.bracket(bits)[0], bits).low;
    if (to - from < 16n) continue;
    const dropped = BigInt(bitLength(to - from) - 3);
    return Rational.of(((from + to) >> (dropped + 1n)) << dropped, 1n << BigInt(bits));
  }
}

function integerAbove(a: Real): bigint {
  const { low, high } = a.enclosure;
  return high - low < 1 ? BigInt(Math.round(high)) + 1n : a.bracket(0)[1].floor() + 2n;
}
