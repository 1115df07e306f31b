import type { Modular, Residue } from './modular';
import { add, leading, multiply, subtract, trimmed, type Univariate } from './univariate';

/** Coefficients of least absolute value, for an odd modulus. */
export function balanced(p: Univariate, modulus: bigint): Univariate {
  const half = modulus / 2n;
  return trimmed(
    p.map((c) => {
      const rest = c % modulus;
      return rest > half ? rest - modulus : rest < -half ? rest + modulus : rest;
    }),
  );
}

/** Lifts the coprime monic factors of p modulo a prime to monic factors modulo prime^exponent. */
export function liftFactors(p: Univariate, factors: readonly Residue[], ring: Modular, exponent: number): Univariate[] {
  const product = (group: readonly Residue[]): Residue => group.reduce((a, b) => ring.multiply(a, b), [1]);
  const lead = ring.of([leading(p)]);
  if (factors.length === 1 && leading(p) === 1n) return [p];
  const [left, right] = [factors.slice(0, factors.length >> 1), factors.slice(factors.length >> 1)];
  const { g, h } = liftPair(p, ring.multiply(lead, product(left)), product(right), ring, exponent);
  return [...(left.length ? liftFactors(g, left, ring, exponent) : []), ...liftFactors(h, right, ring, exponent)];
}

/** p = g·h with h monic, and s·g + t·h = 1. */
type Splitting = Record<'g' | 'h' | 's' | 't', Univariate>;

/** Each step doubles the exponent (von zur Gathen and Gerhard, algorithm 15.10). */
function liftPair(p: Univariate, first: Residue, second: Residue, ring: Modular, exponent: number): Splitting {
  if (exponent === 1) {
    const [g, h, s, t] = [first, second, ...ring.bezout(first, second)].map((residue) => residue.map(BigInt));
    return { g, h, s, t };
  }
  const { s, t, ...old } = liftPair(p, first, second, ring, Math.ceil(exponent / 2));
  const modulus = BigInt(ring.prime) ** BigInt(exponent);
  const reduce = (q: Univariate): Univariate => balanced(q, modulus);
  const error = reduce(subtract(p, multiply(old.g, old.h)));
  const [quotient, remainder] = divideByMonic(multiply(s, error), old.h, modulus);
  const g = reduce(add(old.g, add(multiply(t, error), multiply(quotient, old.g))));
  const h = reduce(add(old.h, remainder));
  const excess = reduce(subtract(add(multiply(s, g), multiply(t, h)), [1n]));
  const [c, d] = divideByMonic(multiply(s, excess), h, modulus);
  return { g, h, s: reduce(subtract(s, d)), t: reduce(subtract(t, add(multiply(t, excess), multiply(c, g)))) };
}

function divideByMonic(rest: bigint[], divisor: Univariate, modulus: bigint): [Univariate, Univariate] {
  const degree = divisor.length - 1;
  for (let k = rest.length - 1; k >= degree; k--) {
    rest[k] %= modulus;
    for (let j = 0; j < degree; j++) rest[k - degree + j] -= rest[k] * divisor[j];
  }
  return [trimmed(rest.slice(degree)), balanced(rest.slice(0, degree), modulus)];
}
