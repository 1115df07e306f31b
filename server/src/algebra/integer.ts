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
const BEYOND_FLOATS = 1n << 1023n;

export function gcd(first: bigint, second: bigint): bigint {
  if (first === 1n || second === 1n) return 1n;
  let a = abs(first);
  let b = abs(second);
  let length = 0;
  while (b !== 0n) {
    if (a <= LARGEST_SAFE && b <= LARGEST_SAFE) return toBig(smallGcd(Number(a), Number(b)));
    length = a < BEYOND_FLOATS ? 0 : approximateBitLength(a, length);
    const hasSteps = a > b && b > LARGEST_SAFE && findSteps(a, b, length && length - 64);
    const next = hasSteps ? abs(BigInt(steps[2]) * a + BigInt(steps[3]) * b) : a % b;
    a = hasSteps ? abs(BigInt(steps[0]) * a + BigInt(steps[1]) * b) : b;
    b = next;
  }
  return a;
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

/** The matrix of `findSteps`, by rows. */
const steps = new Float64Array(4);

/**
 * Lehmer's method: Euclid's steps on the leading bits of a > b, until the remainder has lost 24 of them. False if that
 * is not even one step. The entries stay small whole numbers and the determinant ±1, so the matrix keeps the gcd even
 * where rounding has spoilt a quotient.
 */
function findSteps(a: bigint, b: bigint, droppedBits: number): boolean {
  let x = Number(droppedBits ? a >> BigInt(droppedBits) : a);
  let y = Number(droppedBits ? b >> BigInt(droppedBits) : b);
  const least = x * 2 ** -24;
  if (!(y > least)) return false;
  let [p, q, r, s] = [1, 0, 0, 1];
  while (y > least) {
    const quotient = Math.floor(x / y);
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
  steps[0] = p;
  steps[1] = q;
  steps[2] = r;
  steps[3] = s;
  return true;
}

/** Of a positive number, to within one. It is quick if the length is near the one before, as it is in Euclid's steps. */
function approximateBitLength(n: bigint, before: number): number {
  const guess = Math.max(before - 500, 0);
  const top = Number(n >> BigInt(guess));
  return top > 0 && top < Infinity ? guess + Math.ceil(Math.log2(top)) : bitLength(n);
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
