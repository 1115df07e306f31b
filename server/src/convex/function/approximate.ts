// Formulas and tables in floats, for drawing.
import type { RealPolynomial } from '../../algebra/real-polynomial';
import type { Expression } from './expression';
import type { Region, Table } from './result';
import { substitute } from './substitute';
import { approximatePoint } from '../../geometry/point';
import type { Viewport } from '../../numeric/shape';
import { evaluate } from '../../numeric/bivariate';
import { localise } from '../../numeric/localise';
import { approximatelyHolds, ROUNDING, valueNear } from '../../numeric/conditions';
import { infimum } from '../../numeric/univariate';
import { windowOf } from '../../numeric/viewport';

/** Relatively, and far more than `ROUNDING`. */
const CLEARLY_APART = 1e-9;

type Compiled = (x: number, y: number, parameter: number) => number;

/** The value of a table in floats: ±Infinity off its regions, and NaN on a patch that has no formula. */
export function approximateValue(table: Table, x: number, y: number): number {
  for (const { point, value } of table.limits) {
    const limit = approximatePoint(point);
    const isHere = Math.abs(limit.x - x) <= ROUNDING * Math.abs(x) && Math.abs(limit.y - y) <= ROUNDING * Math.abs(y);
    if (isHere) return value.toNumber();
  }
  const regions = table.regions.filter((region) => approximatelyContains(region, x, y));
  const values = regions.map((region) => approximateRegionValue(region, x, y)).filter(Number.isFinite);
  if (values.length) return Math.min(...values);
  if (regions.some(({ formula }) => !formula)) return NaN;
  return table.elsewhere === 'inf' ? Infinity : -Infinity;
}

/** A row of a long table is first asked for its ends, which rule out most points at no cost. */
export function approximatelyContains(region: Region, x: number, y: number): boolean {
  const { between } = region;
  const slack = CLEARLY_APART * Math.abs(x);
  if (between && (x + slack < between.low.toNumber() || x - slack > between.high.toNumber())) return false;
  return approximatelyHolds(region.where, x, y);
}

function approximateRegionValue({ formula }: Region, x: number, y: number): number {
  if (!formula) return NaN;
  const constant = (polynomial: RealPolynomial): Compiled => {
    const { value, scale } = valueNear(polynomial, x, y, ROUNDING);
    return () => value * scale;
  };
  return compile(formula, constant)(0, 0, NaN);
}

/** A formula as a function of the pixels of a viewport. */
export function formulaIn(formula: Expression, viewport: Viewport): (x: number, y: number) => number {
  const window = windowOf(viewport);
  const compiled = compile(formula, (polynomial) => {
    const { coefficients, scale } = localise(polynomial, window);
    return (x, y) => scale * evaluate(coefficients, x, y);
  });
  return (x, y) => compiled((2 * x) / viewport.width - 1, 1 - (2 * y) / viewport.height, NaN);
}

function compile(expression: Expression, leaf: (polynomial: RealPolynomial) => Compiled): Compiled {
  const part = (operand: Expression): Compiled => compile(operand, leaf);
  const unary = (operand: Expression, apply: (value: number) => number): Compiled => {
    const inner = part(operand);
    return (x, y, t) => apply(inner(x, y, t));
  };
  const folded = (operands: readonly Expression[], apply: (a: number, b: number) => number): Compiled =>
    operands.map(part).reduce((first, second) => (x, y, t) => apply(first(x, y, t), second(x, y, t)));
  switch (expression.kind) {
    case 'polynomial':
      return leaf(expression.polynomial);
    case 'bound':
      return (_x, _y, t) => t;
    case 'composition': {
      const [u, v] = expression.operands;
      return part(substitute(expression.outer, { x: u, y: v }));
    }
    case 'sum':
      return folded(expression.operands, (a, b) => a + b);
    case 'product':
      return folded(expression.operands, (a, b) => a * b);
    case 'min':
    case 'max':
      return folded(expression.operands, Math[expression.kind]);
    case 'quotient':
      return folded([expression.numerator, expression.denominator], (a, b) => a / b);
    case 'square':
      return unary(expression.operand, (value) => value * value);
    case 'power':
      return unary(expression.operand, (value) => value ** expression.exponent);
    case 'abs':
    case 'sign':
      return unary(expression.operand, Math[expression.kind]);
    case 'symbol':
      throw new Error(`The symbol ${expression.name} has no value to draw`);
    case 'negation':
      return unary(expression.operand, (value) => -value);
    case 'sqrt':
      // On a border, rounding can take the radicand just below 0.
      return unary(expression.operand, (value) => Math.sqrt(Math.max(0, value)));
    case 'minimise': {
      const [low, high, body] = [expression.low, expression.high, expression.body].map(part);
      return (x, y, t) => infimum((parameter) => body(x, y, parameter), low(x, y, t), high(x, y, t));
    }
  }
}
