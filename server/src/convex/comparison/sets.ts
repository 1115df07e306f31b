// Whether one set lies inside another. It is always decided where all borders are rational lines.
import { holdsAt, isEverywhere, type Condition } from '../../geometry/condition';
import { realPoint, type Point } from '../../geometry/point';
import { Polyhedron } from '../../geometry/polyhedron';
import { probes, uncovered, type Verdict } from './probes';

/** Conditions that take more convex parts than this are not taken apart. */
const MOST_PARTS = 100_000;

export function isSubset(inner: Condition, outer: Condition): Verdict {
  if (isEverywhere(outer) || areAlike(inner, outer)) return 'holds';
  const isOutside = (point: Point): boolean => holdsAt(inner, realPoint(point)) && !holdsAt(outer, realPoint(point));
  const gaps = uncovered(polyhedraOf(inner, 'around'), polyhedraOf(outer, 'within'));
  const counterexample = gaps.flatMap(probes).find(isOutside);
  if (counterexample) return { counterexample };
  return gaps.every((gap) => gap.dimension === 0) ? 'holds' : undefined;
}

/** Polyhedra whose union is the set, if all its borders are rational lines; else they lie around it, or within it. */
function polyhedraOf(condition: Condition, side: 'around' | 'within'): Polyhedron[] {
  const unknown = side === 'around' ? [Polyhedron.PLANE] : [];
  if (!('operands' in condition)) {
    const form = condition.polynomial.asRational();
    if (!form || form.degree > 1) return unknown;
    return [Polyhedron.of(condition.kind === 'zero' ? [form, form.neg()] : [form])].filter((set) => !set.isEmpty);
  }
  const lists = condition.operands.map((operand) => polyhedraOf(operand, side));
  if (condition.kind === 'any') return lists.flat();
  const meet = (sets: Polyhedron[], list: Polyhedron[]): Polyhedron[] =>
    sets.length * list.length > MOST_PARTS
      ? unknown
      : sets.flatMap((set) => list.map((other) => set.intersect(other))).filter((set) => !set.isEmpty);
  return lists.reduce(meet, [Polyhedron.PLANE]);
}

function areAlike(a: Condition, b: Condition): boolean {
  if (a.kind !== b.kind) return false;
  if (!('operands' in a)) return 'polynomial' in b && a.polynomial.equals(b.polynomial);
  const others = 'operands' in b ? b.operands : [];
  return a.operands.length === others.length && a.operands.every((operand, k) => areAlike(operand, others[k]));
}
