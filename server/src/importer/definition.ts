// The text of an imported function.

/** A coefficient as it is written, and what it multiplies, which is empty for a constant. */
export type WrittenTerm = readonly [coefficient: string, factor: string];

export interface Definition {
  readonly variables: readonly string[];
  /** Each a formula, and its domain with `on` or `if`. */
  readonly pieces: readonly (readonly [formula: string, domain: string])[];
  readonly summary: string;
  /** Further lines for the opening comment. */
  readonly notes: readonly string[];
}

const WIDEST_ALIGNED = 60;

export function definitionText({ variables, pieces }: Definition): string {
  const head = `f(${variables.join(', ')}) =`;
  if (pieces.length === 1) return `${head} ${pieces[0].join(' ').trimEnd()}`;
  const width = pieces.reduce((most, [{ length }]) => (length > WIDEST_ALIGNED ? most : Math.max(most, length)), 0);
  const lines = pieces.map(([formula, domain]) => `  ${formula.padEnd(width)}  ${domain}`);
  return [`${head} piecewise {`, ...lines, '}'].join('\n');
}

/** Leaves out the terms that are 0, and coefficients that are 1. */
export function sumText(terms: readonly WrittenTerm[]): string {
  const parts = terms
    .filter(([coefficient]) => !/^0*\.?0*(?:e.*)?$/.test(coefficient))
    .map(([coefficient, factor]) => (factor ? `${coefficient}*${factor}`.replace(/^(-?)1\*/, '$1') : coefficient));
  return parts.join(' + ').replaceAll('+ -', '- ') || '0';
}
