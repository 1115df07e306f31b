// A cut's coefficients, and what stands below the rows of a map to cuts.
import { asConstant } from '../../convex/function/expression';
import type { MapTable } from '../../convex/function/map';
import { cutSideOf, type FunctionResult } from '../../language/result';
import type { TabledMap } from './map';
import { Printer } from './printer';

/** Undefined unless the function is a cut. */
export function cutCoefficients(
  result: FunctionResult,
  printer: Printer,
): { slope: string[]; intercept: string } | undefined {
  const formula = cutSideOf(result.derivation) && result.function.table().regions[0].formula;
  if (formula?.kind !== 'polynomial') return undefined;
  const coefficient = (i: number, j: number): string => printer.number(formula.polynomial.coefficient(i, j));
  return { slope: result.variables.map((_, k) => coefficient(1 - k, k)), intercept: coefficient(0, 0) };
}

/** Sentences of plain text. */
export function cutNotes({ variables, outputs, presentation }: TabledMap, { rows, hasTies }: MapTable): string[] {
  const printer = Printer.inline(variables, 'unicode', outputs);
  const names = outputs.map((name) => printer.symbol(name));
  const terms = names.map((name, k) => `${name}${k < variables.length ? `·${printer.variables[k]}` : ''}`);
  const isLoose = presentation?.digits && rows.some(({ value }) => value && !value.every(asConstant));
  return [
    `A row (${names.join(', ')}) is the cut ${terms.join(' + ')}.${hasTies ? ' Where several rows apply, any will do.' : ''}`,
    ...(isLoose ? ['A rounded row with a variable in it may cross the function. A cut at one point stays valid.'] : []),
  ];
}
