import { Rational } from '../../algebra/rational';
import type { Real } from '../../algebra/real';
import type { Notation } from './style';

const SUPERSCRIPTS = '⁰¹²³⁴⁵⁶⁷⁸⁹';

/** A float rounded to so many significant digits, with no trailing zeros: −1.00678, 1.5×10⁻¹². */
export function formatDecimal(value: number, notation: Notation, digits = 6): string {
  const [mantissa, exponent] = `${Number(value.toPrecision(digits))}`.split('e');
  if (!Number.isFinite(value)) return formatInfinity(value < 0, notation);
  return scientific(mantissa, exponent ? Number(exponent) : undefined, notation);
}

/** The same for an exact number. Its enclosure mostly decides the digits. */
export function formatReal(value: Real, notation: Notation, digits = 6): string {
  const { low, high } = value.enclosure;
  const isDecided = Number.isFinite(low) && low.toPrecision(digits) === high.toPrecision(digits);
  return formatDecimal(isDecided ? low : value.toNumber(), notation, digits);
}

/** The digits of a number, times a power of 10 if there is one. */
export function scientific(mantissa: string, exponent: number | undefined, notation: Notation): string {
  if (notation === 'ascii') return exponent ? `${mantissa}e${exponent}` : mantissa;
  if (notation === 'latex') return exponent ? `${mantissa} \\times 10^{${exponent}}` : mantissa;
  return mantissa.replace('-', '−') + (exponent ? `×10${superscript(exponent)}` : '');
}

/** Whether so many significant digits give the number exactly. It lies in the range of floats. */
export function isShortDecimal(value: Rational | undefined, digits: number): boolean {
  if (!value) return false;
  const [mantissa, exponent] = value
    .toNumber()
    .toExponential(digits - 1)
    .split('e');
  const unit = Rational.of(10).pow(Number(exponent) - digits + 1);
  return Rational.of(BigInt(mantissa.replace('.', '')))
    .mul(unit)
    .equals(value);
}

export function formatInfinity(isNegative: boolean, notation: Notation): string {
  return { ascii: ['inf', '-inf'], unicode: ['+∞', '−∞'], latex: ['+\\infty', '-\\infty'] }[notation][+isNegative];
}

export function superscript(exponent: number): string {
  if (exponent >= 0 && exponent < 10) return SUPERSCRIPTS[exponent];
  return `${exponent}`.replace(/./g, (digit) => (digit === '-' ? '⁻' : SUPERSCRIPTS[+digit]));
}
