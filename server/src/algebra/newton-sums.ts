import { trimmed, type Univariate } from './univariate';

/** Extends in place the sums of the 0th, 1st, 2nd, … powers of a monic polynomial's roots, to `count` of them. */
export function extendPowerSums(monic: Univariate, sums: bigint[], count: number): void {
  const degree = monic.length - 1;
  if (!sums.length) sums.push(BigInt(degree));
  for (let k = sums.length; k < count; k++) {
    let sum = k <= degree ? BigInt(k) * monic[degree - k] : 0n;
    for (let i = 1; i < k && i <= degree; i++) sum += monic[degree - i] * sums[k - i];
    sums.push(-sum);
  }
}

/** The monic polynomial of degree n whose roots, algebraic integers, have these sums of 0th to nth powers. */
export function ofPowerSums(sums: readonly bigint[]): Univariate {
  const descending = [1n];
  for (let k = 1; k < sums.length; k++) {
    let sum = 0n;
    for (let i = 0; i < k; i++) sum += descending[i] * sums[k - i];
    descending.push(-sum / BigInt(k));
  }
  return descending.reverse();
}

/**
 * The polynomial g with a = g(θ)/χ′(θ), where χ is the square-free characteristic polynomial of θ and `traces[k]`
 * is the trace of a·θ^k. By Lagrange's interpolation, g(t) is the trace of a·χ(t)/(t − θ).
 */
export function ofTraces(characteristic: Univariate, traces: readonly bigint[]): bigint[] {
  const tails = traces.map((_, j) => characteristic.slice(j + 1));
  return trimmed(tails.map((tail) => tail.reduce((sum, c, k) => sum + c * traces[k], 0n)));
}
