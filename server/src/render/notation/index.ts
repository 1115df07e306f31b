/**
 * The parts of a result as strings. `variables` are the names as the user wrote them: one or two.
 * LaTeX is for math mode, without delimiters, and suits both KaTeX and LaTeX with amsmath.
 * These functions write every constant in place; a `Printer` gives the long ones short names.
 */
import type { Polynomial } from '../../algebra/polynomial';
import type { Rational } from '../../algebra/rational';
import type { RealPolynomial } from '../../algebra/real-polynomial';
import type { Constraint } from '../../convex/function/constraint';
import { polynomial, type Expression } from '../../convex/function/expression';
import type { Dimension } from '../../convex/bivariate/piece';
import type { Extended } from '../../convex/function/result';
import type { Point, RealPoint } from '../../geometry/point';
import type { Presentation } from '../../language/presentation';
import { formatDecimal, isShortDecimal } from './decimal';
import { Printer } from './printer';
import { STYLES, type Notation } from './style';

export { cutCoefficients } from './cuts';
export { formatWitness, formatWitnessOf, witnessOf } from './witness';
export { caseViews, formatAssumptions, formatValues, type CaseView } from './cases';
export { formatDecimal } from './decimal';
export { formatCaveat, MapView } from './map';
export { formatName } from './names';
export { Printer, type NamedConstant } from './printer';
export { formatSet } from './set';
export { formatSite, formatSites, siteWording } from './sites';
export type { Notation } from './style';
export { formatSupport } from './support';
export { listingOf } from './short';
export { TableView, type Tabulated, type Listing, type Row } from './table';
export { formatTitle } from './title';

const DIGITS = 10;

/** 3/4, 1181 − 112√111, +∞ */
export function formatNumber(value: Extended | Rational, notation: Notation, presentation?: Presentation): string {
  return Printer.inline([], notation, [], presentation).number(value);
}

/** With its decimal value, unless it is whole or infinite: 1/8 = 0.125, 1181 − 112√111 ≈ 1.00677968. For people. */
export function formatValue(value: Extended, notation: Notation, presentation: Presentation = {}): string {
  const exact = formatNumber(value, notation, presentation);
  if (presentation.digits || (presentation.keepsDecimals && !/\/|frac|√|sqrt|root/.test(exact))) return exact;
  if (typeof value === 'string' || value.asRational()?.isInteger()) return exact;
  const approximate = value.toNumber();
  if (!approximate || !Number.isFinite(approximate)) return exact;
  const relation = isShortDecimal(value.asRational(), DIGITS) ? '=' : STYLES[notation].relations.near;
  return `${exact} ${relation} ${formatDecimal(approximate, notation, DIGITS)}`;
}

/** (1, 1/2); in dimension 1, the number x alone. */
export function formatPoint(
  point: Point | RealPoint,
  notation: Notation,
  dimension: Dimension = 2,
  presentation?: Presentation,
): string {
  return Printer.inline([], notation, [], presentation).point(point, dimension);
}

/** y − x + 1 */
export function formatPolynomial(
  p: Polynomial | RealPolynomial,
  variables: readonly string[],
  notation: Notation,
): string {
  return formatExpression(polynomial(p), variables, notation);
}

/** y²/(y − x + 1) */
export function formatExpression(
  expression: Expression,
  variables: readonly string[],
  notation: Notation,
  presentation?: Presentation,
): string {
  return Printer.inline(variables, notation, [], presentation).expression(expression);
}

/** 0 ≤ s₁ + s₂ ≤ 2, s₂ ≥ s₁. The equation of a curve p is the condition `zero(p)`. */
export function formatCondition(
  condition: Constraint,
  variables: readonly string[],
  notation: Notation,
  presentation?: Presentation,
): string {
  return Printer.inline(variables, notation, [], presentation).condition(condition);
}
