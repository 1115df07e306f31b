// A short condition for a region.
import { groupBy } from '../../algebra/group-by';
import type { Sign } from '../../algebra/integer';
import { Polynomial } from '../../algebra/polynomial';
import { Rational } from '../../algebra/rational';
import { Real } from '../../algebra/real';
import { rationalBetween } from '../../algebra/roots';
import { allOf, anyOf, EVERYWHERE, nonnegative, NOWHERE, type Condition } from '../condition';
import { comparePoints, type Point } from '../point';
import { Polyhedron } from '../polyhedron';
import { atLeastZero, type Predicate } from '../predicate';
import type { Arc } from './arcs';
import { coverOf, type Cover } from './cover';
import type { Curve } from './curve';
import { prunedDefinition } from './definition';
import type { Node } from './node';
import { outlineOf, outlineOfTest, type Outline } from './outline';
import { inGeneralPosition, type Plane } from './plane';
import { confusionsOf, guidesOf, separatorsOf, simplerFirst } from './separators';
import { Sieve } from './sieve';
import { compile, curvesOf, joined } from './sign-test';
import { survey, type CurveSide } from './survey';

/** The survey of an arrangement is cubic in its curves. With more than this many, the definition is pruned instead. */
const MOST_SURVEYED = 12;

/**
 * A short condition for exactly the closure of the outlined region. It uses the curves of the boundary, and
 * other curves of the region's definition only where those cannot tell inside from outside.
 */
export function describe(plane: Plane, outline: Outline): Condition {
  if (!outline.arcs.length) return outline.hasArea ? EVERYWHERE : NOWHERE;
  const polygon = outline.fillsWindow ? outline.window : polygonOf(outline.arcs);
  if (polygon) return describePolygon(polygon);
  const { arcs, test } = outline;
  const borders = groupBy(arcs, (arc) => arc.branch.curve).sort(([a], [b]) =>
    simplerFirst(a.branch.curve.polynomial, b.branch.curve.polynomial),
  );
  const near = plane.shear.approximateAbscissa(arcs[arcs.length >> 1].sample);
  const straight = new Set(outline.window.inequalities.map((form) => plane.lineOf(form)));
  if (borders.filter(([{ branch }]) => !straight.has(branch.curve)).length > MOST_SURVEYED) {
    const condition = prunedDefinition(plane, outline, near) ?? describeInHalves(plane, outline, borders.length);
    if (condition) return condition;
  }
  // A border that has the whole region on one side is needed, so only what is inside all of those is surveyed.
  let frame = borders.flatMap(([arc]): CurveSide[] => {
    const { curve } = arc.branch;
    const sign = sideOf(arc);
    const isOnSide = (other: Arc): boolean =>
      (other.branch.curve === curve ? sideOf(other) : other.sample.signOf(curve, 0)) === sign;
    return straight.has(curve) || arcs.every(isOnSide) ? [{ curve, sign }] : [];
  });
  const sieve = new Sieve(test);
  const separators: Curve[] = [];
  let unused: Curve[] | undefined;
  for (;;) {
    const framing = new Set(frame.map(({ curve }) => curve));
    const own = borders.map(([{ branch }]) => branch.curve).filter((curve) => !framing.has(curve));
    const curves = [...own, ...separators];
    const { inside, outside, outerArcs, crossing } = survey(plane, frame, curves, sieve, near);
    if (crossing.size) {
      frame = frame.filter(({ curve }) => !crossing.has(curve));
      continue;
    }
    const confusions = confusionsOf(inside, outside);
    if (!confusions.length) {
      const cover = coverOf(
        inside.map((place) => place.signs),
        outside.map((place) => place.signs),
        outerArcs,
      );
      const sides = frame.map(({ curve, sign }) => nonnegative(sided(curve, sign)));
      return allOf([...sides, conditionOfCover(cover, curves)]);
    }
    unused ??= [...curvesOf(test, true, new Set(guidesOf(plane, arcs)))].filter(
      (curve) => !framing.has(curve) && !own.includes(curve),
    );
    const chosen = separatorsOf(plane, confusions, unused);
    unused = unused.filter(({ polynomial }) => !chosen.some((curve) => curve.polynomial.equals(polynomial)));
    separators.push(...chosen);
  }
}

/** The sign of an arc's curve on the side of the region. */
function sideOf({ branch, isBelowRegion }: Arc): Sign {
  return isBelowRegion === branch.signAbove > 0 ? 1 : -1;
}

/** The parts on both sides of a line, if each has far fewer borders than the region's `count`. */
function describeInHalves(plane: Plane, { arcs, test }: Outline, count: number): Condition | undefined {
  for (const axis of ['x', 'y'] as const) {
    const places = arcs.map(({ sample }) => sample[axis]).sort((a, b) => a - b);
    const [low, high] = [places[places.length >> 1], places[(places.length >> 1) + 1]];
    if (!(low < high && Number.isFinite(high - low))) continue;
    const cut = rationalBetween(Real.of(Rational.ofFloat(low)), Real.of(Rational.ofFloat(high)));
    const form = (axis === 'x' ? Polynomial.X : Polynomial.Y).plus(cut.neg());
    const halves = [form, form.neg()].map((side) =>
      outlineOfTest(plane, joined('all', [compile(plane, atLeastZero(side), 'areas'), test])),
    );
    if (halves.every((half) => new Set(half.arcs.map((arc) => arc.branch.curve)).size < 0.8 * count))
      return anyOf(halves.map((half) => describe(plane, half)));
  }
  return undefined;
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
  const forms = arcs.map((arc) => sided(arc.branch.curve, sideOf(arc)));
  const polygon = Polyhedron.of(forms);
  const isAt = (node: Node | undefined, corner: Point | undefined): boolean => {
    const point = node?.rationalPoint;
    return point && corner ? !comparePoints(point, corner) : !node && !corner;
  };
  const sides = new Map(polygon.sides.map((side) => [side.line.key, side]));
  const isSide = ({ from, to, isBelowRegion }: Arc, k: number): boolean => {
    const side = sides.get(forms[k].key);
    return !!side && isAt(isBelowRegion ? from : to, side.from) && isAt(isBelowRegion ? to : from, side.to);
  };
  return polygon.dimension === 2 && arcs.every(isSide) ? polygon : undefined;
}
