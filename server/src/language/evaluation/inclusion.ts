/** Exact answers to "is this set inside that one" and "is this function below that one", where they can be had. */
import { Rational } from '../../algebra/rational';
import { RationalFunction } from '../../algebra/rational-function';
import { Polynomial } from '../../algebra/polynomial';
import type { RealPolynomial } from '../../algebra/real-polynomial';
import { argmin, given, minimum } from '../../convex';
import type { ExactFunction } from '../../convex/exact-function';
import type { Piece } from '../../convex/piece';
import { Refusal } from '../../convex/refusal';
import type { Extended } from '../../convex/result';
import { holdsAt, isEverywhere, type Condition } from '../../geometry/condition';
import { plus, realPoint, times, type Point, type Vector } from '../../geometry/point';
import { overlaps, subtract } from '../../geometry/polygon/boolean';
import { Polyhedron } from '../../geometry/polyhedron';

/** A point at which the claim fails, that it holds, or undefined where neither could be shown. */
export type Verdict = { readonly counterexample: Point } | 'holds' | undefined;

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

/** Whether low ≤ high everywhere: each piece of `high` is covered by pieces of `low` that stay below it. */
export function isBelow(low: ExactFunction, high: ExactFunction): Verdict {
  if (low === high) return 'holds';
  const [under, over] = [piecesOf(low), piecesOf(high)];
  const isAbove = (point: Point): boolean => compareExtended(low.valueAt(point), high.valueAt(point)) > 0;
  const suspects: Point[] = [];
  if (!under || !over) suspects.push(...(under ?? over ?? []).flatMap(({ domain }) => probes(domain)));
  let holds = !!under && !!over;
  for (const top of (under && over) ?? []) {
    const meeting = (under ?? []).filter(({ domain }) => overlaps(top.domain, domain));
    const below = meeting.filter((bottom) => staysBelow(bottom, top, suspects)).map(({ domain }) => domain);
    const gaps = uncovered([top.domain], below);
    holds &&= !gaps.length;
    suspects.push(...gaps.flatMap(probes));
  }
  if (holds) return 'holds';
  const counterexample = suspects.find(isAbove);
  return counterexample && { counterexample };
}

function compareExtended(a: Extended, b: Extended): number {
  const rank = (value: Extended): number => (value === 'inf' ? 1 : value === '-inf' ? -1 : 0);
  return typeof a === 'string' || typeof b === 'string' ? rank(a) - rank(b) : a.compare(b);
}

function piecesOf(f: ExactFunction): readonly Piece[] | undefined {
  try {
    return f.piecewise().pieces;
  } catch (error) {
    if (error instanceof Refusal) return undefined;
    throw error;
  }
}

/** Where the answer is no, adds the points at which the gap is widest to the suspects. */
function staysBelow(bottom: Piece, top: Piece, suspects: Point[]): boolean {
  const gap = RationalFunction.of(top.numerator, top.denominator).sub(RationalFunction.of(bottom.numerator, bottom.denominator));
  if (gap.isZero()) return true;
  const domain = top.domain.intersect(bottom.domain);
  const { x, y } = domain.innerPoint;
  const sign = gap.denominator.signAt(x, y);
  if (gap.numerator.degree > 2 || !sign) return false;
  const numerator = sign > 0 ? gap.numerator : gap.numerator.neg();
  const slack = given({ dimension: 2, pieces: [{ numerator, denominator: Polynomial.ONE, domain, origin: 0 }] });
  const least = minimum(slack);
  if (least !== '-inf' && (least === 'inf' || least.sign() >= 0)) return true;
  if (least !== '-inf') suspects.push(...argmin(slack).approximateNodes().map(exactPoint));
  return false;
}

function exactPoint({ x, y }: Vector<number>): Point {
  return { x: Rational.ofFloat(x), y: Rational.ofFloat(y) };
}

function uncovered(shapes: readonly Polyhedron[], holes: readonly Polyhedron[]): readonly Polyhedron[] {
  return holes.reduce((rest, hole) => rest.flatMap((shape) => subtract(shape, hole)), shapes);
}

/** Points at which to look for a counterexample, the simplest first. Each is checked exactly. */
function probes(shape: Polyhedron): Point[] {
  const { innerPoint, rays } = shape;
  const anchors = shape.anchors.slice(0, 20);
  const between = anchors.map((anchor) => times(plus(anchor, innerPoint), Rational.HALF));
  const directions = [...rays, ...rays.flatMap((ray, k) => rays.slice(0, k).map((other) => plus(ray, other)))];
  const far = [1n, 10n, 10n ** 3n, 10n ** 12n].flatMap((distance) =>
    directions.map((direction) => plus(innerPoint, times(direction, Rational.of(distance)))),
  );
  return [...anchors, innerPoint, ...between, ...far];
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
  const polynomialOf = (condition: Condition): RealPolynomial | undefined => ('operands' in condition ? undefined : condition.polynomial);
  if (a.kind !== b.kind) return false;
  if (!('operands' in a)) return !!polynomialOf(b)?.equals(a.polynomial);
  return 'operands' in b && a.operands.length === b.operands.length && a.operands.every((operand, k) => areAlike(operand, b.operands[k]));
}
