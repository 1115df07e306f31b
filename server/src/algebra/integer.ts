export type Sign = -1 | 0 | 1;

export function signOf(n: bigint | number): Sign {
  // A big integer is compared with another far faster than with a float.
  if (typeof n === 'bigint') return n > 0n ? 1 : n < 0n ? -1 : 0;
  return n > 0 ? 1 : n < 0 ? -1 : 0;
}

export function abs(n: bigint): bigint {
  return n < 0n ? -n : n;
}

const TABLED = 1024;
const SMALL_INTEGERS: (bigint | undefined)[] = new Array<undefined>(2 * TABLED).fill(undefined);

/** `BigInt(n)` for an integer. The conversion is slow, so small ones are kept. */
export function toBig(n: bigint | number): bigint {
  if (typeof n === 'bigint') return n;
  return Math.abs(n) < TABLED ? (SMALL_INTEGERS[n + TABLED] ??= BigInt(n)) : BigInt(n);
}

const LARGEST_SAFE = BigInt(Number.MAX_SAFE_INTEGER);
const LEADING_BITS = 50;

export function gcd(first: bigint, second: bigint): bigint {
  if (first === 1n || second === 1n) return 1n;
  if (first === 0n || second === 0n) return abs(first === 0n ? second : first);
  const x = Math.abs(Number(first));
  const y = Math.abs(Number(second));
  if (Math.max(x, y) <= Number.MAX_SAFE_INTEGER) return toBig(smallGcd(x, y));
  let a = abs(first);
  let b = abs(second);
  if (a < b) [a, b] = [b, a];
  if (b > LARGEST_SAFE) [a, b] = lehmer(a, b);
  return b === 0n ? a : toBig(smallGcd(Number(b), Number(a % b)));
}

/** Of two safe integers that are not negative. */
export function smallGcd(first: number, second: number): number {
  let a = first;
  let b = second;
  while ((a > 0x7fffffff || b > 0x7fffffff) && b > 0) {
    const rest = a % b;
    a = b;
    b = rest;
  }
  while (b > 0) {
    const rest = (a | 0) % (b | 0);
    a = b;
    b = rest;
  }
  return a;
}

/** Euclid's steps until the smaller number fits a float, many at a time from the leading bits (Knuth's L). */
function lehmer(larger: bigint, smaller: bigint): [bigint, bigint] {
  let a = larger;
  let b = smaller;
  let shift = bitLength(a) - LEADING_BITS;
  while (b > LARGEST_SAFE) {
    const top = Number(a >> BigInt(shift));
    shift = top ? shift + Math.floor(Math.log2(top)) + 1 - LEADING_BITS : bitLength(a) - LEADING_BITS;
    let x = Number(a >> BigInt(shift));
    let y = Number(b >> BigInt(shift));
    let [p, q, r, s] = [1, 0, 0, 1];
    while (y + r > 0 && y + s > 0) {
      const quotient = Math.floor((x + p) / (y + r));
      if (quotient !== Math.floor((x + q) / (y + s))) break;
      const nextR = p - quotient * r;
      const nextS = q - quotient * s;
      const nextY = x - quotient * y;
      p = r;
      q = s;
      x = y;
      r = nextR;
      s = nextS;
      y = nextY;
    }
    const next = q === 0 ? a % b : BigInt(r) * a + BigInt(s) * b;
    a = q === 0 ? b : BigInt(p) * a + BigInt(q) * b;
    b = next;
  }
  return [a, b];
}

/** The floor of n/d for d > 0. */
export function floorDivide(n: bigint, d: bigint): bigint {
  return n < 0n ? (n - d + 1n) / d : n / d;
}

export function binomial(n: number, k: number): bigint {
  let result = 1n;
  for (let i = 0; i < k; i++) result = (result * BigInt(n - i)) / BigInt(i + 1);
  return result;
}

export function bitLength(n: bigint): number {
  const size = abs(n);
  if (size <= 0xffffffffn) return 32 - Math.clz32(Number(size));
  const estimate = Number(size);
  if (estimate < Infinity) {
    // Rounding can only matter beside a power of two.
    const exact = Math.log2(estimate);
    if (Math.abs(exact - Math.round(exact)) > 1e-9) return Math.ceil(exact);
  }
  const digits = size.toString(16);
  return 4 * digits.length + 28 - Math.clz32(parseInt(digits[0], 16));
}

/** The floor of the square root of n ≥ 0. */
export function integerSqrt(n: bigint): bigint {
  const estimate = Math.sqrt(Number(n));
  if (estimate < 2 ** 26) return BigInt(Math.floor(estimate));
  // Newton's iteration descends to the root from any start above it.
  let root = Number.isFinite(estimate)
    ? BigInt(Math.ceil(estimate * (1 + 2 ** -50)))
    : 1n << BigInt((bitLength(n) + 1) >> 1);
  for (;;) {
    const next = (root + n / root) >> 1n;
    if (next >= root) return root;
    root = next;
  }
}

export function isSquare(n: bigint): boolean {
  return n >= 0n && integerSqrt(n) ** 2n === n;
}

/** n/d, with a relative error below 2^-51 unless it overflows or underflows. */
export function approximateQuotient(n: bigint, d: bigint): number {
  const top = Number(n);
  const bottom = Number(d);
  if (Number.isFinite(top) && Number.isFinite(bottom)) return top / bottom;
  const shift = bitLength(n) - bitLength(d) - 64;
  const scaled = shift > 0 ? n / (d << BigInt(shift)) : (n << BigInt(-shift)) / d;
  return Number(scaled) * 2 ** (shift >> 1) * 2 ** (shift - (shift >> 1));
}
