// The `short` key of a function's JSON: rows in the result notation that define the same function as its pieces.
import { MOST_REGIONS, plainRows } from '../convex/forms';
import type { SeparableSum, ShortRow } from '../convex/forms/short-form';
import { Y } from '../convex/function/expression';
import { substitute, substituteIn } from '../convex/function/substitute';
import type { FunctionResult } from '../language/result';
import type { ShortJson } from './json-types';
import type { Printer } from './notation';
import { measureRows, shortestForm } from './notation/short';

/** Undefined where the pieces are as short as anything. */
export function shortJson(result: FunctionResult, printer: Printer): ShortJson[] | undefined {
  const form = shortestForm(result.function);
  if (form?.sum?.domain) return [{ formula: sumText(form.sum, printer), where: printer.condition(form.sum.domain) }];
  return (form?.rows ?? simplerRows(result))?.map(({ formula, where }) => ({
    formula: printer.expression(formula),
    where: printer.condition(where),
  }));
}

/** The rows as the text gives them, where a double cone or a reduced formula makes them shorter than the pieces. */
function simplerRows({ function: f }: FunctionResult): ShortRow[] | undefined {
  const table = f.table();
  if (table.regions.length > MOST_REGIONS) return undefined;
  const rows = plainRows(table);
  const pieces = table.regions.flatMap(({ formula, where }) => (formula ? [{ formula, where }] : []));
  const differs = rows?.some(({ formula, where }, k) => formula !== pieces[k].formula || where !== pieces[k].where);
  return rows && differs && measureRows(rows) < measureRows(pieces) ? rows : undefined;
}

/** (a if c else b) + (…) */
function sumText({ summands }: SeparableSum, printer: Printer): string {
  const texts = summands.map(({ rows }, k) => {
    const substitution = k ? { x: Y } : {};
    const cases = rows.map(({ formula, where }, n) => {
      const text = printer.expression(substitute(formula, substitution));
      return n < rows.length - 1 ? `${text} if ${printer.condition(substituteIn(where, substitution))}` : text;
    });
    return `(${cases.join(' else ')})`;
  });
  return texts.join(' + ');
}
