// Writes the numbers of a formula as decimals: rounded ones, or exact ones where the input was written in decimals.
import { splitDenominator } from '../../algebra/decimal';
import type { Presentation } from '../../language/presentation';
import { DecimalLayout } from '../layout/decimals';
import type { Sum } from '../layout/sum';
import type { Style } from './write';

/** Joins the digits of a number to its power of 10, if it has one. */
export type Scientific = (mantissa: string, exponent: number | undefined) => string;

/** An exact decimal may be this much longer than its fraction: 0.0625 is still read, and 1/4096 stays. */
const MOST_EXTRA_DIGITS = 3;

export interface Numerals {
  readonly sum: (sum: Sum) => Sum;
  readonly sides: (sides: readonly Sum[]) => readonly Sum[];
  readonly fraction: Style['fraction'];
}

/** `fraction` is how the style writes a number that is not to be a decimal. */
export function numeralsFor(
  { digits, keepsDecimals }: Presentation,
  fraction: Style['fraction'],
  scientific: Scientific,
): Numerals {
  if (!digits && !keepsDecimals) return { sum: (sum) => sum, sides: (sides) => sides, fraction };
  const layout = new DecimalLayout(digits);
  return {
    sum: (sum) => layout.sum(sum),
    sides: (sides) => layout.sides(sides),
    fraction: (top, bottom) => {
      const [numerator, denominator] = [BigInt(top), BigInt(bottom)];
      const { rest, places } = splitDenominator(denominator);
      if (!digits && !places) return fraction(numerator, denominator);
      const decimal = decimalText((numerator * rest * 10n ** BigInt(places)) / denominator, places, scientific);
      if (digits) return [decimal, '1'];
      // What is not a power of 2 or 5 stays below the line: 0.132186/7.
      const saving = `${numerator}/${denominator}`.length - decimal.length - (rest > 1n ? `/${rest}`.length : 0);
      const isWorthIt = rest > 1n ? saving >= 0 && places > 1 : saving >= -MOST_EXTRA_DIGITS;
      return isWorthIt ? [decimal, fraction(rest, 1n)[0]] : fraction(numerator, denominator);
    },
  };
}

/** whole/10^places, with a power of 10 where JavaScript would use one. */
function decimalText(whole: bigint, places: number, scientific: Scientific): string {
  const all = `${whole}`;
  const exponent = all.length - 1 - places;
  const pointed = (text: string, before: number): string =>
    `${text.slice(0, before)}.${text.slice(before)}`.replace(/\.?0*$/, '');
  if (whole && (exponent < -6 || exponent > 20)) return scientific(pointed(all, 1), exponent);
  const padded = all.padStart(places + 1, '0');
  return scientific(pointed(padded, padded.length - places), undefined);
}
