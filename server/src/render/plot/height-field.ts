// The heights of a function of two variables, for surfaces and level lines.
import { cached } from '../../algebra/lazy';
import { negated } from '../../convex/bivariate/calculus';
import type { ExactFunction } from '../../convex/function/exact-function';
import type { Table } from '../../convex/function/result';
import { approximateEnvelope } from '../../convex/bivariate/approximate-envelope';
import { withLeastPieces } from '../../convex/bivariate/least-pieces';

/** A table to take heights from: its regions do not overlap. */
export interface HeightField extends Table {
  /** The table that it was made from, whose colours it keeps. */
  readonly original?: Table;
  /** The value on the patch that has no formula. */
  readonly approximateHeight?: (x: number, y: number) => number;
}

/** For a function of two variables. Regions keep their places in its table. */
export const heightFieldOf = cached((f: ExactFunction): HeightField => ({
  ...findHeightField(f),
  original: f.table(),
}));

function findHeightField(f: ExactFunction): HeightField {
  const table = f.table();
  if (f.kind === 'given') return withLeastPieces(table, f.piecewise().pieces);
  const open = table.regions.find(({ formula }) => !formula);
  if (!open || !f.kind.endsWith('envelope')) return table;
  const given = f.source.piecewise();
  const [sign, { pieces }] = f.kind === 'envelope' ? [1, given] : [-1, negated(given)];
  // Only the pieces that the patch bridges matter, and those that let it run to infinity.
  const bridged = new Set(open.sites.flatMap(({ origins }) => origins));
  const needed = pieces.filter(({ origin, domain }) => bridged.has(origin) || !domain.isBounded);
  const height = approximateEnvelope({ dimension: 2, pieces: needed });
  return { ...table, approximateHeight: (x, y) => sign * height(x, y) };
}
