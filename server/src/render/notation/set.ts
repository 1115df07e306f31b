import type { Real } from '../../algebra/real';
import { withDoubleCones } from '../../convex/forms/region';
import { isCondition, type Constraint } from '../../convex/function/constraint';
import type { PointSet } from '../../convex/function/result';
import { isEverywhere, isNowhere, type Condition } from '../../geometry/condition';
import { intervalsOf, onlyPointOf, type ClosedInterval } from '../../geometry/simple-sets';
import type { Printer } from './printer';
import { STYLES } from './style';

export const SET_SYMBOLS = {
  unicode: { empty: '∅', spaces: ['ℝ', 'ℝ²'], open: '{', close: '}', union: ' ∪ ' },
  // \mathbb would need amssymb.
  latex: { empty: '\\emptyset', spaces: ['\\mathbf{R}', '\\mathbf{R}^2'], open: '\\{', close: '\\}', union: ' \\cup ' },
};

/** ∅, {(1, 2)}, [−1, 1] ∪ {3}, {(s₁, s₂) : s₁ = 0, s₂ ≤ 0}. In ASCII, the condition. */
export function formatSet({ where, dimension }: Pick<PointSet, 'where' | 'dimension'>, printer: Printer): string {
  if (printer.notation === 'ascii') return printer.condition(where);
  const { empty, spaces, open, close, union } = SET_SYMBOLS[printer.notation];
  if (isNowhere(where)) return empty;
  if (isEverywhere(where)) return spaces[dimension - 1];
  const braced = (text: string): string => printer.fenced(open, text, close);
  const parts: readonly Condition[] = where.kind === 'any' ? where.operands : [where];
  if (dimension === 1) {
    const spans = intervalsOf(parts);
    if (!spans) return braced(`${printer.variables[0]} : ${printer.condition(where)}`);
    if (spans.every(isPoint)) return braced(spans.map(({ low }) => printer.number(low)).join(', '));
    return spans
      .map((span) => (isPoint(span) ? braced(printer.number(span.low)) : interval(span, printer)))
      .join(union);
  }
  const points = parts.map(onlyPointOf);
  if (points.every((point) => point !== undefined)) return braced(points.map((p) => printer.point(p)).join(', '));
  return braced(`(${printer.variables.join(', ')}) : ${printer.condition(withDoubleCones(where))}`);
}

/** A region of a table, for people: s ∈ [−1, 0], s = 1, (s₁, s₂) = (1, 2); otherwise the clauses of its condition. */
export function regionClauses(where: Constraint, printer: Printer): string[] {
  if (!isCondition(where)) return printer.clauses(where);
  const { notation, dimension, variables } = printer;
  if (notation === 'ascii' || isEverywhere(where)) return printer.clauses(where);
  if (dimension === 2) {
    const point = onlyPointOf(where);
    return point ? [`(${variables.join(', ')}) = ${printer.point(point)}`] : printer.clauses(where);
  }
  const spans = intervalsOf(where.kind === 'any' ? where.operands : [where]);
  if (!spans) return printer.clauses(where);
  if (spans.length === 1 && isPoint(spans[0])) return [`${variables[0]} = ${printer.number(spans[0].low)}`];
  return [`${variables[0]} ${STYLES[notation].relations.in} ${formatSet({ where, dimension }, printer)}`];
}

function isPoint(span: ClosedInterval): span is { low: Real; high: Real } {
  return !!span.low && !!span.high && span.low.equals(span.high);
}

function interval({ low, high }: ClosedInterval, printer: Printer): string {
  const ends = `${printer.number(low ?? '-inf')}, ${printer.number(high ?? 'inf')}`;
  return printer.fenced(low ? '[' : '(', ends, high ? ']' : ')');
}
