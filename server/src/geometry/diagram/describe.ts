import type { Sign } from '../../algebra/integer';
import type { Polynomial } from '../../algebra/polynomial';
import { allOf, anyOf, EVERYWHERE, nonnegative, NOWHERE, type Condition } from '../condition';
import { comparePoints, type Point } from '../point';
import { Polyhedron } from '../polyhedron';
import type { Predicate } from '../predicate';
import type { Arc } from './arcs';
import { coverOf, type Cover } from './cover';
import type { Curve } from './curve';
import type { Node } from './node';
import { outlineOf, type Outline } from './outline';
import { inGeneralPosition, type Plane } from './plane';
import { confusionsOf, guidesOf, separatorsOf, simplerFirst } from './separators';
import { curvesOf } from './sign-test';
import { survey } from './survey';

/** Past this many curves besides its straight sides, a region is given in parts, each with a short condition. */
const MOST_CURVES = 12;

/**
 * A short condition for exactly the closure of the outlined region. It uses the curves of the boundary, and
 * other curves of the region's definition only where those cannot tell inside from outside.
 */
export function describe(plane: Plane, outline: Outline): Condition {
  if (!outline.arcs.length) return outline.hasArea ? EVERYWHERE : NOWHERE;
  const polygon = outline.fillsWindow ? outline.window : polygonOf(outline.arcs);
  if (polygon) return describePolygon(polygon);
  const boundary = new Set(outline.arcs.map((arc) => arc.branch.curve));
  // A side of the window that carries some of the boundary is needed, so only what is inside those is surveyed.
  const window = Polyhedron.of(outline.window.inequalities.filter((form) => boundary.has(plane.lineOf(form))));
  const frame = window.inequalities.map((form) => plane.lineOf(form));
  const curves = [...boundary]
    .filter((curve) => !frame.includes(curve))
    .sort((a, b) => simplerFirst(a.polynomial, b.polynomial));
  const { test } = outline;
  if (outline.halves && curves.length > MOST_CURVES) return anyOf(outline.halves.map((half) => describe(plane, half)));
  let candidates: Set<Curve> | undefined;
  for (;;) {
    const { inside, outside, outerArcs } = survey(plane, curves, window, test);
    const confusions = confusionsOf(inside, outside);
    if (!confusions.length) {
      const cover = coverOf(
        inside.map((place) => place.signs),
        outside.map((place) => place.signs),
        outerArcs,
      );
      return allOf([describePolygon(window), conditionOfCover(cover, curves)]);
    }
    candidates ??= curvesOf(test, true, new Set(guidesOf(plane, outline.arcs)));
    curves.push(
      ...separatorsOf(
        plane,
        confusions,
        [...candidates].filter((curve) => !curves.includes(curve) && !frame.includes(curve)),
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
    const point = node?.rationalPoint;
    return point && corner ? !comparePoints(point, corner) : !node && !corner;
  };
  const isSide = ({ from, to, isBelowRegion }: Arc, k: number): boolean => {
    const side = polygon.sides.find(({ line }) => line.equals(forms[k]));
    return !!side && isAt(isBelowRegion ? from : to, side.from) && isAt(isBelowRegion ? to : from, side.to);
  };
  return polygon.dimension === 2 && arcs.every(isSide) ? polygon : undefined;
}
