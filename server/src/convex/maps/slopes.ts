// The subdifferential, Clarke's subdifferential and the gradient of any function, as maps.
import { Real } from '../../algebra/real';
import { isNowhere } from '../../geometry/condition';
import { globalRows } from '../bivariate/maps/global-map';
import { isSinglePoint } from '../bivariate/maps/images';
import { localTable } from '../bivariate/maps/local-map';
import { clarkeAt, gradientAt, isBelowClarke } from '../bivariate/maps/local-point';
import { rationalPoint } from '../bivariate/plane-function';
import type { ExactFunction, Location } from '../function/exact-function';
import type { ExactMap, MapTable } from '../function/map';
import { emptySet } from '../function/point-set';
import type { Caveat, PointSet, Subdifferential } from '../function/result';
import * as line from '../univariate';
import { pointSetOf } from '../univariate/real/statements';
import { lazyTable } from './lazy-table';
import { lineTable } from './line-map';
import { lineCaveat } from './line-rows';
import { withSeparableForm } from './separable';

export function subdifferentialMap(f: ExactFunction): ExactMap {
  const table = lazyTable((): MapTable => {
    if (isConvex(f)) return clarkeMap(f).table();
    const caveat = f.kind === 'concave-envelope' ? 'concave' : 'smaller';
    if (f.line) return { ...lineTable(line.subdifferentialRows(f.line())), caveat };
    const { approximateNodes } = f.table();
    return { rows: globalRows(f.piecewise()), isTotal: false, hasTies: false, caveat, approximateNodes };
  });
  return {
    dimension: f.dimension,
    selection: f.line ? 'ends' : 'least-norm',
    table,
    imageAt: (at) => explainedSubdifferential(f, at),
  };
}

export function clarkeMap(f: ExactFunction): ExactMap {
  return {
    dimension: f.dimension,
    selection: f.line ? 'ends' : 'least-norm',
    table: lazyTable(() => (f.line ? lineTable(line.clarkeRows(f.line())) : localTable(f, 'clarke', isConvex(f)))),
    imageAt: (point) =>
      orWhy(f, point, f.line ? pointSetOf(line.clarkeAt(f.line(), xOf(point))) : planeClarke(f, point), 'steep'),
  };
}

export function gradientMap(f: ExactFunction): ExactMap {
  const imageAt = (point: Location): PointSet => {
    if (f.line) return pointSetOf(line.clarkeAt(f.line(), xOf(point)).filter(line.isSingleton));
    if (!isConvex(f)) return gradientAt(f, rationalPoint(point));
    const set = planeClarke(f, point);
    return isSinglePoint(set.where) ? set : emptySet(2);
  };
  return {
    dimension: f.dimension,
    selection: 'least-norm',
    table: lazyTable(() =>
      f.line ? lineTable(line.gradientRows(f.line())) : withSeparableForm(localTable(f, 'gradient', isConvex(f))),
    ),
    imageAt: (point) => orWhy(f, point, imageAt(point), 'kink'),
  };
}

/** The subdifferential at a point, which says why where it is empty or smaller than Clarke's. */
export function explainedSubdifferential(f: ExactFunction, point: Location): Subdifferential {
  const set = f.subdifferentialAt(point);
  const caveat = caveatAt(f, point, set);
  const isConcave = f.kind === 'concave-envelope' && (caveat === 'above' || caveat === 'smaller');
  return { ...set, caveat: isConcave ? 'concave' : caveat };
}

function caveatAt(f: ExactFunction, point: Location, set: Subdifferential): Caveat | undefined {
  if (f.line)
    return isConvex(f) && !isNowhere(set.where) ? undefined : lineCaveat(f.line(), xOf(point), f.envelope().line?.());
  if (isNowhere(set.where)) return !(f.valueAt(point) instanceof Real) ? 'outside' : isConvex(f) ? 'steep' : 'above';
  // A paraboloid touches a Moreau envelope from above, so it is differentiable wherever a plane touches it from below.
  if (f.kind === 'moreau' || isConvex(f)) return undefined;
  return f.kind === 'concave-envelope' || isBelowClarke(f, rationalPoint(point), set) ? 'smaller' : undefined;
}

/** False where it is not known. */
function isConvex(f: ExactFunction): boolean {
  if (f.kind === 'moreau' && !f.line) return isConvex(f.source);
  return f.isConvex() === true;
}

function planeClarke(f: ExactFunction, point: Location): PointSet {
  if (!isConvex(f)) return clarkeAt(f, rationalPoint(point));
  const { dimension, where, approximateNodes } = f.subdifferentialAt(point);
  return { dimension, where, approximateNodes };
}

function orWhy(f: ExactFunction, point: Location, set: PointSet, caveat: Caveat): Subdifferential {
  return isNowhere(set.where) ? { ...set, caveat: f.valueAt(point) instanceof Real ? caveat : 'outside' } : set;
}

function xOf({ x }: Location): Real {
  return x instanceof Real ? x : Real.of(x);
}
