// The proximal map of any function.
import type { Real } from '../../algebra/real';
import { proxTable } from '../bivariate/maps/prox-map';
import { rational } from '../bivariate/plane-function';
import type { ExactFunction } from '../function/exact-function';
import type { ExactMap } from '../function/map';
import { proxRows } from '../univariate';
import { lazyTable } from './lazy-table';
import { lineTable } from './line-map';
import { withSeparableForm } from './separable';

/** For λ > 0. */
export function proxMap(f: ExactFunction, lambda: Real): ExactMap {
  return {
    dimension: f.dimension,
    selection: 'least-norm',
    table: lazyTable(() =>
      f.line ? lineTable(proxRows(f.line(), lambda)) : withSeparableForm(proxTable(f.piecewise(), rational(lambda))),
    ),
    imageAt: (point) => f.proxAt(lambda, point),
  };
}
