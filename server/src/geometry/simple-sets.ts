/** Recognises the sets that people write without inequalities: points and intervals. */
import type { Real } from '../algebra/real';
import type { RealPolynomial } from '../algebra/real-polynomial';
import { holdsAt, type Condition } from './condition';
import { cross, type RealPoint } from './point';

/** A closed interval; a missing end is infinite. */
export interface ClosedInterval {
  readonly low?: Real;
  readonly high?: Real;
}

/** The point, where two linear equations of a conjunction leave only one. */
export function onlyPointOf(condition: Condition): RealPoint | undefined {
  const lines: RealPolynomial[] = [];
  for (const c of conjuncts(condition)) if (c.kind === 'zero' && c.polynomial.degree === 1) lines.push(c.polynomial);
  const [p, q] = lines;
  if (!q) return undefined;
  const column = (i: number, j: number): RealPoint => ({ x: p.coefficient(i, j), y: q.coefficient(i, j) });
  const [c, a, b] = [column(0, 0), column(1, 0), column(0, 1)];
  const determinant = cross(a, b);
  if (!determinant.sign()) return undefined;
  const point = { x: cross(b, c).div(determinant), y: cross(c, a).div(determinant) };
  return holdsAt(condition, point) ? point : undefined;
}

/** The union of conjunctions of linear conditions on x, as disjoint intervals from left to right. */
export function intervalsOf(parts: readonly Condition[]): ClosedInterval[] | undefined {
  const spans = parts.map(intervalOf);
  if (!spans.every((span) => span !== undefined)) return undefined;
  const union: ClosedInterval[] = [];
  for (const span of spans.sort((a, b) => (a.low && b.low ? a.low.compare(b.low) : a.low ? 1 : b.low ? -1 : 0))) {
    const last = union.at(-1);
    if (!last || (last.high && span.low && last.high.compare(span.low) < 0)) union.push(span);
    else if (last.high && (!span.high || span.high.compare(last.high) > 0)) {
      union[union.length - 1] = { low: last.low, high: span.high };
    }
  }
  return union;
}

function intervalOf(condition: Condition): ClosedInterval | undefined {
  let low: Real | undefined;
  let high: Real | undefined;
  for (const part of conjuncts(condition)) {
    if (!('polynomial' in part) || !isLinearInX(part.polynomial)) return undefined;
    const slope = part.polynomial.coefficient(1, 0);
    const end = part.polynomial.coefficient(0, 0).div(slope).neg();
    if ((part.kind === 'zero' || slope.sign() > 0) && (!low || end.compare(low) > 0)) low = end;
    if ((part.kind === 'zero' || slope.sign() < 0) && (!high || end.compare(high) < 0)) high = end;
  }
  return low && high && low.compare(high) > 0 ? undefined : { low, high };
}

function isLinearInX(p: RealPolynomial): boolean {
  return p.degree === 1 && !p.coefficient(0, 1).sign();
}

function conjuncts(condition: Condition): readonly Condition[] {
  return condition.kind === 'all' ? condition.operands : [condition];
}
