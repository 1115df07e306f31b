/** Exact arithmetic on rational, algebraic and infinite numbers, within the limits. */
import { bitLength, type Sign } from '../../algebra/integer';
import { Rational } from '../../algebra/rational';
import { Real } from '../../algebra/real';
import { LIMITS } from '../limits';
import { Fault } from '../problem';
import type { Range } from '../range';
import { extendedOf, rationalValue, type Algebraic, type NumberValue } from './value';

export type Operator = 'add' | 'sub' | 'mul' | 'div';

type Finite = Exclude<NumberValue, { kind: 'infinity' }>;

const TOO_LARGE = 10n ** BigInt(LIMITS.digits);
const TOO_SMALL = -TOO_LARGE;

export function isTooLong(n: bigint): boolean {
  return n >= TOO_LARGE || n <= TOO_SMALL;
}

export function tooManyDigits(range: Range): Fault {
  return new Fault(range, { kind: 'limit', limit: 'digits' });
}

/** Refuses a power before it is computed, where it would plainly be too long. */
export function requireShortPower(integers: readonly bigint[], exponent: number, range: Range): void {
  const room = bitLength(TOO_LARGE) / Math.abs(exponent) + 1;
  if (integers.some((n) => bitLength(n) > room)) throw tooManyDigits(range);
}

export function readNumber(written: string, range: Range): NumberValue {
  if (/^\d{1,15}$/.test(written)) return rationalValue(Rational.of(BigInt(written)));
  const [top, bottom] = written.normalize('NFKC').split('⁄');
  if (bottom) return rationalValue(Rational.of(BigInt(top), BigInt(bottom)));
  const [mantissa, power = '0'] = written.toLowerCase().split('e');
  const [whole, fraction = ''] = mantissa.split('.');
  const exponent = Number(power.replace(/^[^\d+]/, '-'));
  if (whole.length + fraction.length > LIMITS.digits) throw tooManyDigits(range);
  requireSmallExponent(exponent, range);
  return checked(Rational.of(BigInt(whole + fraction)).mul(Rational.of(10).pow(exponent - fraction.length)), range);
}

export function readSuperscript(written: string, range: Range): NumberValue {
  const plain = written.normalize('NFKC');
  const size = readNumber(plain.replace(/^\D/, ''), range);
  return /^\d/.test(plain) ? size : negated(size);
}

export function requireSmallExponent(exponent: number, range: Range): void {
  if (Math.abs(exponent) <= LIMITS.exponent) return;
  throw new Fault(range, {
    kind: 'limit',
    limit: 'exponent',
    found: Number.isSafeInteger(exponent) ? exponent : undefined,
  });
}

export function signOfNumber(number: NumberValue): Sign {
  return number.kind !== 'infinity' ? number.value.sign() : number.value === 'inf' ? 1 : -1;
}

export function compareNumbers(a: NumberValue, b: NumberValue, range: Range): Sign {
  if (a.kind === 'rational' && b.kind === 'rational') return a.value.compare(b.value);
  if (a.kind === 'infinity' && b.kind === 'infinity' && a.value === b.value) return 0;
  return signOfNumber(operate('sub', a, b, range));
}

export function negated(number: NumberValue): NumberValue {
  if (number.kind === 'infinity') return infinity(-signOfNumber(number));
  return number.kind === 'rational'
    ? rationalValue(number.value.neg())
    : { ...number, value: number.value.neg(), witness: undefined };
}

/** A divisor must not be zero. */
export function operate(operator: Operator, a: NumberValue, b: NumberValue, range: Range): NumberValue {
  if (a.kind === 'rational' && b.kind === 'rational') return checked(a.value[operator](b.value), range);
  if (a.kind === 'infinity' || b.kind === 'infinity') return withInfinity(operator, a, b, range);
  const [left, right] = [algebraic(a), algebraic(b)];
  const roots = new Set([...left.roots, ...right.roots]);
  return bounded(roots, left.weight + right.weight, range, () => left.value[operator](right.value));
}

/** The base is not zero if the exponent is negative. */
export function integerPower(base: NumberValue, exponent: number, range: Range): NumberValue {
  if (base.kind === 'rational') {
    requireShortPower([base.value.numerator, base.value.denominator], exponent, range);
    return checked(base.value.pow(exponent), range);
  }
  const one = rationalValue(Rational.ONE);
  if (exponent < 0) return operate('div', one, integerPower(base, -exponent, range), range);
  if (exponent < 2) return exponent ? base : one;
  const half = integerPower(base, exponent >> 1, range);
  const square = operate('mul', half, half, range);
  return exponent % 2 ? operate('mul', square, base, range) : square;
}

export function squareRoot(number: NumberValue, range: Range): NumberValue {
  if (signOfNumber(number) < 0) throw new Fault(range, { kind: 'negative-root', value: extendedOf(number) });
  if (number.kind === 'infinity') return number;
  const exact = number.kind === 'rational' && number.value.exactSqrt();
  if (exact) return rationalValue(exact);
  const { value, roots, weight } = algebraic(number);
  const root = value.sqrt();
  return bounded(new Set([...roots, number.kind === 'rational' ? number.value.key : root]), weight, range, () => root);
}

function checked(value: Rational, range: Range): NumberValue {
  if (isTooLong(value.numerator) || isTooLong(value.denominator)) throw tooManyDigits(range);
  return rationalValue(value);
}

function algebraic(number: Finite): Algebraic {
  if (number.kind === 'algebraic') return number;
  return { kind: 'algebraic', value: Real.of(number.value), roots: new Set(), weight: number.value.key.length };
}

function bounded(roots: Algebraic['roots'], weight: number, range: Range, compute: () => Real): Algebraic {
  if (roots.size > LIMITS.roots) throw new Fault(range, { kind: 'limit', limit: 'roots' });
  if (weight > LIMITS.digits) throw tooManyDigits(range);
  return { kind: 'algebraic', value: compute(), roots, weight };
}

function infinity(sign: number): NumberValue {
  return { kind: 'infinity', value: sign > 0 ? 'inf' : '-inf' };
}

function withInfinity(operator: Operator, a: NumberValue, b: NumberValue, range: Range): NumberValue {
  if (operator === 'div' && a.kind !== 'infinity') return rationalValue(Rational.ZERO);
  const pull = (number: NumberValue): number => (number.kind === 'infinity' ? signOfNumber(number) : 0);
  const product = signOfNumber(a) * signOfNumber(b);
  const signs = { add: pull(a) + pull(b), sub: pull(a) - pull(b), mul: product, div: pull(b) ? 0 : product };
  if (!signs[operator]) throw new Fault(range, { kind: 'indeterminate' });
  return infinity(signs[operator]);
}
