import type { Subdifferential } from '../convex/function/result';
import type { FunctionResult, MapResult, Result, SetResult } from '../language/result';
import {
  formatCaveat,
  formatSet,
  formatValue,
  MapView,
  Printer,
  TableView,
  type NamedConstant,
  type Row,
} from './notation';

/** Longer cells stick out of their column, so that one of them does not push all the rows apart. */
const WIDEST_FORMULA = 48;
const WIDEST_CONDITION = 64;

export function resultText(result: Result): string {
  if (result.kind === 'number') return formatValue(result.value, 'unicode');
  if (result.kind === 'map') return mapLines(result).join('\n');
  return (result.kind === 'set' ? setLines(result) : functionLines(result)).join('\n');
}

function setLines({ set, variables }: SetResult): string[] {
  const printer = Printer.naming(variables, 'unicode');
  const { caveat }: Subdifferential = set;
  return [formatSet(set, printer), ...definitionLines(printer.constants), ...(caveat ? [formatCaveat(caveat)] : [])];
}

function mapLines(result: MapResult): string[] {
  const view = new MapView(result, 'unicode');
  return [...tableLines(view, view.rows()), ...definitionLines(view.constants), ...view.notes];
}

function functionLines(result: FunctionResult): string[] {
  const view = new TableView(result, 'unicode');
  const rows = view.rows();
  const limits = view.limits().map((limit, k) => `${k ? '    ' : 'with'} ${limit}`);
  const notes = [...limits, ...(view.mayOverlap ? [TableView.OVERLAP_NOTE] : []), ...definitionLines(view.constants)];
  return [...tableLines(view, rows), ...(rows.length ? notes : [])];
}

function tableLines({ heading, elsewhere }: TableView | MapView, rows: readonly Row[]): string[] {
  if (!rows.length) return [`${heading} = ${elsewhere} everywhere`];
  if (rows.length === 1 && !elsewhere && rows[0].formula) return [`${heading} = ${rows[0].formula}`];
  const cells = rows.map(({ formula, where, sites }) => [
    formula ?? `(${TableView.NO_CLOSED_FORM})`,
    `if ${where}`,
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

function definitionLines(constants: readonly NamedConstant[]): string[] {
  return constants.map(({ definition }, k) => `${k ? '     ' : 'where'} ${definition}`);
}
