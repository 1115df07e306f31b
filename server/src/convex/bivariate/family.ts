import { Real } from '../../algebra/real';
import type { Point } from '../../geometry/point';
import { Analysis } from './analysis';
import { conjugateTable, Dual } from './conjugate/dual';
import { supremumAt } from './conjugate/supremum';
import { envelopeAt } from './envelope/at-point';
import { skeletonOf } from './envelope/skeleton';
import { envelopeTable } from './envelope/table';
import type { ExactFunction } from '../function/exact-function';
import { lazy } from '../../algebra/lazy';
import { hullOfMaximisers } from './maximisers';
import type { Piecewise } from './piece';
import { formulaKey, piecesOfTable, piecesTable } from './pieces-table';
import { emptySet } from '../function/point-set';
import type { Extended, Subdifferential } from '../function/result';
import { withUncutSites } from './sites/uncut';
import { lowestAt, subgradientsAt } from './subdifferential';

/** f, f* and f**: all that conjugating again and again can give. They share their work. */
export interface Family {
  readonly dual: Dual;
  readonly given: ExactFunction;
  readonly conjugate: ExactFunction;
  readonly envelope: ExactFunction;
}

export function familyOf(f: Piecewise): Family {
  const { dimension } = f;
  const analysis = new Analysis(f);
  const dual = new Dual(analysis);
  const skeleton = lazy(() => skeletonOf(dual));
  const none = (emptyBecause: Subdifferential['emptyBecause']): Subdifferential => ({
    ...emptySet(dimension),
    emptyBecause,
  });

  const given: ExactFunction = {
    kind: 'given',
    dimension,
    get source(): ExactFunction {
      return given;
    },
    valueAt: (point): Extended => {
      const lowest = lowestAt(analysis, point);
      return lowest ? Real.of(lowest.value) : 'inf';
    },
    subdifferentialAt: (point) =>
      subgradientsAt(analysis, point)?.set ?? none(lowestAt(analysis, point) ? 'above-envelope' : 'infinite'),
    table: lazy(() => piecesTable(f, (piece) => `${piece.origin} ${formulaKey(piece)}`)),
    piecewise: () => f,
  };

  const conjugate: ExactFunction = {
    kind: 'conjugate',
    dimension,
    source: given,
    valueAt: (slope) => supremumAt(analysis, slope)?.value ?? 'inf',
    subdifferentialAt: (slope) => hullOfMaximisers(analysis, slope) ?? none('infinite'),
    table: lazy(() => withUncutSites(conjugateTable(dual), f)),
    piecewise: lazy(() => piecesOfTable(conjugate.table())),
  };

  const at = (point: Point): ReturnType<typeof envelopeAt> =>
    analysis.slopes.isEmpty ? undefined : envelopeAt(dual, skeleton, point);
  const envelope: ExactFunction = {
    kind: 'envelope',
    dimension,
    source: given,
    valueAt: (point) =>
      analysis.slopes.isEmpty ? '-inf' : analysis.isConvex() ? given.valueAt(point) : (at(point)?.value ?? 'inf'),
    subdifferentialAt: (point): Subdifferential => {
      const found = at(point);
      return found ? { ...found.slopes, support: found.support } : none('infinite');
    },
    table: lazy(() => withUncutSites(envelopeTable(dual, skeleton), f)),
    piecewise: lazy(() => (analysis.isConvex() ? f : piecesOfTable(envelope.table()))),
  };

  return { dual, given, conjugate, envelope };
}
