// KaTeX breaks lines at operators, but not between growing brackets, nor inside a fraction.

const FRACTION = '\\frac{';
/** In characters of LaTeX. */
const LONG_FRACTION = 40;

export function withFixedBrackets(latex: string): string {
  return latex.replace(/\\left(?![a-z])/g, '\\bigl').replace(/\\right(?![a-z])/g, '\\bigr');
}

/** Writes each long fraction as (numerator)/(denominator). */
export function withSlashes(latex: string): string {
  const start = latex.indexOf(FRACTION);
  if (start < 0) return latex;
  const middle = groupEnd(latex, start + FRACTION.length - 1);
  const end = groupEnd(latex, middle);
  const rest = latex.slice(end);
  if (end - start < LONG_FRACTION) return latex.slice(0, end) + withSlashes(rest);
  const [numerator, denominator] = [latex.slice(start + FRACTION.length, middle - 1), latex.slice(middle + 1, end - 1)];
  const quotient = `\\bigl(${numerator}\\bigr) \\mathbin{\\big/} \\bigl(${denominator}\\bigr)`;
  // A factor that follows must not seem to be part of the denominator.
  const endsTerm = /^\s*($|[-+:,)}]|\\(bigr|right|le|ge|approx)(?![a-z]))/.test(rest);
  return latex.slice(0, start) + (endsTerm ? quotient : `\\bigl[${quotient}\\bigr]`) + withSlashes(rest);
}

/** Just past the brace that closes the one at `open`. */
function groupEnd(latex: string, open: number): number {
  let depth = 0;
  for (let k = open; k < latex.length; k++) {
    if (latex[k] === '\\') k++;
    else if (latex[k] === '{') depth++;
    else if (latex[k] === '}' && --depth === 0) return k + 1;
  }
  return latex.length;
}
