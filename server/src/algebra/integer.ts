export type Sign = -1 | 0 | 1;

export function signOf(n: bigint | number): Sign {
  return n > 0 ? 1 : n < 0 ? -1 : 0;
}

export function abs(n: bigint): bigint {
  return n < 0n ? -n : n;
}

export function gcd(first: bigint, second: bigint): bigint {
  let a = abs(first);
  let b = abs(second);
  while (b !== 0n) [a, b] = [b, a % b];
  return a;
}

export function bitLength(n: bigint): number {
  if (n === 0n) return 0;
  const digits = abs(n).toString(16);
  return 4 * digits.length + 28 - Math.clz32(parseInt(digits[0], 16));
}

/** The floor of the square root of n ≥ 0. */
export function integerSqrt(n: bigint): bigint {
  if (n < 2n) return n;
  let root = 1n << BigInt((bitLength(n) + 1) >> 1);
  for (;;) {
    const next = (root + n / root) >> 1n;
    if (next >= root) return root;
    root = next;
  }
}

/** n/d for d > 0, with a relative error below 2^-51 unless it overflows or underflows. */
export function approximateQuotient(n: bigint, d: bigint): number {
  const top = Number(n);
  const bottom = Number(d);
  if (Number.isFinite(top) && Number.isFinite(bottom)) return top / bottom;
  const shift = bitLength(n) - bitLength(d) - 64;
  const scaled = shift > 0 ? n / (d << BigInt(shift)) : (n << BigInt(-shift)) / d;
  return Number(scaled) * 2 ** (shift >> 1) * 2 ** (shift - (shift >> 1));
}
