// Cuts of functions with parameters, at a point and as a map.
import { lazy } from '../../algebra/lazy';
import type { Ordered } from '../../algebra/ordered-field';
import { Invalid, OutOfReach, type GenericFunction, type GenericMap } from '../function/generic';
import type { GenericPoint, Symbols } from '../function/generic';
import type { StatedMap } from '../function/stated';
import { Analysis } from '../planar/analysis';
import { ofPieces } from '../planar/functions';
import { Polyhedron } from '../planar/polyhedron';
import { Quadratic } from '../planar/quadratic';
import { productRows, statedTangents, tangentAt } from '../planar/tangents';
import { times, type Vector } from '../planar/vector';
import { affine, everywhere, takes, underestimatorAt } from '../univariate';
import { lineFunction, lineOf } from '../univariate/generic/function';
import { writerOf } from '../univariate/generic/stated';
import { lineCutRows, tangentRows } from './line-rows';
import type { Side } from './side';

export function genericCut<N extends Ordered<N>>(
  field: Symbols<N>,
  f: GenericFunction<N>,
  side: Side,
  point: GenericPoint<N>,
): GenericFunction<N> {
  const plane = times(
    planeBelow(field, side === 'below' ? f : f.negated(), point),
    field.of(side === 'below' ? 1 : -1),
  );
  if (f.dimension === 1)
    return lineFunction(field, () => everywhere(field, affine(field, plane[0], plane[2])), 'convex');
  return ofPieces(field, () => [{ numerator: Quadratic.affine(field, plane), domain: Polyhedron.of(field) }]);
}

export function genericCutMap<N extends Ordered<N>>(
  field: Symbols<N>,
  f: GenericFunction<N>,
  side: Side,
): GenericMap<N> {
  const g = lazy(() => (side === 'below' ? f : f.negated()));
  return {
    dimension: f.dimension,
    selection: 'least-norm',
    stated: () => ({ kind: 'map', forms: [], ...rowsOf(field, g(), side) }),
    imageAt: () => {
      throw new OutOfReach('the cut at a point is a function');
    },
    conjugate: () => g().conjugate(),
  };
}

/** The coefficients of x, y and 1. */
function planeBelow<N extends Ordered<N>>(
  field: Symbols<N>,
  g: GenericFunction<N>,
  [x, y]: GenericPoint<N>,
): Vector<N> {
  if (g.terms) {
    const [across, up] = g.terms.map((term, k) => planeBelow(field, term, [k ? y : x, field.ZERO]));
    return [across[0], up[0], across[2].add(up[2])];
  }
  if (g.pieces) {
    const plane = tangentAt(new Analysis(g.pieces()), [x, y, field.ONE]);
    if (!plane) throw new Invalid();
    return plane;
  }
  const line = underestimatorAt(lineOf(g), x, lineOf(g.envelope()));
  if (typeof line === 'string') throw new Invalid();
  return [line.slope, field.ZERO, line.intercept];
}

function rowsOf<N extends Ordered<N>>(
  field: Symbols<N>,
  g: GenericFunction<N>,
  side: Side,
): Pick<StatedMap, 'rows' | 'isTotal' | 'hasTies'> {
  if (g.terms) {
    const [across, up] = g.terms.map((term) => rowsOf(field, term, side));
    return { rows: productRows(across.rows, up.rows), isTotal: across.isTotal && up.isTotal, hasTies: false };
  }
  if (g.pieces) return statedTangents(new Analysis(g.pieces()), field.of(side === 'below' ? 1 : -1));
  const convex = lineOf(g.envelope());
  if (takes(convex, '-inf')) throw new OutOfReach(`no affine function lies ${side} the function`);
  return lineCutRows(writerOf(field), tangentRows(convex, side));
}
