import { byPowersOfY } from './elimination';
import { gcd } from './integer';
import { monomialIndex } from './monomials';
import { Polynomial } from './polynomial';
import { commonFactor, heightBits, ofDigits, scale, scaledValue, trimmed } from './univariate';

/** The greatest common divisor over the rationals, with coprime integer coefficients, up to its sign. */
export function polynomialGcd(first: Polynomial, second: Polynomial): Polynomial {
  const [low, high] = first.degree <= second.degree ? [first, second] : [second, first];
  if (low.isZero()) return high.primitive();
  if (low.degree === 0) return Polynomial.ONE;
  if (high.divide(low)) return low.primitive();
  return low.degree === 1 ? Polynomial.ONE : gcdByDigits(low.primitive(), high.primitive());
}

/** As `commonFactor`, one level up: on a line x = 2^bits, the digits of the gcd in y are the coefficients sought. */
function gcdByDigits(p: Polynomial, q: Polynomial): Polynomial {
  for (let bits = Math.max(heightBits(p.integers), heightBits(q.integers)) + 8; ; bits *= 2) {
    const base = 1n << BigInt(bits);
    const [a, b] = [p, q].map((whole) => trimmed(byPowersOfY(whole).map((row) => scaledValue(row, base))));
    const integers: bigint[] = [];
    scale(commonFactor(a, b), [...a, ...b].reduce(gcd)).forEach((value, j) => {
      ofDigits(value, bits).forEach((digit, i) => (integers[monomialIndex(i, j)] = digit));
    });
    const candidate = Polynomial.ofIntegers(Array.from(integers, (n) => n ?? 0n)).primitive();
    if (p.divide(candidate) && q.divide(candidate)) return candidate;
  }
}
