// The safe mode of exported cuts, in any language.
//
// Whatever slope s rounding has left, s·x + c lies below f exactly when c ≤ −f*(s). So the slope is kept, and the
// intercept is taken from an upper bound on f*(s). That is the greatest upper end, in interval arithmetic, of the rows
// of f* that may hold at s. The row that does hold is among them. Where s may lie outside all rows, the bound is +∞.
import type { Side } from '../../convex/cuts/side';
import { or, type Constraint } from '../../convex/function/constraint';
import type { StatedRow } from '../../convex/function/stated';
import { EVERYWHERE } from '../../geometry/condition';
import { cutSideOf, type Result } from '../../language/result';
import type { Dialect, FormulaWriter } from './formulas';
import { IntervalWriter } from './intervals';

export interface SafeCut {
  readonly side: Side;
  /** The names of the slopes, which the steps read. */
  readonly slopes: readonly string[];
  /** The bound is the greatest height of the steps whose tests pass, and +∞ if none does. */
  readonly steps: readonly { readonly test: string; readonly height: string }[];
  /** Whether some slopes have no cut, so that one that rounding has put among them must be moved back. */
  readonly mayLeaveDomain: boolean;
}

/** How far such a slope is moved, relative to 1 + its size. */
export const NUDGE = '1e-12';

/** What the exported code says about its two modes, a line at a time. */
export function roundingLines(side: Side, safeMode: string): string[] {
  return [
    'Rounding: each coefficient is off by a few units of 1e-16 times the size of the terms in its formula. The cut can',
    'cross the function by as much, and by more on a very thin domain or very near a vertex where rulings meet.',
    `${safeMode} keeps the slope, and takes the intercept from a bound on the conjugate in interval arithmetic.`,
    `That cut, read as exact numbers, lies ${side} the function on its whole domain. It needs IEEE 754 doubles.`,
    `Its intercept is ${side === 'below' ? '-inf' : 'inf'} if no slope within ${NUDGE} can be shown to have a cut.`,
  ];
}

interface Conjugate {
  readonly when: Constraint;
  readonly rows: readonly StatedRow[];
  readonly isTotal: boolean;
}

/** Undefined for any result but a map of cuts. */
export function safeCutOf(
  result: Result,
  writer: FormulaWriter,
  dialect: Omit<Dialect, 'minimise'>,
): SafeCut | undefined {
  const cases = conjugatesOf(result);
  const side = cases && 'derivation' in result && cutSideOf(result.derivation);
  if (!side) return undefined;
  const slopes = writer.variables.length > 1 ? ['slope1', 'slope2'] : ['slope'];
  const parameters = result.kind === 'cases' ? result.parameters : [];
  const intervals = new IntervalWriter(
    dialect,
    slopes.map((slope) => (side === 'below' ? slope : `-${slope}`)),
    new Map(parameters.map((name, k) => [name, writer.symbols[k]])),
  );
  const steps = cases.flatMap(({ when, rows, isTotal }) => {
    const inCase = (test: string): string => intervals.joined('all', [intervals.mayBe(true, when), test]);
    const known = rows.map(({ where, formula }) => ({
      test: inCase(intervals.mayBe(true, where)),
      height: intervals.upperBound(formula),
    }));
    const outside = inCase(intervals.mayBe(false, or(...rows.map(({ where }) => where))));
    return isTotal ? known : [...known, { test: outside, height: dialect.infinity }];
  });
  return { side, slopes, steps, mayLeaveDomain: cases.some(({ isTotal }) => !isTotal) };
}

function conjugatesOf(result: Result): Conjugate[] | undefined {
  if (result.kind === 'cases') {
    return result.conjugate?.().map(({ when, value }) => {
      if (value.kind !== 'function') return { when, rows: [], isTotal: false };
      return { when, rows: value.rows, isTotal: !value.elsewhere };
    });
  }
  const table = result.kind === 'map' ? result.map.conjugate?.().table() : undefined;
  if (!table) return undefined;
  const rows = table.regions.flatMap(({ formula, where }) => (formula ? [{ formula, where }] : []));
  return [{ when: EVERYWHERE, rows, isTotal: table.isTotal && rows.length === table.regions.length }];
}
