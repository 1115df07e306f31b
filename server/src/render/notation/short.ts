// A function's short form as strings. The forms come from convex/forms; this file measures them and writes the best.
import { cached } from '../../algebra/lazy';
import { shortFormOf } from '../../convex/forms';
import type { Measure, SeparableSum, ShortForm, ShortRow } from '../../convex/forms/short-form';
import type { ExactFunction } from '../../convex/function/exact-function';
import type { FunctionResult } from '../../language/result';
import { formatName, freshLetter } from './names';
import { Printer, type NamedConstant } from './printer';
import { regionClauses } from './set';
import type { Notation } from './style';
import { TableView, type Tabulated, type Listing, type Row } from './table';
import { formatTitle } from './title';

/** What a row costs a reader, in characters, before anything is in it. */
const ROW_LENGTH = 12;

/** In the result notation with exact numbers, so that every format and every rounding shows the same form. */
export const measureRows: Measure = (rows) => {
  const printer = Printer.inline(['x', 'y'], 'ascii');
  const length = ({ formula, where }: ShortRow): number =>
    (printer.expression(formula) + printer.condition(where))
      .replace(/\(1 if (.+?) > 0 else -1 if .+? < 0 else 0\)/g, 'sign($1)')
      .replaceAll('abs(', '|')
      .replaceAll(' ', '').length;
  return rows.reduce((total, row) => total + ROW_LENGTH + length(row), 0);
};

const known = cached((f: ExactFunction) => ({ form: shortFormOf(f, measureRows) }));

export function shortestForm(f: ExactFunction): ShortForm | undefined {
  return known(f).form;
}

/** The short form, unless there is none or the rows by region are asked for. */
export function listingOf(result: FunctionResult, notation: Notation): Listing {
  const table = new TableView(result, notation);
  const form = result.presentation?.rows ? undefined : shortestForm(result.function);
  return form ? new ShortView(result, form, table) : table;
}

class ShortView implements Listing {
  readonly isShort = true;
  readonly heading: string;
  readonly elsewhere: string | undefined;
  readonly summands: readonly Tabulated[];
  private readonly written: readonly Row[];

  constructor(
    result: FunctionResult,
    { rows, sum }: ShortForm,
    private readonly table: TableView,
  ) {
    this.heading = table.heading;
    this.elsewhere = sum ? undefined : table.elsewhere;
    const separated = sum && sumOf(result, sum, table.printer, table.elsewhere);
    this.summands = separated?.summands ?? [];
    this.written = separated ? [separated.row] : rows.map((row) => rowOf(row, table.printer));
  }

  get length(): number {
    return this.written.length;
  }

  get mayOverlap(): boolean {
    return (this.length > 1 || this.summands.length > 0) && this.table.mayOverlap;
  }

  get constants(): readonly NamedConstant[] {
    return this.table.constants;
  }

  row(index: number): Row {
    return this.written[index];
  }

  rows(): readonly Row[] {
    return this.written;
  }

  limits(): string[] {
    return this.table.limits();
  }
}

export function rowOf({ formula, where }: ShortRow, printer: Printer): Row {
  const [text, clauses] = [printer.expression(formula), regionClauses(where, printer)];
  return { formula: text, where: clauses.join(' '), clauses, sites: '', constants: printer.takeRecentConstants() };
}

/** h(x) + h(y) with the rows of h(t), or h₁(x) + h₂(y) with the rows of both. */
export function sumOf(
  result: Pick<FunctionResult, 'derivation' | 'variables' | 'presentation'> & {
    readonly parameters?: readonly string[];
  },
  { summands }: SeparableSum,
  { notation, variables }: Printer,
  elsewhere: string | undefined,
): { row: Row; summands: Tabulated[] } {
  const { parameters = [] } = result;
  const taken = [...result.variables, ...parameters, ...(formatTitle(result.derivation, 'ascii').match(/\w+/g) ?? [])];
  const isShared = summands[0] === summands[1];
  const letter = freshLetter('hgkqw', taken);
  const names = [1, 2].map((k) => formatName(isShared ? letter : `${letter}${k}`, notation));
  const formula = names.map((name, k) => `${name}(${variables[k]})`).join(' + ');
  return {
    row: { formula, where: '', clauses: [], sites: '', constants: [] },
    summands: [...new Set(summands)].map(({ rows, isTotal }, k) => {
      const variable = isShared ? freshLetter('tuvz', taken) : result.variables[k];
      const printer = Printer.of({ ...result, variables: [variable] }, notation, parameters);
      const written = rows.map((row) => rowOf(row, printer));
      const heading = `${names[k]}(${printer.variables[0]})`;
      return { heading, elsewhere: isTotal ? undefined : elsewhere, rows: () => written };
    }),
  };
}
