// Clarke's subdifferential and the gradient at one point of a function that need not be convex, from the cells that
// hold the point.
import { RealPolynomial } from '../../../algebra/real-polynomial';
import { holdsAt, mapCondition } from '../../../geometry/condition';
import { dot, minus, realPoint, type Point } from '../../../geometry/point';
import type { ExactFunction } from '../../function/exact-function';
import { emptySet, pointSet, polyhedralSet } from '../../function/point-set';
import { Refusal } from '../../function/refusal';
import type { PointSet } from '../../function/result';
import { negated } from '../calculus';
import { given } from '../plane-function';
import { isSinglePoint } from './images';
import { isSingle, localSlopesAt } from './local-slopes';

export function clarkeAt(f: ExactFunction, point: Point): PointSet {
  const slopes = localSlopesAt(f, point);
  if (typeof slopes !== 'string') return polyhedralSet(2, slopes);
  if (slopes === 'infinite') return emptySet(2);
  const gradient = slopes === 'unknown' && concaveGradient(f, point);
  if (!gradient) throw new Refusal({ kind: 'singular-point', point: realPoint(point) });
  return gradient;
}

export function gradientAt(f: ExactFunction, point: Point): PointSet {
  const slopes = localSlopesAt(f, point);
  if (typeof slopes !== 'string') return isSingle(slopes) ? polyhedralSet(2, slopes) : emptySet(2);
  return (slopes === 'unknown' ? concaveGradient(f, point) : undefined) ?? emptySet(2);
}

/**
 * Whether Clarke's set has more than the subdifferential, which is not empty. A ray lies in the subdifferential if it
 * points away from the whole domain. At a 0/0 point the two are not compared.
 */
export function isBelowClarke(f: ExactFunction, point: Point, { where }: PointSet): boolean {
  const slopes = localSlopesAt(f, point);
  if (typeof slopes === 'string' || isSingle(slopes)) return false;
  return slopes.generators.some(({ vector, isRay }) => {
    if (!isRay) return !holdsAt(where, vector);
    const ways = f
      .piecewise()
      .pieces.flatMap(({ domain }) => [...domain.anchors.map((anchor) => minus(anchor, point)), ...domain.rays]);
    return ways.some((way) => dot(realPoint(way), vector).sign() > 0);
  });
}

/** On a patch with no closed form, the gradient of a concave envelope is the opposite of that of (−f)**. */
function concaveGradient(f: ExactFunction, point: Point): PointSet | undefined {
  if (f.kind !== 'concave-envelope') throw new Refusal({ kind: 'irrational-formula', formula: undefined });
  const { where, approximateNodes } = given(negated(f.source.piecewise())).envelope().subdifferentialAt(point);
  if (!isSinglePoint(where)) return undefined;
  const opposite = mapCondition(where, (p) => p.compose(RealPolynomial.X.neg(), RealPolynomial.Y.neg()));
  return pointSet(2, opposite, () => approximateNodes().map(({ x, y }) => ({ x: -x, y: -y })));
}
