import { RealPolynomial } from '../../algebra/real-polynomial';
import { mapCondition, NOWHERE, type Condition } from '../../geometry/condition';
import { approximatePoint, type Point, type Vector } from '../../geometry/point';
import { Polyhedron } from '../../geometry/polyhedron';
import { realPolyhedronCondition, type RealPolyhedron } from '../../geometry/real-polyhedron';
import type { Dimension } from '../bivariate/piece';
import type { PointSet } from './result';

/** In dimension 1 a set lies in y = 0, or is the same for every y, so y is dropped. */
export function inDimension(dimension: Dimension, where: Condition): Condition {
  return dimension === 2
    ? where
    : mapCondition(where, (polynomial) => polynomial.compose(RealPolynomial.X, RealPolynomial.ZERO));
}

export function pointSet(dimension: Dimension, where: Condition, approximateNodes: () => Vector<number>[]): PointSet {
  return { dimension, where, approximateNodes };
}

export function emptySet(dimension: Dimension): PointSet {
  return pointSet(dimension, NOWHERE, () => []);
}

export function polyhedralSet(dimension: Dimension, set: RealPolyhedron): PointSet {
  return pointSet(dimension, realPolyhedronCondition(set), () => approximateCorners(set));
}

export function approximateCorners({ generators }: RealPolyhedron): Vector<number>[] {
  return generators.filter(({ isRay }) => !isRay).map(({ vector }) => approximatePoint(vector));
}

/** The point, where a set of the plane is a single one with rational coordinates. */
export function onlyPointOf({ where }: PointSet): Point | undefined {
  const forms = (where.kind === 'all' ? where.operands : [where]).map((part) =>
    part.kind === 'zero' && part.polynomial.degree === 1 ? part.polynomial.asRational() : undefined,
  );
  if (!forms.every((form) => form !== undefined)) return undefined;
  const set = Polyhedron.of(forms.flatMap((form) => [form, form.neg()]));
  return set.dimension === 0 ? set.vertices[0] : undefined;
}

/** The set alone, without what a subdifferential says besides. */
export function plainSet({ dimension, where, approximateNodes }: PointSet): PointSet {
  return { dimension, where, approximateNodes };
}
