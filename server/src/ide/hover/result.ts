import type { Caveat, Extended, PointSet, Subdifferential } from '../../convex/function/result';
import { isNowhere } from '../../geometry/condition';
import type { FunctionResult, MapResult, Result } from '../../language';
import {
  formatCaveat,
  formatDecimal,
  formatNumber,
  formatTitle,
  formatValue,
  MapView,
  Printer,
  TableView,
} from '../../render';
import { setPicture } from '../../render/plot';
import type { Block } from '../markup';
import { counted, shortened } from '../text';
import { brief, briefSet, constantBlocks, omitted } from './brief';

const LONGEST_LINE = 80;
const LONGEST_EXACT = 50;
const MOST_ROWS = 10;
const MOST_INLINE_ROWS = 4;

const HINTS: Record<Caveat, string> = {
  outside: 'off the domain, for clarke too',
  steep: 'the slope is infinite',
  above: 'above its envelope: try clarke',
  smaller: 'not convex: try clarke',
  concave: 'concave: try overestimator',
};

/** To stand after a `show` line, in at most `longest` characters. */
export function resultLine(result: Result, longest = LONGEST_LINE): string {
  if (result.kind === 'number') return numberLine(result.value, longest);
  if (result.kind === 'function') return functionLine(result, longest);
  if (result.kind === 'map') return withCaveat(functionLine(result, longest), result.map.table(), longest);
  return withCaveat(`= ${briefSet(result.set, Printer.inline(result.variables, 'unicode'))}`, result.set, longest);
}

/** The hint is kept whole, and the result gives way to it. */
function withCaveat(line: string, { caveat }: Partial<Subdifferential>, longest: number): string {
  const hint = caveat ? `  (${HINTS[caveat]})` : '';
  return shortened(line, longest - hint.length) + hint;
}

export function resultBlocks(result: Result, hasPictures: boolean): Block[] {
  if (result.kind === 'number') return [{ kind: 'text', text: equalsNumber(result.value) }];
  if (result.kind === 'function') return tableBlocks(result);
  if (result.kind === 'map') return [...tableBlocks(result), ...noteBlocks(new MapView(result, 'unicode').notes)];
  const printer = Printer.naming(result.variables, 'unicode');
  const { caveat }: Subdifferential = result.set;
  return [
    { kind: 'text', text: briefSet(result.set, printer) },
    ...constantBlocks(printer),
    ...noteBlocks(caveat ? [formatCaveat(caveat)] : []),
    ...(hasPictures ? pictureBlocks(result.set, result.variables) : []),
  ];
}

function noteBlocks(notes: readonly string[]): Block[] {
  return notes.map((text) => ({ kind: 'text', text }));
}

function viewOf(result: FunctionResult | MapResult): TableView | MapView {
  return result.kind === 'map' ? new MapView(result, 'unicode') : new TableView(result, 'unicode');
}

export function pictureBlocks(set: PointSet, variables: readonly string[]): Block[] {
  if (isNowhere(set.where)) return [];
  return [{ kind: 'picture', svg: setPicture(set, variables), description: 'A picture of the set' }];
}

/** "= 3/2", "= 1181 − 112√111 ≈ 1.00678", or the decimal alone where the exact form is too long. */
export function equalsNumber(value: Extended, longest = 200): string {
  const exact = formatNumber(value, 'unicode');
  if (typeof value === 'string' || /^−?\d{1,2}\/\d{1,2}$/.test(exact)) return `= ${exact}`;
  if (exact.length <= longest) return `= ${formatValue(value, 'unicode')}`;
  const approximate = value.toNumber();
  const isInRange = approximate && Number.isFinite(approximate);
  return isInRange ? `≈ ${formatDecimal(approximate, 'unicode')}` : `= ${shortened(exact, longest)}`;
}

/** A function's formulas and where they hold. */
export function tableBlocks(result: FunctionResult | MapResult): Block[] {
  const view = viewOf(result);
  if (!view.length) return [{ kind: 'heading', text: `${view.heading} = ${view.elsewhere} everywhere` }];
  const rows = firstRows(view, MOST_ROWS).map(([formula, where]) => [brief(formula), brief(where)]);
  if (view.length === 1 && !view.elsewhere) {
    return [{ kind: 'heading', text: `${view.heading} = ${rows[0][0]}` }, ...constantBlocks(view)];
  }
  if (view.elsewhere) rows.push([view.elsewhere, 'elsewhere']);
  return [
    { kind: 'table', head: [view.heading, 'where'], rows },
    ...omitted(view.length - MOST_ROWS, 'region'),
    ...constantBlocks(view),
  ];
}

/** Where both do not fit, the exact form gives way to the decimal. */
function numberLine(value: Extended, longest: number): string {
  const line = equalsNumber(value, LONGEST_EXACT);
  return line.length <= longest ? line : equalsNumber(value, Math.floor(longest / 2));
}

function functionLine(result: FunctionResult | MapResult, longest: number): string {
  const view = viewOf(result);
  if (!view.length) return `= ${view.elsewhere} everywhere`;
  const count = `, in ${counted(view.length, 'region')}`;
  const summary = shortened(`= ${formatTitle(result.derivation, 'unicode')}`, longest - count.length) + count;
  if (view.length > MOST_INLINE_ROWS) return summary;
  const isTotal = view.length === 1 && !view.elsewhere;
  const cases = firstRows(view, MOST_INLINE_ROWS).map((row) => (isTotal ? row[0] : row.join(' if ')));
  const line = `= ${cases.join(';  ')}`;
  return line.length <= longest && !view.constants.length ? line : summary;
}

function firstRows(view: TableView | MapView, most: number): [formula: string, where: string][] {
  return Array.from({ length: Math.min(view.length, most) }, (_, index) => {
    const { formula, where } = view.row(index);
    return [formula ?? TableView.NO_CLOSED_FORM, where];
  });
}
