/** Results as displays that need only amsmath. */
import type { CasesResult, Result } from '../language/result';
import { widthOf, wrapped } from './latex-lines';
import {
  caseViews,
  formatAssumptions,
  formatSet,
  formatValue,
  formatWitnessOf,
  listingOf,
  MapView,
  Printer,
  TableView,
  type Tabulated,
  type Listing,
  type Row,
} from './notation';
import { roundingNote } from './presented';

/** In characters, roughly: what fits on a line of an article, and the lines that fit on its page. */
const LINE_WIDTH = 88;
const PAGE_HEIGHT = 26;

export function resultLatex(result: Result): string {
  const note = roundingNote(result);
  return displays(result) + (note ? `\n(Numbers are ${note}.)` : '');
}

function displays(result: Result): string {
  if (result.kind === 'cases') return casesLatex(result);
  if (result.kind === 'number')
    return display(formatValue(result.value, 'latex', result.presentation) + formatWitnessOf(result, 'latex'));
  if (result.kind === 'function') return functionLatex(listingOf(result, 'latex'));
  if (result.kind === 'map') return mapLatex(new MapView(result, 'latex'));
  const printer = Printer.of(result, 'latex');
  const set = formatSet(result.set, printer);
  const notes = (): string[] => definitions(printer.constants.map(({ definition }) => definition));
  if (widthOf(set) <= LINE_WIDTH) return [display(set), ...notes()].join('\n');
  const lines = wrapped(printer.clauses(result.set.where), LINE_WIDTH - 14);
  const variables = printer.dimension === 1 ? printer.variables[0] : `(${printer.variables.join(', ')})`;
  return [display(`\\left\\{ ${variables} : \\; ${aligned(lines)} \\right\\}`), ...notes()].join('\n');
}

/** The assumptions, and then a sentence and a display for each case. */
function casesLatex(result: CasesResult): string {
  const assumptions = formatAssumptions(result, 'latex');
  const parts = caseViews(result, 'latex').flatMap((one) => {
    const opening = one.when ? [`If ${one.clauses.map((clause) => `$${clause}$`).join(' ')}:`] : [];
    if (one.kind === 'unsettled') return [...opening, one.text, ''];
    if (one.kind === 'value') return [...opening, display(one.text), ...one.notes];
    return [...opening, one.kind === 'map' ? mapLatex(one.view) : functionLatex(one.view)];
  });
  return [...(assumptions ? [`Let $${assumptions}$.`] : []), ...parts].join('\n');
}

function functionLatex(view: Listing): string {
  const body = tableLatex(view, view.rows());
  const limits = view.limits();
  return [
    body,
    ...view.summands.map((summand, k) => `${k ? 'and' : 'where'}\n${tableLatex(summand, summand.rows())}`),
    ...definitions([...limits, ...view.constants.map(({ definition }) => definition)]),
    ...(view.mayOverlap ? [TableView.OVERLAP_NOTE] : []),
  ].join('\n');
}

function mapLatex(view: MapView): string {
  const body = tableLatex(view, view.rows());
  return [body, ...definitions(view.constants.map(({ definition }) => definition)), ...view.notes].join('\n');
}

function tableLatex({ heading, elsewhere }: Tabulated, rows: readonly Row[]): string {
  const formulaOf = (row: Row): string => row.formula ?? `\\text{${TableView.NO_CLOSED_FORM}}`;
  if (!rows.length) return display(`${heading} = ${elsewhere}`);
  if (rows.length === 1 && !elsewhere && widthOf(heading + formulaOf(rows[0])) < LINE_WIDTH) {
    return display(`${heading} = ${formulaOf(rows[0])}`);
  }
  const room = LINE_WIDTH - widthOf(heading) - 4;
  if (rows.length === 1 && !elsewhere) {
    const [first, ...rest] = wrapped([formulaOf(rows[0])], room);
    if (rest.length < PAGE_HEIGHT)
      return display(aligned([`${heading} = ${first}`, ...rest.map((line) => `\\qquad ${line}`)]));
  }
  const cells = rows.map((row) => ({ formula: formulaOf(row), clauses: row.clauses }));
  const columns = inColumns(cells, room);
  const blocks = columns ?? cells.map((cell) => stacked(cell, room));
  if (elsewhere) blocks.push([`${elsewhere} ${columns ? '&' : '\\qquad'} \\text{elsewhere}`]);
  return paged(blocks)
    .map((page, k) => display(`${k ? `\\phantom{${heading} ={}}` : `${heading} =`} ${cases(page)}`))
    .join('\n');
}

interface CasesRow {
  readonly formula: string;
  readonly clauses: readonly string[];
}

/** Each row's lines in the usual two columns, where a condition starts beside the end of its formula; if they fit. */
function inColumns(cells: readonly CasesRow[], room: number): string[][] | undefined {
  const formulas = cells.map(({ formula }) => indented(wrapped([formula], room / 2), ''));
  if (formulas.some((lines) => lines.length > 2)) return undefined;
  const left = widestOf(formulas.flat());
  const conditions = cells.map(({ clauses }) => indented(wrapped(clauses, room - left - 4), '\\text{if } '));
  if (left + widestOf(conditions.flat()) > room) return undefined;
  return formulas.map((lines, k) => [
    ...lines.slice(0, -1),
    ...conditions[k].map((line, n) => (n ? `& ${line}` : `${lines.at(-1)} & ${line}`)),
  ]);
}

/** The condition goes under its formula. */
function stacked({ formula, clauses }: CasesRow, room: number): string[] {
  const condition = indented(wrapped(clauses, room - 8), '\\text{if } ');
  return [...indented(wrapped([formula], room - 2), ''), ...condition.map((line) => `\\qquad ${line}`)];
}

function indented(lines: readonly string[], opening: string): string[] {
  return lines.map((line, k) => (k ? '\\quad ' : opening) + line);
}

function widestOf(lines: readonly string[]): number {
  return lines.reduce((width, line) => Math.max(width, widthOf(line)), 0);
}

/** Fractions in neighbouring lines would touch. */
function cases(lines: readonly string[]): string {
  const ended = lines.map((line, k) => {
    if (k === lines.length - 1) return line;
    return `${line} \\\\${line.includes('\\frac') && lines[k + 1].includes('\\frac') ? '[0.7ex]' : ''}`;
  });
  return `\\begin{cases}\n  ${ended.join('\n  ')}\n\\end{cases}`;
}

/** A `cases` cannot break across pages, so a long table is several. */
function paged(blocks: readonly string[][]): string[][] {
  const pages: string[][] = [[]];
  for (const block of blocks) {
    if (pages[pages.length - 1].length + Math.min(block.length, PAGE_HEIGHT) > PAGE_HEIGHT) pages.push([]);
    for (const line of block) {
      if (pages[pages.length - 1].length === PAGE_HEIGHT) pages.push([]);
      pages[pages.length - 1].push(line);
    }
  }
  return pages;
}

/** A sentence; a long one has a line for each equation, ragged so that TeX can break them anywhere. */
function definitions(equations: readonly string[]): string[] {
  if (!equations.length) return [];
  const inline = equations.map((equation) => `$${equation}$`);
  if (widthOf(equations.join()) < LINE_WIDTH - 20) return [`where ${inline.join(', ')}.`];
  return ['\\begin{flushleft}', `where \\\\\n${inline.join(', \\\\\n')}.`, '\\end{flushleft}'];
}

/** TeX would take a minus after a word for a subtraction. */
function display(formula: string): string {
  return `\\[\n${formula.replace(/(?<=\\text\{[a-z ]+\} )-/g, '{-}')}\n\\]`;
}

function aligned(lines: readonly string[]): string {
  return `\\begin{aligned}\n  & ${lines.join(' \\\\\n  & ')}\n\\end{aligned}`;
}
