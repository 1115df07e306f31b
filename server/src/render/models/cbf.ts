// A conic model in the Conic Benchmark Format, as MOSEK's manual specifies it: ASCII lines of at most 509 bytes, comments
// only between items, the structure before the data, and no coordinate twice. Version 1 has all that is needed.
import { decimalExponent, plainDecimal, roundToDigits } from '../../algebra/decimal';
import { gcd } from '../../algebra/integer';
import { Rational } from '../../algebra/rational';
import { Real } from '../../algebra/real';
import { conicModel } from '../../convex/conic';
import { formOf, isNonnegative, minus, ROLES, scaled } from '../../convex/conic/model';
import type { ConicModel, Linear, Variable } from '../../convex/conic/model';
import type { FunctionResult } from '../../language/result';
import { identifier } from '../code/formulas';
import { formatTitle } from '../notation';
import { columnsOf } from './columns';

/** As many as tell doubles apart. */
const DIGITS = 17;
/** A larger factor would cost a solver more accuracy than rounding does. */
const GREATEST_FACTOR = 1_000_000n;

export function cbfModel(result: FunctionResult): string {
  const model = withBound(conicModel(result.function));
  const columns = columnsOf(model);
  const linear = { 'L=': model.equations, 'L+': model.inequalities };
  const groups = [
    ...Object.entries(linear).map(([cone, forms]) => ({ cone, rows: forms.flatMap((form) => exactly([form])) })),
    // The format's rotated cone is 2pq ≥ z².
    ...model.cones.map(({ root, first, second }) => ({
      cone: 'QR',
      rows: exactly([first, scaled(second, Rational.HALF), root]),
    })),
  ].filter(({ rows }) => rows.length);
  const rows = groups.flatMap((group) => group.rows);
  const roles = ROLES.filter((role) => model.variables[role].length);
  const matrix = rows.flatMap(({ terms }, i) => [...terms].map(([name, c]) => `${i} ${columns.get(name)} ${text(c)}`));
  const constants = rows.flatMap(({ constant }, i) => (constant.isZero() ? [] : `${i} ${text(constant)}`));
  const rounded = rows.flatMap(numbersOf).filter((number) => !isWrittenExactly(number)).length;
  const { length } = result.variables;
  const title = formatTitle(result.derivation, 'ascii').slice(0, 400);
  return [
    [
      `# The exact ${model.isConcave ? 'hypograph' : 'epigraph'} of ${title}.`,
      ...result.variables.map((name, k) => `# Variable ${k} is ${identifier(name)}.`),
      `# Variable ${length} is at ${model.isConcave ? 'most' : 'least'} the function's value, and is the objective.`,
      rounded ? `# Numbers rounded to ${DIGITS} significant digits: ${rounded}.` : '# All numbers are exact.',
    ],
    ['VER', 1],
    ['OBJSENSE', model.isConcave ? 'MAX' : 'MIN'],
    [
      'VAR',
      `${columns.size} ${roles.length}`,
      ...roles.map((role) => `${isNonnegative(role) ? 'L+' : 'F'} ${model.variables[role].length}`),
    ],
    ['CON', `${rows.length} ${groups.length}`, ...groups.map((group) => `${group.cone} ${group.rows.length}`)],
    ['OBJACOORD', 1, `${length} 1`],
    ['ACOORD', matrix.length, ...matrix],
    ...(constants.length ? [['BCOORD', constants.length, ...constants]] : []),
  ]
    .map((item) => item.join('\n'))
    .join('\n\n');
}

/** The same model, with the first `bound` as its value. */
function withBound(model: ConicModel): ConicModel {
  const { value, variables, isConcave } = model;
  if (value.terms.size === 1 && value.constant.isZero() && value.terms.has(variables.bound[0])) return model;
  const bound: Variable = { role: 'bound', index: variables.bound.length };
  return {
    ...model,
    variables: { ...variables, bound: [bound, ...variables.bound] },
    value: formOf(bound),
    inequalities: [isConcave ? minus(value, formOf(bound)) : minus(formOf(bound), value), ...model.inequalities],
  };
}

/** The format has no fractions, so the rows of one cone are scaled to integers if they need it and the factor is small. */
function exactly(rows: readonly Linear[]): readonly Linear[] {
  const numbers = rows.flatMap(numbersOf);
  if (numbers.every(isWrittenExactly)) return rows;
  let factor = 1n;
  for (const { denominator } of numbers) {
    factor *= denominator / gcd(factor, denominator);
    if (factor > GREATEST_FACTOR) return rows;
  }
  return rows.map((row) => scaled(row, Rational.of(factor)));
}

function numbersOf({ terms, constant }: Linear): Rational[] {
  return [...terms.values(), constant];
}

function isWrittenExactly(value: Rational): boolean {
  return nearest(value).equals(value);
}

function nearest(value: Rational): Rational {
  return value.isInteger() && typeof value.top === 'number' ? value : roundToDigits(Real.of(value), DIGITS);
}

function text(value: Rational): string {
  const rounded = nearest(value);
  const exponent = decimalExponent(rounded);
  if (Math.abs(exponent) < DIGITS) return `${plainDecimal(rounded)}`;
  return `${plainDecimal(rounded.div(Rational.of(10).pow(exponent)))}e${exponent}`;
}
