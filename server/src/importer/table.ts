// A table as people save it: any usual separator, a title and a header or none, and empty rows and columns.
import Papa from 'papaparse';
import { ImportFault, quoted } from './fault';
import { isNumber } from './numbers';

export interface Row {
  readonly cells: readonly string[];
  readonly line: number;
}

export interface Table {
  readonly separator: string;
  readonly header: Row | undefined;
  /** At least one. */
  readonly rows: readonly Row[];
}

/** In the order in which they win a tie. A space stands for any run of spaces and tabs. */
const SEPARATORS = ['\t', ';', '|', ',', ' '];
const SAMPLED_ROWS = 500;

/** What a spreadsheet writes for a failed formula, which must not pass for a comment. */
const ERROR_VALUE = /^#(?:N\/A|NV|#+|[A-Z/0]+[!?])$/;

/** For text whose lines end in LF. */
export function tableOf(text: string): Table {
  const scores = SEPARATORS.map((separator) => rowsOf(text, separator, SAMPLED_ROWS).rows.filter(hasSample).length);
  const separator = SEPARATORS[scores.indexOf(Math.max(...scores))];
  const { rows, fault } = rowsOf(text, separator);
  if (fault) throw fault;
  const start = rows.findIndex(hasSample);
  if (start < 0) throw new ImportFault('There is no row of two or three numbers, and no CCA matrix.', rows.at(0)?.line);
  const above = rows.slice(0, start);
  const header = above.findLast(({ cells }) => cells.filter(Boolean).length > 1 && !cells.some(startsLikeNumber));
  // A damaged first sample must not be taken for a title.
  const damaged = above.find(({ cells, line }) => line > (header?.line ?? 0) && isDamagedSample(cells));
  const isRepeatedHeader = ({ cells }: Row): boolean => cells.join('\n') === header?.cells.join('\n');
  const body = rows.slice(damaged ? rows.indexOf(damaged) : start);
  return { separator, header, rows: body.filter((row) => !isRepeatedHeader(row)) };
}

/** The indices of the columns of (x, f) or (x, y, f). Columns of words are left out. */
export function columnsOf(table: Table, wanted: readonly string[] | undefined): number[] {
  const { header, rows } = table;
  if (wanted) return chosenColumns(table, wanted);
  const numeric = new Set(rows.flatMap(({ cells }) => [...cells.keys()].filter((k) => mayBeNumber(cells[k]))));
  const worded = new Set(rows.flatMap(({ cells }) => [...cells.keys()].filter((k) => cells[k] && !numeric.has(k))));
  const filled = ({ cells }: Row): number[] => [...cells.keys()].filter((k) => cells[k] && !worded.has(k));
  const first = rows.find(hasSample) ?? rows[0];
  const headed = header && table.separator !== ' ' ? filled(header) : [];
  const used = filled(first).every((k) => headed.includes(k)) ? headed : filled(first);
  // pandas and R number the rows in a first column that has no heading.
  const isNumbered = !!header && !header.cells[0] && used[0] === 0 && used.length > 2;
  const columns = isNumbered ? used.slice(1) : used;
  if (header && filled(header).length !== columns.length && (table.separator !== ' ' || columns.length > 3)) {
    const message = `The header on line ${header.line} has ${filled(header).length} columns, and this row has ${columns.length}.`;
    throw new ImportFault(message, first.line, 'columns');
  }
  if (columns.length > 3) {
    const message = `There are ${columns.length} columns, but samples are (x, f) or (x, y, f), and a CCA matrix ends with a row whose x is inf.`;
    throw new ImportFault(message, first.line, 'columns');
  }
  for (const row of rows) {
    const extra = filled(row).find((k) => !used.includes(k));
    if (extra === undefined) continue;
    const message = `${quoted(row.cells[extra])} is in column ${extra + 1}, which is empty on line ${first.line}.`;
    throw new ImportFault(message, row.line, 'columns');
  }
  return inOrder(columns, headingsOf(table, columns), header?.line);
}

/** None where spaces part the columns and the header has other words than one a column. */
export function headingsOf({ header, rows, separator }: Table, columns: readonly number[]): string[] | undefined {
  if (!header || (separator === ' ' && header.cells.length !== rows[0].cells.length)) return undefined;
  return columns.map((k) => header.cells[k] ?? '');
}

/** The value comes last, unless another column is headed f. Columns headed y and x are put in their order. */
function inOrder(columns: readonly number[], headings: readonly string[] = [], line?: number): number[] {
  const value = headings.findIndex((heading) => /^f\s*(?:\(.*\))?$/i.test(heading));
  if (value < 0 && headings.slice(-1).join().toLowerCase() === 'x')
    throw new ImportFault('The last column should be the value, but it is headed x.', line, 'columns');
  const order = [...columns.keys()].sort((a, b) => Number(a === value) - Number(b === value));
  if (order.length > 2 && `${headings[order[0]]} ${headings[order[1]]}`.toLowerCase() === 'y x')
    [order[0], order[1]] = [order[1], order[0]];
  return order.map((k) => columns[k]);
}

function chosenColumns({ header, rows }: Table, wanted: readonly string[]): number[] {
  const width = rows.reduce((most, { cells }) => Math.max(most, cells.length), 0);
  const columns = wanted.map((name) => {
    const index = /^\d+$/.test(name) ? Number(name) - 1 : name ? (header?.cells.indexOf(name) ?? -1) : -1;
    if (index >= 0 && index < width) return index;
    const headings = header ? `, headed ${header.cells.map(quoted).join(', ')}` : '';
    throw new ImportFault(
      `There is no column ${quoted(name)}. There are ${width}${headings}.`,
      header?.line,
      'columns',
    );
  });
  if (columns.length < 2 || columns.length > 3 || new Set(columns).size < columns.length)
    throw new ImportFault(
      'Two or three different columns are needed, and the last is the value.',
      undefined,
      'columns',
    );
  return columns;
}

/** Those that are neither empty nor a comment. */
function rowsOf(text: string, separator: string, most = 0): { rows: Row[]; fault?: ImportFault } {
  const prepared = separator === ' ' ? text.replace(/^[^\S\n]+|[^\S\n]+$/gm, '').replace(/[ \t]+/g, ' ') : text;
  const { data, errors } = Papa.parse<string[]>(prepared, { delimiter: separator, newline: '\n', preview: most });
  let next = 1;
  const all = data.map((cells): Row => {
    const line = next;
    next += cells.join('').split('\n').length;
    return { line, cells: cells.map((cell) => cell.replace(/\p{Cf}/gu, '').trim()) };
  });
  const isComment = ([first]: Row['cells']): boolean => /^(?:#|%|\/\/)/.test(first) && !ERROR_VALUE.test(first);
  const rows = all.filter(({ cells }) => cells.some(Boolean) && !isComment(cells));
  if (!errors.length) return { rows };
  return {
    rows,
    fault: new ImportFault('A quotation mark is not closed at the end of its cell.', all[errors[0].row ?? 0]?.line),
  };
}

function hasSample({ cells }: Row): boolean {
  return cells.filter((cell) => isNumber(cell)).length > 1;
}

function mayBeNumber(cell: string): boolean {
  return /[\p{N}∞]/u.test(cell) || startsLikeNumber(cell);
}

function startsLikeNumber(cell: string): boolean {
  return /^[-+−–($€£]*[.,]?\d|^[-+]?(?:nan|n\/?a|null|inf|infinity)$/i.test(cell) || ERROR_VALUE.test(cell);
}

/** A title may have numbers in it, as "Run 2, 12 May" has, but it does not start with one or consist of few cells. */
function isDamagedSample(cells: Row['cells']): boolean {
  const filled = cells.filter(Boolean);
  if (filled.length > 3) return false;
  return filled.some((cell) => isNumber(cell)) || (filled.length > 1 && filled.every(startsLikeNumber));
}
