import { anyOf, polyhedronCondition, type Condition } from './condition';
import { conditionFor } from './diagram/describe';
import { Polyhedron } from './polyhedron';
import { all, any, atLeastZero, type Predicate } from './predicate';
import { hullOf, realPolyhedronCondition, type RealPolyhedron } from './real-polyhedron';
import { pointKey, realPoint, type Point, type RealPoint } from './point';
import { outerSides, seamsOf, type Seam } from './seams';

/** Past this many sides, a union that is not convex reads no better than the list of its parts. */
const MOST_SIDES = 24;

/** Whether sets with area tile a convex set, without overlapping. */
export function tileConvexSet(sets: readonly Polyhedron[], seams: readonly Seam<unknown>[]): boolean {
  if (seams.some(({ left, right }) => left.length > 1 || right.length > 1)) return false;
  // If they end only on the hull's boundary, the sets cover all of the hull equally often.
  const hullSides = new Set(hullOfSets(sets).inequalities.map((form) => form.asRational()?.key));
  const inner = sets[0].innerPoint;
  return (
    seams.every(
      ({ line, left, right }) =>
        left.length === right.length || hullSides.has((left.length ? line.form : line.form.neg()).key),
    ) && sets.every((set, k) => k === 0 || !set.contains(inner))
  );
}

export function unionCondition(sets: readonly Polyhedron[]): Condition {
  const areas = sets.filter((set) => set.dimension === 2);
  const thin = sets.filter((set) => set.dimension < 2);
  if (areas.length < 2) return anyOf([...areas.map(polyhedronCondition), ...thinUnion(thin)]);
  const outer = outerSides(areas);
  if (outer.size > MOST_SIDES) {
    const whole = tileConvexSet(
      areas,
      seamsOf(areas, (set) => set),
    )
      ? [hullCondition(areas)]
      : areas.map(polyhedronCondition);
    return anyOf([...whole, ...thinUnion(thin)]);
  }
  return anyOf([conditionFor(unionPredicate(areas, outer)), ...thinUnion(thin)]);
}

/** For sets with area. */
export function unionPredicate(sets: readonly Polyhedron[], outer = outerSides(sets)): Predicate {
  return any(sets.map((set) => all(set.inequalities.map((form) => atLeastZero(form, !outer.has(form.key))))));
}

function hullCondition(sets: readonly Polyhedron[]): Condition {
  return realPolyhedronCondition(hullOfSets(sets));
}

export function hullOfSets(sets: readonly Pick<Polyhedron, 'anchors' | 'rays'>[]): RealPolyhedron {
  const distinct = (points: Point[]): RealPoint[] =>
    [...new Map(points.map((point) => [pointKey(point), point])).values()].map(realPoint);
  return hullOf(distinct(sets.flatMap((set) => set.anchors)), distinct(sets.flatMap((set) => set.rays)));
}

/** The same hull, which is rational because its generators are. */
export function polyhedronOfHull(sets: readonly Pick<Polyhedron, 'anchors' | 'rays'>[]): Polyhedron {
  const { equations, inequalities } = hullOfSets(sets);
  const forms = [...equations.flatMap((form) => [form, form.neg()]), ...inequalities];
  return Polyhedron.of(forms.flatMap((form) => form.asRational() ?? []));
}

/** Segments that continue each other become one. */
function thinUnion(sets: readonly Polyhedron[]): Condition[] {
  const runs: Polyhedron[][] = [];
  seamsOf(sets, (set) => set).forEach((seam, k, seams) => {
    const continues = k > 0 && seams[k - 1].line === seam.line && seams[k - 1].to === seam.from;
    if (continues) runs[runs.length - 1].push(...seam.along);
    else runs.push([...seam.along]);
  });
  return [...runs.map(hullCondition), ...sets.filter((set) => set.dimension === 0).map(polyhedronCondition)];
}
