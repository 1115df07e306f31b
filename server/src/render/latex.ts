/** Results as displays that need only amsmath. */
import type { FunctionResult, Result } from '../language/result';
import { widthOf, wrapped } from './latex-lines';
import { formatSet, formatValue, Printer, TableView, type Row } from './notation';

/** In characters, roughly: what fits on a line of an article, and the lines that fit on its page. */
const LINE_WIDTH = 78;
const PAGE_HEIGHT = 26;

export function resultLatex(result: Result): string {
  if (result.kind === 'number') return display(formatValue(result.value, 'latex'));
  if (result.kind === 'function') return functionLatex(result);
  const printer = Printer.naming(result.variables, 'latex');
  const set = formatSet(result.set, printer);
  const notes = (): string[] => definitions(printer.constants.map(({ definition }) => definition));
  if (widthOf(set) <= LINE_WIDTH) return [display(set), ...notes()].join('\n');
  const lines = wrapped(printer.clauses(result.set.where), LINE_WIDTH - 14);
  const variables = printer.dimension === 1 ? printer.variables[0] : `(${printer.variables.join(', ')})`;
  return [display(`\\left\\{ ${variables} : \\; ${aligned(lines)} \\right\\}`), ...notes()].join('\n');
}

function functionLatex(result: FunctionResult): string {
  const view = new TableView(result, 'latex');
  const body = tableLatex(view, view.rows());
  const limits = view.limits();
  return [
    body,
    ...definitions([...limits, ...view.constants.map(({ definition }) => definition)]),
    ...(view.mayOverlap ? [TableView.OVERLAP_NOTE] : []),
  ].join('\n');
}

function tableLatex({ heading, elsewhere }: TableView, rows: readonly Row[]): string {
  const formulaOf = (row: Row): string => row.formula ?? `\\text{${TableView.NO_CLOSED_FORM}}`;
  if (!rows.length) return display(`${heading} = ${elsewhere}`);
  if (rows.length === 1 && !elsewhere && widthOf(heading + formulaOf(rows[0])) < LINE_WIDTH) {
    return display(`${heading} = ${formulaOf(rows[0])}`);
  }
  const room = LINE_WIDTH - widthOf(heading) - 4;
  const widest = rows.reduce((width, row) => Math.max(width, widthOf(formulaOf(row))), 0);
  const fitsBeside = rows.every(({ clauses }) => clauses.every((clause) => widest + widthOf(clause) + 6 <= room));
  const blocks = rows.map((row) =>
    (fitsBeside ? beside : beneath)(formulaOf(row), row, fitsBeside ? room - widest : room),
  );
  if (elsewhere) blocks.push([`${elsewhere} ${fitsBeside ? '&' : '\\qquad'} \\text{elsewhere}`]);
  const cases = (page: string[]): string => `\\begin{cases}\n  ${page.join(' \\\\\n  ')}\n\\end{cases}`;
  return paged(blocks)
    .map((page, k) => display(`${k ? `\\phantom{${heading} ={}}` : `${heading} =`} ${cases(page)}`))
    .join('\n');
}

/** The usual two columns. */
function beside(formula: string, { clauses }: Row, room: number): string[] {
  return wrapped(clauses, room - 6).map((line, k) => (k ? `& \\quad ${line}` : `${formula} & \\text{if } ${line}`));
}

/** For long formulas: the condition goes under its formula. */
function beneath(formula: string, { clauses }: Row, room: number): string[] {
  return [
    ...wrapped([formula], room).map((line, k) => (k ? `\\quad ${line}` : line)),
    ...wrapped(clauses, room - 8).map((line, k) => `\\qquad ${k ? '\\quad' : '\\text{if }'} ${line}`),
  ];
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

function definitions(equations: readonly string[]): string[] {
  return equations.map((equation, k) => {
    const isLast = k === equations.length - 1;
    return `${k ? (isLast ? 'and ' : '') : 'where '}$${equation}$${isLast ? '.' : k === equations.length - 2 ? '' : ','}`;
  });
}

function display(formula: string): string {
  return `\\[\n${formula}\n\\]`;
}

function aligned(lines: readonly string[]): string {
  return `\\begin{aligned}\n  & ${lines.join(' \\\\\n  & ')}\n\\end{aligned}`;
}
