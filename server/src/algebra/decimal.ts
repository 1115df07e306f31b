// Decimal digits of exact numbers: which fractions terminate, and rounding in a stated direction.
import { abs } from './integer';
import { Rational } from './rational';
import { Real } from './real';

const TEN = Rational.of(10);

/** The least k for which 10^k makes the number whole; undefined where its decimal does not end. */
export function decimalPlaces({ denominator }: Rational): number | undefined {
  const { rest, places } = splitDenominator(denominator);
  return rest === 1n ? places : undefined;
}

/** All the digits of a number whose decimal ends, such as -0.0625. */
export function plainDecimal(value: Rational): string | undefined {
  const places = decimalPlaces(value);
  if (!places) return places === 0 ? value.key : undefined;
  const digits = value
    .abs()
    .mul(TEN.pow(places))
    .key.padStart(places + 1, '0');
  return `${value.sign() < 0 ? '-' : ''}${digits.slice(0, -places)}.${digits.slice(-places)}`;
}

/** The denominator is `rest`, which is coprime to 10, times a divisor of 10^places. */
export function splitDenominator(denominator: bigint): { rest: bigint; places: number } {
  let rest = denominator;
  const [twos, fives] = [2n, 5n].map((prime) => {
    let count = 0;
    for (; rest % prime === 0n; count++) rest /= prime;
    return count;
  });
  return { rest, places: Math.max(twos, fives) };
}

/** The k with 10^k ≤ |value| < 10^(k + 1), for a number other than 0. */
export function decimalExponent(value: Rational): number {
  const guess = `${abs(value.numerator)}`.length - `${value.denominator}`.length;
  return value.abs().compare(TEN.pow(guess)) < 0 ? guess - 1 : guess;
}

/** To so many significant digits. `nearest` takes a half away from 0; `down` and `up` go towards −∞ and +∞. */
export function roundToDigits(value: Real, digits: number, direction: 'nearest' | 'down' | 'up' = 'nearest'): Rational {
  const sign = value.sign();
  if (!sign) return Rational.ZERO;
  if (sign < 0)
    return roundToDigits(
      value.neg(),
      digits,
      ({ nearest: 'nearest', down: 'up', up: 'down' } as const)[direction],
    ).neg();
  // Both ends of a narrow bracket round alike, unless the number is itself a step or halfway between two.
  for (let bits = 64 + 4 * digits; ; bits *= 2) {
    const ends = value.bracket(bits);
    if (ends[0].sign() <= 0) continue;
    const [low, high] = ends.map((end) => roundPositive(end, digits, direction));
    if (low.equals(high)) return low;
    const step = { nearest: low.add(high).mul(Rational.HALF), down: high, up: low }[direction];
    if (value.equals(Real.of(step))) return roundPositive(step, digits, direction);
  }
}

function roundPositive(value: Rational, digits: number, direction: 'nearest' | 'down' | 'up'): Rational {
  const unit = TEN.pow(decimalExponent(value) - digits + 1);
  const steps = value.div(unit);
  const whole =
    direction === 'up' ? -steps.neg().floor() : (direction === 'down' ? steps : steps.add(Rational.HALF)).floor();
  return Rational.of(whole).mul(unit);
}
