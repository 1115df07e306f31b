// The numbers and sets of the read-out, in LaTeX.
import { roundToDigits } from '../../algebra/decimal';
import type { Rational } from '../../algebra/rational';
import { Real } from '../../algebra/real';
import type { Dimension } from '../../convex/bivariate/piece';
import type { Extended, PointSet } from '../../convex/function/result';
import { isNowhere, type Condition } from '../../geometry/condition';
import type { RealPoint } from '../../geometry/point';
import { formatDecimal, formatNumber, formatSet, Printer } from '../../render';
import { intervalsOf, onlyPointOf } from '../../geometry/simple-sets';

// A read-out changes many times a second, so it is exact where that is short, and otherwise says ≈.
// With `digits`, every value is rounded to so many. The point itself never is.
// These are lengths of LaTeX.
const SHORT_NUMBER = 22;
const MOST_DECIMALS = 6n;

/** A point as a function's arguments: (0.35, 1), or (0.35). A long irrational coordinate ends in dots. */
export function argumentsText({ x, y }: RealPoint, dimension: Dimension): string {
  const text = (value: Real): string =>
    value.asRational() || isShort(value) ? exactText(value) : `${roundedText(value)}\\ldots`;
  return `(${[x, y].slice(0, dimension).map(text).join(', ')})`;
}

/** With its relation: "= 0.25", "= \frac{1}{3}" or "\approx 0.70711". */
export function valueText(value: Extended, digits?: number): string {
  if (typeof value === 'string') return `= ${formatNumber(value, 'latex')}`;
  return isKept(value, digits) ? `= ${exactText(value)}` : `\\approx ${roundedText(value, digits)}`;
}

/** With its relation. Without `digits`, only a set of single points is ever rounded. */
export function setText(set: PointSet, variables: readonly string[], digits?: number): string {
  const { where, dimension } = set;
  const parts = where.kind === 'any' ? where.operands : [where];
  const points = parts.map(dimension === 1 ? onlyNumberOf : onlyPointOf);
  if (isNowhere(where) || !points.every((point) => point !== undefined)) {
    const relation = digits && !isNowhere(where) ? '\\approx' : '=';
    return `${relation} ${formatSet(set, Printer.inline(variables, 'latex', [], { digits }))}`;
  }
  const isExact = points.every(({ x, y }) => isKept(x, digits) && isKept(y, digits));
  const text = (value: Real): string => (isExact ? exactText(value) : roundedText(value, digits));
  const listed = points.map(({ x, y }) => (dimension === 1 ? text(x) : `(${text(x)}, ${text(y)})`));
  return `${isExact ? '=' : '\\approx'} \\{${listed.join(', ')}\\}`;
}

function onlyNumberOf(condition: Condition): RealPoint | undefined {
  const { low, high } = intervalsOf([condition])?.at(0) ?? {};
  return low && high && low.equals(high) ? { x: low, y: Real.ZERO } : undefined;
}

function exactText(value: Real): string {
  const rational = value.asRational();
  if (rational && isShortDecimal(rational)) return formatDecimal(rational.toNumber(), 'latex', 15);
  return formatNumber(value, 'latex');
}

function roundedText(value: Real, digits?: number): string {
  return digits ? formatNumber(value, 'latex', { digits }) : formatDecimal(value.toNumber(), 'latex', 5);
}

function isKept(value: Real, digits: number | undefined): boolean {
  return isShort(value) && (!digits || Real.of(roundToDigits(value, digits)).equals(value));
}

function isShort(value: Real): boolean {
  const rational = value.asRational();
  if (rational) return isShortDecimal(rational) || rational.denominator < 100n;
  return value.describe().kind === 'surd' && exactText(value).length <= SHORT_NUMBER;
}

/** With few enough digits for a float to hold them all. */
function isShortDecimal({ numerator, denominator }: Rational): boolean {
  const bound = denominator * 10n ** (15n - MOST_DECIMALS);
  return 10n ** MOST_DECIMALS % denominator === 0n && -bound < numerator && numerator < bound;
}
