import type { Caveat, Extended, PointSet, Subdifferential } from '../../convex/function/result';
import { isNowhere } from '../../geometry/condition';
import type { CasesResult, Derivation, FunctionResult, MapResult, Result } from '../../language';
import type { Presentation } from '../../language/presentation';
import {
  caseViews,
  formatCaveat,
  formatDecimal,
  formatNumber,
  formatTitle,
  formatValue,
  formatWitnessOf,
  listingOf,
  MapView,
  Printer,
  roundingNote,
  TableView,
  type Tabulated,
  type Listing,
  type Row,
} from '../../render';
import { setPicture } from '../../render/plot';
import type { Block } from '../markup';
import { counted, shortened } from '../text';
import { brief, briefSet, constantBlocks, omitted } from './brief';

const LONGEST_LINE = 80;
const LONGEST_EXACT = 50;
const MOST_ROWS = 10;
const MOST_CASES = 4;

const HINTS: Record<Caveat, string> = {
  outside: 'off the domain, for clarke too',
  steep: 'the slope is infinite',
  above: 'above its envelope: try clarke',
  smaller: 'global slopes only: try clarke',
  concave: 'concave: try overestimator',
  kink: 'not differentiable here',
};

/** To stand after a `show` line, in at most `longest` characters. */
export function resultLine(result: Result, longest = LONGEST_LINE): string {
  const line = exactLine(result, longest);
  return roundingNote(result) ? line.replace(/^=/, '≈') : line;
}

function exactLine(result: Result, longest: number): string {
  if (result.kind === 'cases') return casesLine(result, longest);
  if (result.kind === 'number') {
    const [line, place] = [numberLine(result.value, longest, result.presentation), formatWitnessOf(result, 'unicode')];
    return line.length + place.length <= longest ? line + place : line;
  }
  if (result.kind === 'function') return functionLine(viewOf(result), result.derivation, longest);
  if (result.kind === 'map')
    return withCaveat(functionLine(viewOf(result), result.derivation, longest), result.map.table(), longest);
  return withCaveat(
    `= ${briefSet(result.set, Printer.inline(result.variables, 'unicode', [], result.presentation))}`,
    result.set,
    longest,
  );
}

/** The hint is kept whole, and the result gives way to it. */
function withCaveat(line: string, { caveat }: Partial<Subdifferential>, longest: number): string {
  const hint = caveat ? `  (${HINTS[caveat]})` : '';
  return shortened(line, longest - hint.length) + hint;
}

export function resultBlocks(result: Result, hasPictures: boolean): Block[] {
  const note = roundingNote(result);
  return [...contentBlocks(result, hasPictures), ...noteBlocks(note ? [`Numbers are ${note}.`] : [])];
}

function contentBlocks(result: Result, hasPictures: boolean): Block[] {
  if (result.kind === 'cases') return casesBlocks(result);
  if (result.kind === 'number')
    return [
      {
        kind: 'text',
        text: equalsNumber(result.value, undefined, result.presentation) + formatWitnessOf(result, 'unicode'),
      },
    ];
  if (result.kind === 'function') return tableBlocks(result);
  if (result.kind === 'map') return [...tableBlocks(result), ...noteBlocks(new MapView(result, 'unicode').notes)];
  const printer = Printer.of(result, 'unicode');
  const { caveat }: Subdifferential = result.set;
  return [
    { kind: 'text', text: briefSet(result.set, printer) },
    ...constantBlocks(printer),
    ...noteBlocks(caveat ? [formatCaveat(caveat)] : []),
    ...(hasPictures ? pictureBlocks(result.set, result.variables) : []),
  ];
}

/** The one case as any other result; else all values with their conditions if they fit; else the conditions. */
function casesLine(result: CasesResult, longest: number): string {
  const cases = caseViews(result, 'unicode');
  const [first] = cases;
  if (cases.length === 1 && 'view' in first && result.derivation)
    return functionLine(first.view, result.derivation, longest);
  const values = cases.flatMap((one) =>
    one.kind === 'value' ? `${one.text}${one.when ? ` when ${one.when}` : ''}` : [],
  );
  const line = `= ${values.join(';  ')}`;
  if (values.length === cases.length && (line.length <= longest || cases.length === 1)) return shortened(line, longest);
  return shortened(`= ${counted(cases.length, 'case')}: ${cases.map(({ when }) => when).join(';  ')}`, longest);
}

function casesBlocks(result: CasesResult): Block[] {
  const cases = caseViews(result, 'unicode');
  if (cases.length > 1 && cases[0].kind === 'value') {
    const rows = cases.slice(0, MOST_ROWS).map((one) => [brief('text' in one ? one.text : ''), brief(one.when ?? '')]);
    return [{ kind: 'table', head: ['value', 'when'], rows }, ...omitted(cases.length - MOST_ROWS, 'case')];
  }
  const blocks = cases
    .slice(0, MOST_CASES)
    .flatMap((one): Block[] => [
      ...(one.when ? [{ kind: 'heading', text: `When ${brief(one.when)}:` } as const] : []),
      ...('view' in one
        ? viewBlocks(one.view)
        : noteBlocks([brief(one.kind === 'value' ? `= ${one.text}` : one.text)])),
      ...noteBlocks(one.kind === 'map' ? one.view.notes : one.kind === 'value' ? one.notes : []),
    ]);
  return [...blocks, ...omitted(cases.length - MOST_CASES, 'case')];
}

function noteBlocks(notes: readonly string[]): Block[] {
  return notes.map((text) => ({ kind: 'text', text }));
}

function viewOf(result: FunctionResult | MapResult): Listing | MapView {
  return result.kind === 'map' ? new MapView(result, 'unicode') : listingOf(result, 'unicode');
}

export function pictureBlocks(set: PointSet, variables: readonly string[]): Block[] {
  if (isNowhere(set.where)) return [];
  return [{ kind: 'picture', svg: setPicture(set, variables), description: 'A picture of the set' }];
}

/** "= 3/2", "= 1181 − 112√111 ≈ 1.00678", or the decimal alone where the exact form is too long. */
export function equalsNumber(value: Extended, longest = 200, presentation?: Presentation): string {
  const exact = formatNumber(value, 'unicode', presentation);
  if (typeof value === 'string' || /^−?\d{1,2}\/\d{1,2}$/.test(exact)) return `= ${exact}`;
  if (exact.length <= longest) return `= ${formatValue(value, 'unicode', presentation)}`;
  const approximate = value.toNumber();
  const isInRange = approximate && Number.isFinite(approximate);
  return isInRange ? `≈ ${formatDecimal(approximate, 'unicode')}` : `= ${shortened(exact, longest)}`;
}

/** A function's formulas and where they hold. */
export function tableBlocks(result: FunctionResult | MapResult): Block[] {
  return viewBlocks(viewOf(result));
}

function viewBlocks(view: Listing | MapView): Block[] {
  if (!view.length) return [{ kind: 'heading', text: `${view.heading} = ${view.elsewhere} everywhere` }];
  const rows = Array.from({ length: Math.min(view.length, MOST_ROWS) }, (_, index) => view.row(index));
  return [
    casesBlock(view, rows),
    ...omitted(view.length - MOST_ROWS, 'region'),
    ...summandsOf(view).map((summand) => casesBlock(summand, summand.rows().slice(0, MOST_ROWS))),
    ...constantBlocks(view),
  ];
}

function casesBlock({ heading, elsewhere }: Tabulated, rows: readonly Row[]): Block {
  const cells = rows.map((row) => [brief(formulaOf(row)), brief(row.where)]);
  if (rows.length === 1 && !elsewhere) return { kind: 'heading', text: `${heading} = ${cells[0][0]}` };
  return { kind: 'table', head: [heading, 'where'], rows: elsewhere ? [...cells, [elsewhere, 'elsewhere']] : cells };
}

function summandsOf(view: Listing | MapView): readonly Tabulated[] {
  return 'summands' in view ? view.summands : [];
}

/** Where both do not fit, the exact form gives way to the decimal. */
function numberLine(value: Extended, longest: number, presentation?: Presentation): string {
  const line = equalsNumber(value, LONGEST_EXACT, presentation);
  return line.length <= longest ? line : equalsNumber(value, Math.floor(longest / 2), presentation);
}

/** The whole formula if it fits; else as many of its first rows as fit; else its name. */
function functionLine(view: Listing | MapView, derivation: Derivation, longest: number): string {
  if (!view.length) return `= ${view.elsewhere} everywhere`;
  const fits = (line: string): boolean => line.length <= longest && !view.constants.length;
  const count = `, in ${counted(view.length, 'region')}`;
  let best = shortened(`= ${formatTitle(derivation, 'unicode')}`, longest - count.length) + count;
  if (view.length === 1) {
    const row = view.row(0);
    const formula = `= ${formulaOf(row)}`;
    const summands = summandsOf(view).map((h) => `, ${h.heading} = ${h.rows().map(caseOf).join(';  ')}`);
    if (summands.length) return shortened(formula + summands.join(''), longest);
    const lines = view.elsewhere ? [`= ${caseOf(row)}`, `${formula} if …`] : [formula];
    return lines.find(fits) ?? (row.formula && !view.constants.length ? shortened(formula, longest) : best);
  }
  const cases: string[] = [];
  while (cases.length < view.length && fits(`= ${cases.join(';  ')}`)) {
    cases.push(caseOf(view.row(cases.length)));
    const rest = view.length - cases.length;
    const line = `= ${cases.join(';  ')}${rest ? `;  … ${counted(rest, 'more row')}` : ''}`;
    if (fits(line)) best = line;
  }
  return best;
}

function formulaOf({ formula }: Row): string {
  return formula ?? TableView.NO_CLOSED_FORM;
}

function caseOf(row: Row): string {
  return `${formulaOf(row)} if ${row.where}`;
}
