import type { ExactFunction } from './exact-function';
import { negation } from './expression';
import { lazy } from '../../algebra/lazy';
import type { Piecewise } from '../bivariate/piece';
import { piecesOfTable } from '../bivariate/pieces-table';
import type { Extended, Table } from './result';

/** What is particular to a function that is another one's table rewritten. */
export type Rewritten = Pick<ExactFunction, 'kind' | 'dimension' | 'valueAt' | 'table'>;

export function opposite(value: Extended): Extended {
  return value === 'inf' ? '-inf' : value === '-inf' ? 'inf' : value.neg();
}

/** The least concave function above f is −(−f)**. */
export function concaveFrom(f: ExactFunction, envelopeOfNegation: () => ExactFunction): Rewritten {
  return {
    kind: 'concave-envelope',
    dimension: f.dimension,
    valueAt: (point) => opposite(envelopeOfNegation().valueAt(point)),
    table: lazy((): Table => {
      const table = envelopeOfNegation().table();
      return {
        ...table,
        regions: table.regions.map((region) => ({ ...region, formula: region.formula && negation(region.formula) })),
        elsewhere: table.elsewhere === 'inf' ? '-inf' : 'inf',
        limits: table.limits.map(({ point, value }) => ({ point, value: value.neg() })),
      };
    }),
  };
}

/** Completes a rewritten function: whatever else is asked of it is asked of its pieces. */
export function withPieces(
  own: Rewritten,
  source: ExactFunction,
  given: (f: Piecewise) => ExactFunction,
): ExactFunction {
  const piecewise = lazy(() => {
    const table = own.table();
    // A concave envelope is −∞ off its domain only by convention. In a formula it is used on that domain.
    return piecesOfTable(own.kind === 'concave-envelope' ? { ...table, elsewhere: 'inf' } : table);
  });
  const asGiven = lazy(() => given(piecewise()));
  return { ...own, source, piecewise, subdifferentialAt: (point) => asGiven().subdifferentialAt(point) };
}
