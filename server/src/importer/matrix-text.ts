// The entries of a matrix, as it is typed into MATLAB or Scilab, or as they display it.
import { ImportFault, quoted } from './fault';
import type { InputCell } from './numbers';
import type { Row } from './table';

export interface Matrix {
  readonly rows: readonly Row[];
  /** The common factor that MATLAB displays above a matrix, such as 1.0e+03. */
  readonly factor?: InputCell;
}

const ASSIGNMENT = /^\s*(?:-{1,2}>|>>)?\s*[a-z]\w*\s*=/i;
const FACTOR = /^\s*(1\.0e[-+]\d+)\s*\*\s*$/;
/** Lines of a console that hold no numbers: a prompt with a name, and Scilab's size of a value. */
const CHATTER = /^\s*(?:(?:-{1,2}>|>>)\s*\w*|\[\d+x\d+ double\]|!\s*!)\s*$/;

/** Undefined for text that is not meant as a matrix. Its lines end in LF. */
export function matrixOf(text: string): Matrix | undefined {
  const lines = codeLines(text);
  if (!lines.length) return undefined;
  if (/^\s*\[\s*(?:$|[-+−.(\d%]|inf|sqrt)/i.test(lines[0].text)) return { rows: bracketed(lines) };
  const factor = FACTOR.exec(lines[0].text)?.[1];
  // Old versions of Scilab set a minus apart from its number.
  const rows = lines
    .slice(factor ? 1 : 0)
    .map(({ text, line }) => ({ line, cells: entriesOf(text.replace(/^\s*!|!\s*$/g, '').replace(/- +/g, '-')) }));
  const [x = '', ...rest] = rows.at(-1)?.cells ?? [];
  const isPoint = rows.length === 1 && rest.slice(0, 2).every((entry) => Number(entry) === 0);
  const isMatrix = factor ?? (rest.length === 3 && (isPoint || /^\+?%?inf$/i.test(x)));
  return isMatrix ? { rows, factor: factor ? { text: factor, line: lines[0].line } : undefined } : undefined;
}

/** Without comments, empty lines and the name before the first "=". A line that ends in "..." goes on. */
function codeLines(text: string): InputCell[] {
  const lines: InputCell[] = [];
  let isContinued = false;
  for (const [k, whole] of text.split('\n').entries()) {
    const uncommented = whole.replace(/(?:\/\/|#|%(?!inf\b|nan\b|pi\b|e\b|eps\b)).*/i, '');
    const code = (lines.length ? uncommented : uncommented.replace(ASSIGNMENT, '')).replace(/\.\.\..*/, ' ');
    const last = isContinued ? lines.pop() : undefined;
    if (last) lines.push({ ...last, text: last.text + code });
    else if (code.trim() && !CHATTER.test(code)) lines.push({ text: code, line: k + 1 });
    isContinued = uncommented.includes('...');
  }
  return lines;
}

function bracketed(lines: readonly InputCell[]): Row[] {
  const end = lines.findIndex(({ text }) => text.includes(']'));
  if (end < 0) throw new ImportFault('The "[" is not closed.', lines[0].line);
  const after = [{ ...lines[end], text: lines[end].text.replace(/^[^\]]*\][\s;,]*/, '') }, ...lines.slice(end + 1)];
  const extra = after.find(({ text }) => /[^\s;,]/.test(text));
  if (extra) throw new ImportFault(`${quoted(extra.text)} follows the matrix. Import one matrix, alone.`, extra.line);
  return lines.slice(0, end + 1).flatMap(({ text, line }, k) =>
    (k ? text : text.replace('[', ''))
      .replace(/\].*/, '')
      .split(';')
      // As in MATLAB, "1 - 2" is one entry and "1 -2" is two.
      .map((row) => ({ line, cells: entriesOf(row.replace(/\s*([-+])\s+|\s*([*/^])\s*/g, '$1$2')) }))
      .filter(({ cells }) => cells.length),
  );
}

/** Spaces inside round brackets part nothing. */
function entriesOf(row: string): string[] {
  let depth = 0;
  const tight = row.replace(/[()\s]/g, (character) => {
    depth += Number(character === '(') - Number(character === ')');
    return depth > 0 ? character.trim() : character;
  });
  return tight.split(/[\s,]+/).filter(Boolean);
}
