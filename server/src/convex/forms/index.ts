// Chooses the shortest of the forms that are exactly equal to a function's table.
import type { ExactFunction } from '../function/exact-function';
import type { Table } from '../function/result';
import { cellsOf } from './cells';
import { curvedForms } from './curved';
import { lineForms } from './line';
import { mirroredForms } from './mirrored-rows';
import { planeForms } from './plane';
import { linePiecesOf, REAL_WRITER } from './real-line';
import { reducedOn, withDoubleCones } from './region';
import { ridgeForms } from './ridge';
import { separableForm } from './separable';
import { shortestRows, type Measure, type SeparableSum, type ShortForm, type ShortRow } from './short-form';

/** A larger table is read by its rows, and the search, which is quadratic in them, is not begun. */
export const MOST_REGIONS = 64;
const MOST_ROWS_BEHIND = 4;
/** A form with as many rows as the table must save this share of its length, since it loses the rows' comments. */
const LEAST_SAVING = 0.15;

/** Undefined where the rows of the table are as good as anything found. */
export function shortFormOf(f: ExactFunction, measure: Measure): ShortForm | undefined {
  const table = f.table();
  if (!table.regions.length || table.regions.length > MOST_REGIONS) return undefined;
  const { candidates, separable } = search(f, table, measure);
  if (!candidates.length) return undefined;
  // Measuring is printing, so a form with a small part of the rows is not measured against the others.
  const fewest = Math.min(...candidates.map(({ length }) => length));
  const isRival = (count: number): boolean => count <= MOST_ROWS_BEHIND + 2 * fewest;
  const rows = shortestRows(
    candidates.filter(({ length }) => isRival(length)),
    measure,
  );
  const sum = separable?.sum;
  if (sum && isShorterAsSum(sum, rows, measure)) return { rows, sum };
  if (!isRival(table.regions.length)) return { rows };
  const plain = plainRows(table) ?? [];
  return measure(rows) < measure(plain) * (rows.length < plain.length ? 1 : 1 - LEAST_SAVING) ? { rows } : undefined;
}

function isShorterAsSum({ summands }: SeparableSum, rows: readonly ShortRow[], measure: Measure): boolean {
  const distinct = [...new Set(summands)].flatMap((summand) => summand.rows);
  return rows.length > MOST_ROWS_BEHIND + 2 * distinct.length || measure(distinct) < measure(rows);
}

/** The table's own rows, each as simple as it can be. Undefined where one has no formula. */
export function plainRows({ regions }: Table): ShortRow[] | undefined {
  const rows = regions.map(
    ({ formula, where }) => formula && { formula: reducedOn(formula, where), where: withDoubleCones(where) },
  );
  return rows.every((row) => row !== undefined) ? rows : undefined;
}

function search(
  f: ExactFunction,
  table: Table,
  measure: Measure,
): { candidates: (readonly ShortRow[])[]; separable?: ShortForm } {
  const pieces = table.dimension === 1 ? linePiecesOf(table) : undefined;
  if (pieces) return { candidates: lineForms(REAL_WRITER, pieces) };
  const cells = cellsOf(table);
  if (!cells) return { candidates: [...curvedForms(f), ...mirroredForms(table)] };
  const separable = table.dimension === 2 ? separableForm(cells, measure) : undefined;
  return {
    candidates: [...(separable ? [separable.rows] : []), ...ridgeForms(cells), ...planeForms(cells, table)],
    separable,
  };
}
