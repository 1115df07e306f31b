import type { Subdifferential } from '../convex/function/result';
import type { FunctionResult, Result, SetResult } from '../language/result';
import {
  caseViews,
  cutCoefficients,
  formatCaveat,
  formatSet,
  formatValue,
  formatWitnessOf,
  listingOf,
  MapView,
  Printer,
  TableView,
  type Tabulated,
  type CaseView,
  type Listing,
  type NamedConstant,
  type Row,
} from './notation';
import { roundingNote } from './presented';

/** Longer cells stick out of their column, so that one of them does not push all the rows apart. */
const WIDEST_FORMULA = 48;
const WIDEST_CONDITION = 64;
/** A maximum of many formulas goes on after this many characters on the next line. */
const WIDEST_MAXIMUM = 96;

export function resultText(result: Result): string {
  const lines = resultLines(result);
  const note = roundingNote(result);
  if (!note) return lines.join('\n');
  return lines.length === 1 ? `${lines[0]}   # ${note}` : [...lines, `# ${note}`].join('\n');
}

function resultLines(result: Result): string[] {
  if (result.kind === 'cases') return casesLines(caseViews(result, 'unicode'));
  if (result.kind === 'number')
    return [formatValue(result.value, 'unicode', result.presentation) + formatWitnessOf(result, 'unicode')];
  if (result.kind === 'map') return mapLines(new MapView(result, 'unicode'));
  if (result.kind === 'set') return setLines(result);
  return [...functionLines(listingOf(result, 'unicode')), ...cutLines(result)];
}

/** A formula may have a factor taken out, which hides the numbers that a solver needs. */
function cutLines(result: FunctionResult): string[] {
  const cut = cutCoefficients(result, Printer.inline([], 'unicode', [], result.presentation));
  if (!cut) return [];
  return [`# slope ${cut.slope.length > 1 ? `(${cut.slope.join(', ')})` : cut.slope[0]}, intercept ${cut.intercept}`];
}

/** Numbers and sets are the rows of one table, which is indented. A function or a map has a table for each case. */
function casesLines(cases: readonly CaseView[]): string[] {
  const linesOf = (one: CaseView): string[] => {
    if (one.kind === 'function') return functionLines(one.view);
    if (one.kind === 'map') return mapLines(one.view);
    return one.kind === 'value' ? [one.text, ...one.notes] : [one.text];
  };
  if (cases.length === 1) return linesOf(cases[0]);
  if (cases[0].kind !== 'value')
    return cases.flatMap((one) => [`when ${one.when}:`, ...linesOf(one).map((line) => `  ${line}`)]);
  const texts = cases.map((one) => (one.kind === 'value' ? one.text : '(not settled)'));
  const width = Math.max(...texts.map(({ length }) => (length > WIDEST_FORMULA ? 0 : length)));
  const notes = cases.flatMap((one) =>
    linesOf(one)
      .slice(one.kind === 'value' ? 1 : 0)
      .map((note) => `When ${one.when}: ${note}`),
  );
  return [...texts.map((text, k) => `  ${text.padEnd(width)}   when ${cases[k].when}`), ...notes];
}

function setLines(result: SetResult): string[] {
  const { set } = result;
  const printer = Printer.of(result, 'unicode');
  const { caveat }: Subdifferential = set;
  return [formatSet(set, printer), ...definitionLines(printer.constants), ...(caveat ? [formatCaveat(caveat)] : [])];
}

function mapLines(view: MapView): string[] {
  return [...tableLines(view, view.rows()), ...definitionLines(view.constants), ...view.notes];
}

function functionLines(view: Listing): string[] {
  const rows = view.rows();
  const limits = view.limits().map((limit, k) => `${k ? '    ' : 'with'} ${limit}`);
  const notes = [...limits, ...(view.mayOverlap ? [TableView.OVERLAP_NOTE] : []), ...definitionLines(view.constants)];
  const summands = view.summands.flatMap((summand, k) => {
    const [heading, ...cases] = tableLines(summand, summand.rows());
    return [`${k ? 'and' : 'where'} ${heading}`, ...cases];
  });
  const lines = tableLines(view, rows);
  return [
    ...(view.isShort && rows.length === 1 ? lines.flatMap(wrapped) : lines),
    ...summands,
    ...(rows.length ? notes : []),
  ];
}

function tableLines({ heading, elsewhere }: Tabulated, rows: readonly Row[]): string[] {
  if (!rows.length) return [`${heading} = ${elsewhere} everywhere`];
  if (rows.length === 1 && !elsewhere && rows[0].formula) return [`${heading} = ${rows[0].formula}`];
  const cells = rows.map(({ formula, where, sites }) => [
    formula ?? `(${TableView.NO_CLOSED_FORM})`,
    where === 'everywhere' ? where : `if ${where}`,
    sites,
  ]);
  if (elsewhere) cells.push([elsewhere, 'elsewhere', '']);
  const [first, second] = [WIDEST_FORMULA, WIDEST_CONDITION].map((widest, column) =>
    cells.reduce((width, row) => (row[column].length > widest ? width : Math.max(width, row[column].length)), 0),
  );
  const lines = cells.map(([formula, where, sites]) => {
    const line = `  ${formula.padEnd(first)}   ${where}`;
    return sites ? `${line.padEnd(first + second + 5)}   # ${sites}` : line;
  });
  return [`${heading} =`, ...lines];
}

/** Breaks a long line after the commas between formulas or conditions, and before its "if". */
function wrapped(line: string): string[] {
  const tight = line.length > WIDEST_MAXIMUM ? line.split(/(?<=,) | {3,}(?=if )/) : [line];
  const lines = [tight[0]];
  for (const part of tight.slice(1)) {
    const last = lines[lines.length - 1];
    if (part.startsWith('if ') || last.length + part.length >= WIDEST_MAXIMUM) lines.push(`      ${part}`);
    else lines[lines.length - 1] = `${last} ${part}`;
  }
  return lines;
}

function definitionLines(constants: readonly NamedConstant[]): string[] {
  return constants.map(({ definition }, k) => `${k ? '     ' : 'where'} ${definition}`);
}
