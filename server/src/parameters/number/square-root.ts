// Square roots in one form. A radicand is split into factors of known sign and each gets a root of its own, so √(λ²) is
// |λ|, and √λ·√μ and √(λμ) are the same number. A root of a sum of roots is denested where it can be.
import { abs } from '../../algebra/integer';
import { prime, splitSquare } from '../../algebra/primes';
import type { Factored } from '../polynomial/atoms';
import {
  divide,
  termCount,
  variablesOf,
  lastVariable,
  mul,
  neg,
  pow,
  variable,
  type Multivariate,
} from '../polynomial/multivariate';
import type { Run } from './run';
import type { Symbolic } from './symbolic';
import { FIRST_ROOT, hasRoot } from './tower';

/** Roots of larger primes stay together. */
const PRIMES_SPLIT = 200;

/** Of a positive number. */
export function squareRootOf(value: Symbolic): Symbolic {
  const { run, numerator, below } = value;
  const { tower } = run;
  const denested = hasRoot(numerator) ? asMultipleOfSquare(value) : undefined;
  if (denested) return denested.weight.sqrt().mul(denested.base.abs());
  const { common, rest } = tower.withoutContent(numerator);
  const plain = rootOfSize(run, common).div(rootOfSize(run, below));
  return rest === 1n ? plain : plain.mul(run.element(tower.root(mul(rest, BigInt(tower.sign(rest, 'decide'))))));
}

/** A polynomial with roots whose square is k times this one, and the integer k, if there is one. */
export function asSquare(run: Run, p: Multivariate): { base: Multivariate; multiple: bigint } | undefined {
  const { tower } = run;
  const found = hasRoot(p) && termCount(p) > 2 ? asMultipleOfSquare(run.element(p)) : undefined;
  if (!found) return undefined;
  // The base is known up to a product of roots: a + √a·√b stands for √a + √b.
  const bases = variablesOf(p)
    .filter((index) => index >= FIRST_ROOT)
    .reduce((all, index) => [...all, ...all.map((q) => tower.mul(q, variable(index)))], [found.base.numerator]);
  const squares = bases.flatMap((multiple) => {
    const base = tower.withoutContent(multiple).rest;
    const ratio = divide(tower.mul(base, base), p);
    return typeof ratio === 'bigint' ? [{ base, multiple: ratio }] : [];
  });
  return squares.sort((a, b) => Number(abs(a.multiple) - abs(b.multiple)))[0];
}

/** √|product| */
function rootOfSize(run: Run, { unit, powers }: Factored): Symbolic {
  const { tower } = run;
  const { factor, radicand } = splitSquare(abs(unit));
  let root = primesOf(radicand).reduce((product: Multivariate, p) => mul(product, tower.root(p)), factor);
  for (const [{ polynomial }, exponent] of powers) {
    const size = exponent % 4 && tower.sign(polynomial, 'decide') < 0 ? neg(polynomial) : polynomial;
    root = mul(root, pow(size, exponent >> 1));
    if (exponent % 2) root = mul(root, tower.root(size));
  }
  return run.element(root);
}

function primesOf(squareFree: bigint): bigint[] {
  const found: bigint[] = [];
  let rest = squareFree;
  for (let k = 0; rest > 1n && k < PRIMES_SPLIT; k++) {
    const p = BigInt(prime(k));
    if (rest % p === 0n) [rest, found[found.length]] = [rest / p, p];
  }
  return rest > 1n ? [...found, rest] : found;
}

/**
 * value = weight · base², with no root in the weight. If the norm of a + b√r is n² and (a + n)/2 = weight · x², then the
 * base is x + b√r/(2 · weight · x).
 */
function asMultipleOfSquare(value: Symbolic): { weight: Symbolic; base: Symbolic } | undefined {
  const { run, numerator, below } = value;
  if (!hasRoot(numerator)) return { weight: value, base: run.ONE };
  const [a, b] = numerator.coefficients.map((c) => run.element(c));
  const n = rootBefore(run.element(run.tower.norm(numerator)), numerator.variable);
  const half = n && !n.isZero ? asMultipleOfSquare(a.add(n).div(run.of(2))) : undefined;
  if (!half || half.weight.isZero) return undefined;
  const { weight, base } = half;
  const other = b.mul(run.element(variable(numerator.variable))).div(weight.add(weight).mul(base));
  return { weight: weight.mul(run.element(1n, below)), base: base.add(other) };
}

/** A number of either sign whose square is the value, if the roots before this one can make it. */
function rootBefore(value: Symbolic, index: number): Symbolic | undefined {
  const { run } = value;
  const split = value.isZero ? undefined : asMultipleOfSquare(value);
  if (!split) return undefined;
  const { weight, base } = split;
  const existing = (radicand: Multivariate): Multivariate | undefined => {
    const root = run.tower.existingRoot(radicand);
    return root && lastVariable(root) < index ? root : undefined;
  };
  const rootOf = ({ unit, powers }: Factored): Symbolic | undefined => {
    const { factor, radicand } = splitSquare(abs(unit));
    const parts = [factor, ...primesOf(radicand).map(existing)];
    for (const [{ polynomial }, exponent] of powers) {
      parts.push(pow(polynomial, exponent >> 1));
      if (exponent % 2) parts.push(existing(polynomial) ?? existing(neg(polynomial)));
    }
    return parts.every((part) => part !== undefined) ? run.element(parts.reduce(mul)) : undefined;
  };
  const [top, bottom] = [rootOf(run.tower.atoms.factor(weight.numerator)), rootOf(weight.below)];
  const root = bottom && top?.div(bottom);
  return root?.mul(root).sub(weight).isZero ? root.mul(base) : undefined;
}
