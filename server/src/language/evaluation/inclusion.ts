/** Exact answers to "is this set inside that one" and "is this function below that one", where they can be had. */
import { Rational } from '../../algebra/rational';
import { RationalFunction } from '../../algebra/rational-function';
import { Polynomial } from '../../algebra/polynomial';
import { escapeDirections, given } from '../../convex';
import type { ExactFunction } from '../../convex/function/exact-function';
import type { Piece } from '../../convex/bivariate/piece';
import { Refusal } from '../../convex/function/refusal';
import type { Extended } from '../../convex/function/result';
import { holdsAt, isEverywhere, type Condition } from '../../geometry/condition';
import { minus, plus, realPoint, times, type Point, type RealPoint, type Vector } from '../../geometry/point';
import { overlaps, subtract } from '../../geometry/polygon/boolean';
import { Polyhedron } from '../../geometry/polyhedron';

/** A point at which the claim fails, that it holds, or undefined where neither could be shown. */
export type Verdict = { readonly counterexample: Point | RealPoint } | 'holds' | undefined;

/** Conditions that take more convex parts than this are not taken apart. */
const MOST_PARTS = 100_000;

const FAR = [0, 1, 3, 12, 48].map((power) => Rational.of(10).pow(power));
const NEAR = FAR.slice(1).map((distance) => distance.inverse());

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
  const refuted = (points: readonly Point[]): Verdict => {
    const counterexample = points.find(isAbove);
    return counterexample && { counterexample };
  };
  if (!under || !over) {
    const known = (under ?? over)?.map(({ domain }) => domain);
    return refuted((known ?? [Polyhedron.PLANE]).flatMap(probes));
  }
  const suspects: Point[] = [];
  let holds = true;
  for (const top of over) {
    const meeting = under.filter(({ domain }) => overlaps(top.domain, domain));
    const below = meeting.filter((bottom) => staysBelow(bottom, top, suspects)).map(({ domain }) => domain);
    const gaps = uncovered([top.domain], below);
    holds &&= !gaps.length;
    suspects.push(...gaps.flatMap(probes));
  }
  return holds ? 'holds' : refuted(suspects);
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
  const [upper, lower] = [top, bottom].map(({ numerator, denominator }) => RationalFunction.of(numerator, denominator));
  const gap = upper.sub(lower);
  if (gap.isZero()) return true;
  const domain = top.domain.intersect(bottom.domain);
  const { x, y } = domain.innerPoint;
  const sign = gap.denominator.signAt(x, y);
  if (gap.numerator.degree > 2 || !sign) return false;
  const numerator = sign > 0 ? gap.numerator : gap.numerator.neg();
  const slack = given({ dimension: 2, pieces: [{ numerator, denominator: Polynomial.ONE, domain, origin: 0 }] });
  const least = slack.minimum();
  if (least === 'inf' || (least !== '-inf' && least.sign() >= 0)) return true;
  if (least === '-inf') {
    const downhill = (escapeDirections(slack.piecewise()) ?? []).flatMap((way) => along(domain.innerPoint, way, FAR));
    suspects.push(...downhill);
  } else {
    // On the boundary another piece may take over, so points just inside are tried as well.
    const lowest = slack.argmin().approximateNodes().map(exactPoint);
    suspects.push(...lowest.flatMap((point) => [point, ...along(point, minus(domain.innerPoint, point), NEAR)]));
  }
  return false;
}

function along(from: Point, direction: Point, distances: readonly Rational[]): Point[] {
  return distances.map((distance) => plus(from, times(direction, distance)));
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
  return [...anchors, innerPoint, ...between, ...directions.flatMap((direction) => along(innerPoint, direction, FAR))];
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
