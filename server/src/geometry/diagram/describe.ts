import { abs, type Sign } from '../../algebra/integer';
import type { Polynomial } from '../../algebra/polynomial';
import { allOf, anyOf, EVERYWHERE, nonnegative, NOWHERE, type Condition } from '../condition';
import { comparePoints, type Point } from '../point';
import { Polyhedron } from '../polyhedron';
import type { Predicate } from '../predicate';
import { sideThrough } from '../side';
import { admits, coverOf, literalsOf, type Cover, type Signs } from './cover';
import type { Curve } from './curve';
import type { Node } from './node';
import { outlineOf, type Arc, type Outline } from './outline';
import { inGeneralPosition, type Plane } from './plane';
import { compile, curvesOf, passes, type SignTest } from './sign-test';
import { walk } from './walk';

/** A cell or node of an arrangement: its signs on the arrangement's curves, and on any other at one point of it. */
interface Place {
  readonly signs: Signs;
  readonly signOf: (curve: Curve) => Sign;
}

/**
 * A short condition for exactly the closure of the outlined region. It uses the curves of the boundary, and
 * other curves of the region's definition only where those cannot tell inside from outside.
 */
export function describe(plane: Plane, outline: Outline): Condition {
  if (!outline.arcs.length) return outline.hasArea ? EVERYWHERE : NOWHERE;
  const polygon = outline.polygon ?? polygonOf(outline.arcs);
  if (polygon) return describePolygon(polygon);
  const test = compile(plane, outline.predicate, 'areas');
  const curves = [...new Set(outline.arcs.map((arc) => arc.branch.curve))].sort(bySimplicity);
  for (;;) {
    const { inside, outside } = survey(plane, curves, test);
    const confusions = confusionsOf(inside, outside);
    if (!confusions.length) return conditionOfCover(coverOf(distinct(inside), distinct(outside)), curves);
    curves.push(
      separatorOf(
        confusions,
        [...curvesOf(test, true), ...guidesOf(plane, outline.arcs)].filter((curve) => !curves.includes(curve)),
      ),
    );
  }
}

/** Describes a region that shares its curves with no other. */
export function conditionFor(predicate: Predicate): Condition {
  return inGeneralPosition((plane) => describe(plane, outlineOf(plane, predicate)));
}

export function describePolygon(polygon: Polyhedron): Condition {
  return allOf(polygon.inequalities.toSorted(simplerFirst).map(nonnegative));
}

function conditionOfCover(cover: Cover, curves: readonly Curve[]): Condition {
  if (!('kind' in cover)) return nonnegative(sided(curves[cover.curve], cover.sign));
  return (cover.kind === 'all' ? allOf : anyOf)(cover.operands.map((operand) => conditionOfCover(operand, curves)));
}

function sided({ polynomial }: Curve, sign: Sign): Polynomial {
  return sign > 0 ? polynomial : polynomial.neg();
}

/** The convex polygon that the arcs go round, if they do. */
function polygonOf(arcs: readonly Arc[]): Polyhedron | undefined {
  if (arcs.some(({ branch }) => branch.curve.degree > 1)) return undefined;
  const forms = arcs.map(({ branch, isBelowRegion }) =>
    sided(branch.curve, isBelowRegion === branch.signAbove > 0 ? 1 : -1),
  );
  const polygon = Polyhedron.of(forms);
  const isAt = (node: Node | undefined, corner: Point | undefined): boolean => {
    const point = node && rationalPointOf(node);
    return point && corner ? !comparePoints(point, corner) : !node && !corner;
  };
  const isSide = ({ from, to, isBelowRegion }: Arc, k: number): boolean => {
    const side = polygon.sides.find(({ line }) => line.equals(forms[k]));
    return !!side && isAt(isBelowRegion ? from : to, side.from) && isAt(isBelowRegion ? to : from, side.to);
  };
  return polygon.dimension === 2 && arcs.every(isSide) ? polygon : undefined;
}

/** The cells inside the region, and the cells and nodes that are apart from it. */
function survey(plane: Plane, curves: readonly Curve[], test: SignTest): { inside: Place[]; outside: Place[] } {
  const { steps, nodes } = walk(plane, new Set(curves), Polyhedron.PLANE, (sample) =>
    [sample.signsAt(1), sample.signsAt(-1)].map((signOf) => ({
      signs: curves.map(signOf),
      signOf,
      isInside: passes(test, signOf),
    })),
  );
  const touched = new Set<Node>();
  for (const { from, to, sample, finding } of steps) {
    if (!finding.some((cell) => cell.isInside)) continue;
    for (const end of [from, to]) {
      if (end && !touched.has(end.representative) && sample.branch.curve.isOnBranch(end, sample.branch))
        touched.add(end.representative);
    }
  }
  const cells = steps.flatMap((step) => step.finding);
  const apart = nodes
    .filter((node) => !touched.has(node) && !isSurrounded(node, test))
    .map((node): Place => ({
      signs: curves.map((curve) => curve.signAt(node)),
      signOf: (curve) => curve.signAt(node),
    }));
  return {
    inside: cells.filter((cell) => cell.isInside),
    outside: [...cells.filter((cell) => !cell.isInside), ...apart],
  };
}

/** Whether a node is an isolated point of a curve in the middle of the region, where no arc leads. */
function isSurrounded(node: Node, test: SignTest): boolean {
  const isolating = node.curves.filter((curve) => curve.isIsolated(node));
  return isolating.length > 0 && passes(test, (curve) => curve.signJustAbove(node));
}

function distinct(places: readonly Place[]): Signs[] {
  return [...new Map(places.map(({ signs }) => [signs.join(), signs]))]
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map(([, signs]) => signs);
}

/** Pairs of places that no condition on the present curves can tell apart. */
function confusionsOf(inside: readonly Place[], outside: readonly Place[]): [Place, Place][] {
  return distinct(inside).flatMap((signs) => {
    const literals = literalsOf(signs);
    const strangers = outside.filter((place) => admits(literals, place.signs));
    const natives = strangers.length ? inside.filter((place) => admits(literals, place.signs)) : [];
    return natives.flatMap((native) => strangers.map((stranger): [Place, Place] => [native, stranger]));
  });
}

/** Lines that often tell a curved border from the rest of its curve: chords between its rational corners, and diameters. */
function guidesOf(plane: Plane, arcs: readonly Arc[]): Curve[] {
  const curved = [...new Set(arcs.map((arc) => arc.branch.curve))].filter((curve) => curve.degree > 1);
  return curved.flatMap((curve) => {
    const ends = new Set(
      arcs.flatMap(({ branch, from, to }) =>
        branch.curve === curve ? [from?.representative, to?.representative] : [],
      ),
    );
    const corners = [...ends].flatMap((node) => (node && !curve.turns.includes(node) && rationalPointOf(node)) || []);
    const chords = corners.flatMap((corner, k) => corners.slice(0, k).map((other) => sideThrough(corner, other).line));
    const diameters = curve.degree === 2 ? [curve.polynomial.derivative(0), curve.polynomial.derivative(1)] : [];
    return [...chords, ...diameters].filter((form) => form.degree === 1).map((form) => plane.lineOf(form));
  });
}

function rationalPointOf({ u, point }: Node): Point | undefined {
  const x = u.asRational() && point.x.asRational();
  const y = x && point.y.asRational();
  return x && y && { x, y };
}

/** The candidate that separates most of the confused pairs, simple curves counting more. */
function separatorOf(confusions: readonly [Place, Place][], candidates: readonly Curve[]): Curve {
  const [best] = [...new Set(candidates)]
    .map((curve) => ({
      curve,
      score: confusions.filter(([a, b]) => a.signOf(curve) * b.signOf(curve) < 0).length / curve.degree ** 2,
    }))
    .sort((a, b) => b.score - a.score || bySimplicity(a.curve, b.curve));
  if (!best?.score) throw new Error('A region cannot be told from a point outside it by the curves that define it');
  return best.curve;
}

function bySimplicity(a: Curve, b: Curve): number {
  return simplerFirst(a.polynomial, b.polynomial);
}

/** By degree, then x before y before both, then by the size of the coefficients. */
function simplerFirst(a: Polynomial, b: Polynomial): number {
  const variety = ({ integers }: Polynomial): number => integers.slice(1).filter(Boolean).length;
  const size = ({ integers }: Polynomial): bigint => integers.reduce((total, n) => total + abs(n), 0n);
  return (
    a.degree - b.degree ||
    variety(a) - variety(b) ||
    a.integers.length - b.integers.length ||
    Number(size(a) - size(b)) ||
    (a.key < b.key ? -1 : 1)
  );
}
