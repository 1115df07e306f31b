// The concave envelope. The least concave function above f is −(−f)**.
import { lazy } from '../../algebra/lazy';
import type { ExactFunction } from '../function/exact-function';
import { negation } from '../function/expression';
import { opposite, type Table } from '../function/result';
import { detached } from './derived';
import { piecesOfTable } from './pieces-table';
import type { Builder } from './rules';

export function concaveEnvelopeOf(f: ExactFunction, negative: () => ExactFunction, build: Builder): ExactFunction {
  const mirror = lazy(() => negative().envelope());
  const table = lazy((): Table => {
    const convex = mirror().table();
    return {
      ...convex,
      regions: convex.regions.map((region) => ({ ...region, formula: region.formula && negation(region.formula) })),
      elsewhere: convex.elsewhere === 'inf' ? '-inf' : 'inf',
      limits: convex.limits.map(({ point, value }) => ({ point, value: value.neg() })),
    };
  });
  return build.complete({
    kind: 'concave-envelope',
    dimension: f.dimension,
    source: f,
    valueAt: (point) => opposite(mirror().valueAt(point)),
    table,
    // It is −∞ off its domain only by convention. In a formula it is used on that domain.
    pieces: () => piecesOfTable({ ...table(), elsewhere: 'inf' }),
    mirror: lazy(() => detached(mirror(), build)),
    contactSet: () => mirror().contactSet(),
  });
}
