import type { Extended, PointSet } from '../../convex/function/result';
import { isNowhere } from '../../geometry/condition';
import type { FunctionResult, Result } from '../../language';
import { formatDecimal, formatNumber, formatTitle, formatValue, Printer, TableView } from '../../render';
import { setPicture } from '../../render/plot';
import type { Block } from '../markup';
import { counted, shortened } from '../text';
import { brief, briefSet, constantBlocks, omitted } from './brief';

const LONGEST_LINE = 80;
const LONGEST_EXACT = 50;
const MOST_ROWS = 10;
const MOST_INLINE_ROWS = 4;

/** To stand after a `show` line, in at most `longest` characters. */
export function resultLine(result: Result, longest = LONGEST_LINE): string {
  if (result.kind === 'number') return numberLine(result.value, longest);
  if (result.kind === 'function') return functionLine(result, longest);
  return shortened(`= ${briefSet(result.set, Printer.inline(result.variables, 'unicode'))}`, longest);
}

export function resultBlocks(result: Result, hasPictures: boolean): Block[] {
  if (result.kind === 'number') return [{ kind: 'text', text: equalsNumber(result.value) }];
  if (result.kind === 'function') return tableBlocks(result);
  const printer = Printer.naming(result.variables, 'unicode');
  return [
    { kind: 'text', text: briefSet(result.set, printer) },
    ...constantBlocks(printer),
    ...(hasPictures ? pictureBlocks(result.set, result.variables) : []),
  ];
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
export function tableBlocks(result: FunctionResult): Block[] {
  const view = new TableView(result, 'unicode');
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

function functionLine(result: FunctionResult, longest: number): string {
  const view = new TableView(result, 'unicode');
  if (!view.length) return `= ${view.elsewhere} everywhere`;
  const count = `, in ${counted(view.length, 'region')}`;
  const summary = shortened(`= ${formatTitle(result.derivation, 'unicode')}`, longest - count.length) + count;
  if (view.length > MOST_INLINE_ROWS) return summary;
  const isTotal = view.length === 1 && !view.elsewhere;
  const cases = firstRows(view, MOST_INLINE_ROWS).map((row) => (isTotal ? row[0] : row.join(' if ')));
  const line = `= ${cases.join(';  ')}`;
  return line.length <= longest && !view.constants.length ? line : summary;
}

function firstRows(view: TableView, most: number): [formula: string, where: string][] {
  return Array.from({ length: Math.min(view.length, most) }, (_, index) => {
    const { formula, where } = view.row(index);
    return [formula ?? TableView.NO_CLOSED_FORM, where];
  });
}
