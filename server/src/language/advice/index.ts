/**
 * Many habits from papers and other languages fail far from their cause: `x in [0, 1]` reads as a product with an
 * unknown name. So a statement that has an error is searched for them. No statement without one ever comes here.
 */
import type { NearMiss } from '../near-miss';
import type { Detail, Problem } from '../problem';
import type { StatementSyntax } from '../syntax/statement';
import { argumentAdvice } from './arguments';
import { groupAdvice, listAdvice } from './brackets';
import { convolutionAdvice, extremeAdvice, formulaAdvice, starAdvice } from './functions';
import { intervalAdvice } from './intervals';
import { Mistake, type Adviser, type Scope } from './mistake';
import { barAdvice, derivativeAdvice, positivePartAdvice, vectorAdvice } from './notation';
import { pieceAdvice } from './pieces';
import { statementAdvice } from './programs';

/** A longer statement was not typed, and the patterns take more than linear time. */
const LONGEST = 2_000;

/** So many errors of a file get advice. With more, speed matters and wording does not. */
export const MOST_ADVISED = 100;

const ADVISERS: readonly Adviser[] = [
  ...[
    starAdvice,
    statementAdvice,
    convolutionAdvice,
    vectorAdvice,
    pieceAdvice,
    barAdvice,
    derivativeAdvice,
    extremeAdvice,
  ],
  ...[argumentAdvice, listAdvice, intervalAdvice, positivePartAdvice, groupAdvice, formulaAdvice],
];

/** The errors that may be no more than symptoms. */
const VAGUE: readonly (Detail['kind'] | NearMiss)[] = [
  ...(['unexpected', 'unclosed', 'stray', 'unknown', 'missing-variables'] as const),
  ...(['mismatch', 'needs-arguments', 'arity', 'coordinates', 'empty-interval'] as const),
  ...(['bare-expression', 'missing-operator', 'missing-comma', 'defining-sign', 'leading-operator'] as const),
];

/** The same problem, or one that names its cause. Offsets count from the start of the statement. */
export function advised(problem: Problem, syntax: StatementSyntax, scope: Scope): Problem {
  const { detail } = problem;
  const kind = detail.kind === 'near-miss' ? detail.miss : detail.kind;
  const advisers = kind === 'latex' ? [starAdvice] : VAGUE.includes(kind) ? ADVISERS : [];
  if (!advisers.length || syntax.tree.text.length > LONGEST) return problem;
  const mistake = new Mistake(problem, syntax, scope);
  for (const adviser of advisers) {
    const advice = adviser(mistake);
    if (advice) return advice;
  }
  return problem;
}
