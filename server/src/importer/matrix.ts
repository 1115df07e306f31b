// A matrix of the CCA toolbox as a function. A row [x a b c] is ax² + bx + c up to x, and c = inf is outside the domain.
// The last x is inf, unless the only row is a single point.
import { Real } from '../algebra/real';
import { arithmeticValue } from './arithmetic';
import { sumText, type Definition } from './definition';
import { ImportFault, quoted } from './fault';
import { counted, IMPORT_LIMITS } from './limits';
import type { Matrix } from './matrix-text';
import { computed, isNumber, numberIn, type InputCell } from './numbers';

/** An entry, and its text in the language. It has no value if it is +∞. */
interface Entry {
  readonly value?: Real;
  readonly text: string;
}

export function matrixDefinition({ rows, factor }: Matrix): Definition {
  if (!rows.length) throw new ImportFault('The matrix is empty.');
  const beyond = rows.at(IMPORT_LIMITS.rows);
  if (beyond) throw new ImportFault(`A matrix may have ${counted(IMPORT_LIMITS.rows, 'row')} at most.`, beyond.line);
  const read = rows.map(({ cells, line }) => {
    if (cells.length !== 4)
      throw new ImportFault(`A row is [x a b c], and ${quoted(cells.join(' '))} has ${cells.length} entries.`, line);
    const [x, a, b, c] = cells.map((text) => entryOf({ text, line }, factor));
    if (c.value && !(a.value && b.value)) throw new ImportFault('Of a, b and c, only c may be inf.', line);
    const terms = [
      [a.text, 'x^2'],
      [b.text, 'x'],
      [c.text, ''],
    ] as const;
    return { line, x, formula: c.value && sumText(terms) };
  });
  const last = read[read.length - 1];
  if (last.x.value && read.length > 1)
    throw new ImportFault(
      `The last row must have x = inf, not ${last.x.text}. To end the domain there, add the row [inf 0 0 inf].`,
      last.line,
    );
  const pieces = read.flatMap(({ line, x, formula }, k) => {
    const from = k ? read[k - 1].x : undefined;
    if (from && (!from.value || (x.value && x.value.compare(from.value) <= 0)))
      throw new ImportFault(
        `The x of each row must be greater than the last, and ${x.text} follows ${from.text}.`,
        line,
      );
    return formula ? [[formula, domainText(from, x, read.length === 1)] as const] : [];
  });
  if (!pieces.length) throw new ImportFault('Every row has c = inf, so the domain is empty.', last.line);
  const notes = factor
    ? [`The entries were displayed as multiples of ${factor.text}, which may have cut off digits.`]
    : [];
  return { variables: ['x'], pieces, summary: `a CCA matrix of ${counted(rows.length, 'row')}`, notes };
}

function domainText(from: Entry | undefined, to: Entry, isOnlyRow: boolean): string {
  if (isOnlyRow) return to.value ? `if x = ${to.text}` : '';
  if (!from) return `if x <= ${to.text}`;
  return to.value ? `if ${from.text} <= x <= ${to.text}` : `if x >= ${from.text}`;
}

function entryOf(cell: InputCell, factor: InputCell | undefined): Entry {
  if (/^\+?%?inf$/i.test(cell.text)) return { text: 'inf' };
  if (isNumber(cell.text, ['point'])) {
    const number = numberIn(cell, 'point');
    const { value, text } = factor ? computed(number.value.mul(numberIn(factor, 'point').value)) : number;
    return { value: Real.of(value), text };
  }
  const text = cell.text.replace(/(\d)\.(?!\d)/g, '$1').replace(/^\+/, '');
  const value = factor ? undefined : arithmeticValue({ ...cell, text });
  if (!value) throw new ImportFault(`${quoted(cell.text)} is not inf, a number, or arithmetic on numbers.`, cell.line);
  return { value, text: /.[-+]/.test(text) ? `(${text})` : text };
}
