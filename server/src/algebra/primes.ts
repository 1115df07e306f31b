import { integerSqrt } from './integer';

const TRIAL_LIMIT = 10_000;
const known = [2, 3];

/** The prime at a place in the sequence 2, 3, 5, …, counted from 0. */
export function prime(index: number): number {
  for (let candidate = known[known.length - 1] + 2; index >= known.length; candidate += 2) {
    let k = 1;
    while (known[k] * known[k] <= candidate && candidate % known[k] !== 0) k++;
    if (known[k] * known[k] > candidate) known.push(candidate);
  }
  return known[index];
}

/** n = factor²·radicand for n > 0. A large radicand may keep the square of a prime beyond trial division. */
export function splitSquare(n: bigint): { factor: bigint; radicand: bigint } {
  let [factor, radicand, rest] = [1n, 1n, n];
  let size = Number(rest);
  // Below the cube of its least prime, a number is a square or is free of squares.
  for (let k = 0, p = 2; p < TRIAL_LIMIT && p * p * p <= size; p = prime(++k)) {
    if (size <= Number.MAX_SAFE_INTEGER && Math.floor(size / p) * p !== size) continue;
    const divisor = BigInt(p);
    if (rest % divisor !== 0n) continue;
    for (; rest % (divisor * divisor) === 0n; factor *= divisor) rest /= divisor * divisor;
    if (rest % divisor === 0n) [rest, radicand] = [rest / divisor, radicand * divisor];
    size = Number(rest);
  }
  const root = integerSqrt(rest);
  return root * root === rest ? { factor: factor * root, radicand } : { factor, radicand: radicand * rest };
}
