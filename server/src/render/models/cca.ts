// A function of one variable as a matrix of the CCA toolbox: a row [x a b c] is ax² + bx + c up to x.
import { Real } from '../../algebra/real';
import type { ExactFunction } from '../../convex/function/exact-function';
import { compare, isInfinite, isQuadratic, pieceLimit, takes, type Extended } from '../../convex/univariate';
import { lineOf } from '../../convex/univariate/real/plane-pieces';
import type { FunctionResult } from '../../language/result';
import { codeName } from '../code/writer';
import { Printer } from '../notation';
import { roundingNote } from '../presented';

type Row = readonly Extended<Real>[];

export function ccaMatrix(result: FunctionResult): string {
  const rows = rowsOf(result.function);
  if (typeof rows === 'string') throw new TypeError(rows);
  const printer = Printer.inline([], 'ascii', [], result.presentation);
  const entry = (value: Extended<Real>): string => {
    if (isInfinite(value)) return value;
    const exact = printer.number(value);
    // MATLAB has nothing like root(p, k), and inside brackets a space can part two entries.
    return exact.includes('root') ? `${value.toNumber()}` : exact.replaceAll(' ', '');
  };
  const cells = rows.map((row) => row.map(entry));
  const widths = cells[0].map((_, k) => cells.reduce((most, row) => Math.max(most, row[k].length), 0));
  const note = roundingNote(result);
  return [
    ...(note ? [`% Numbers are ${note}.`] : []),
    `${codeName(result)} = [`,
    ...cells.map((row) => `  ${row.map((cell, k) => cell.padStart(widths[k])).join(', ')};`),
    '];',
  ].join('\n');
}

export function ccaRefusal(f: ExactFunction): string | undefined {
  const rows = rowsOf(f);
  return typeof rows === 'string' ? rows : undefined;
}

/** Or why there are none. */
function rowsOf(f: ExactFunction): Row[] | string {
  if (f.dimension > 1) return 'A CCA matrix holds a function of one variable, and this one has two.';
  const line = lineOf(f);
  const { breakpoints, pieces } = line;
  if (takes(line, '-inf')) return 'A CCA matrix cannot hold a function that is −∞ somewhere.';
  const { ZERO } = Real;
  if (breakpoints.length === 1 && pieces.every(isInfinite))
    return [[breakpoints[0].x, ZERO, ZERO, breakpoints[0].value]];
  const rows: Row[] = [];
  for (const [k, piece] of pieces.entries()) {
    const end = breakpoints.at(k);
    if (!isInfinite(piece) && !isQuadratic(piece))
      return 'A CCA matrix holds quadratic pieces only, and this function has a quotient or a root.';
    if (end && [piece, pieces[k + 1]].every((side, i) => compare(end.value, pieceLimit(side, end.x, i ? 1 : -1)))) {
      const place = Printer.inline([], 'unicode').number(end.x);
      return `A CCA matrix cannot hold the isolated value at ${place}, unless that point is the whole domain.`;
    }
    rows.push([end?.x ?? 'inf', ...(isInfinite(piece) ? [ZERO, ZERO, piece] : [piece.a, piece.b, piece.c])]);
  }
  return rows;
}
