import { Real } from '../../algebra/real';
import type { Point } from '../../geometry/point';
import { changedPieces, dualChange } from './affine-change';
import { gapsOf } from './envelope/infinite-border';
import { detached } from './derived';
import { Analysis } from './analysis';
import { conjugateTable, Dual, hasUnboundedQuotient } from './conjugate/dual';
import { supremumAt } from './conjugate/supremum';
import { envelopeAt } from './envelope/column-generation';
import { envelopeTable } from './envelope/table';
import type { ExactFunction } from '../function/exact-function';
import { lazy } from '../../algebra/lazy';
import { overlappingPairs } from '../../geometry/polygon/neighbours';
import { contactOf } from './envelope/contact-set';
import { subgradientsOver } from './gradients';
import { hullOfMaximisers, maximisersAt } from './maximisers';
import type { Author, Builder, GivenFunction } from './rules';
import type { Piecewise } from './piece';
import { leastTable, piecesOfTable } from './pieces-table';
import { emptySet, plainSet } from '../function/point-set';
import type { Extended, Subdifferential } from '../function/result';
import { withUncutSites } from './sites/uncut';
import { unboundedConjugateTable } from './unbounded-conjugate';
import { lowestAt, subgradientsAt } from './subdifferential';

/** f, f* and f** are all that conjugating again and again can give. They share their work. */
export function givenOf(f: Piecewise, writtenBy: Author, build: Builder): GivenFunction {
  const { dimension } = f;
  const analysis = new Analysis(f);
  const dual = new Dual(analysis);
  const none = (emptyBecause: Subdifferential['emptyBecause']): Subdifferential => ({
    ...emptySet(dimension),
    emptyBecause,
  });

  const given: ExactFunction = build.complete({
    kind: 'given',
    dimension,
    valueAt: (point): Extended => {
      const lowest = lowestAt(analysis, point);
      return lowest ? Real.of(lowest.value) : 'inf';
    },
    subdifferentialAt: (point) =>
      subgradientsAt(analysis, point)?.set ?? none(lowestAt(analysis, point) ? 'above-envelope' : 'infinite'),
    subdifferentialOver: (shape) => subgradientsOver(analysis, conjugate.table, shape),
    table: () => leastTable(f, writtenBy),
    pieces: () => f,
    isConvex: () => analysis.isConvex() || (hasSeparatePieces(f) ? false : undefined),
    conjugate: () => conjugate,
    envelope: () => envelope,
    maximisers: (slope) => maximisersAt(analysis, slope),
  });

  let isReadWhole = false;
  const conjugate: ExactFunction = build.complete({
    kind: 'conjugate',
    dimension,
    source: given,
    valueAt: (slope) => supremumAt(analysis, slope)?.value ?? 'inf',
    subdifferentialAt: (slope) => hullOfMaximisers(analysis, slope) ?? none('infinite'),
    table: () =>
      hasUnboundedQuotient(analysis)
        ? unboundedConjugateTable(analysis)
        : withUncutSites(conjugateTable(dual, isReadWhole), f),
    expectWholeTable: () => void (isReadWhole = true),
    pieces: () => piecesOfTable(conjugate.table()),
    isConvex: () => true,
    conjugate: () => envelope,
    envelope: () => conjugate,
    image: (change) => detached(build.given(changedPieces(f, dualChange(change))).conjugate(), build),
    maximisers: (point) => plainSet(envelope.subdifferentialAt(point)),
  });

  const at = (point: Point): ReturnType<typeof envelopeAt> =>
    analysis.slopes.isEmpty ? undefined : envelopeAt(dual, point);
  const envelope: ExactFunction = build.complete({
    kind: 'envelope',
    dimension,
    source: given,
    valueAt: (point) =>
      analysis.slopes.isEmpty ? '-inf' : analysis.isConvex() ? given.valueAt(point) : (at(point)?.value ?? 'inf'),
    subdifferentialAt: (point): Subdifferential => {
      const found = at(point);
      return found ? { ...found.slopes, support: found.support } : none('infinite');
    },
    table: () => ({
      ...withUncutSites(envelopeTable(dual), f),
      gaps: lazy(() => gapsOf(f.pieces, envelope.valueAt)),
    }),
    pieces: () => (analysis.isConvex() ? f : piecesOfTable(envelope.table())),
    isConvex: () => true,
    contactSet: () => contactOf(envelope.table(), dual),
    conjugate: () => conjugate,
    envelope: () => envelope,
    image: (change) => detached(build.given(changedPieces(f, change)).envelope(), build),
    maximisers: (slope) => plainSet(conjugate.subdifferentialAt(slope)),
  });

  return Object.assign(given, { analysis });
}

/** Whether the pieces have one dimension and do not overlap, so that the plain test of convexity is complete. */
function hasSeparatePieces({ pieces }: Piecewise): boolean {
  const domains = pieces.map((piece) => piece.domain);
  const isMixed = domains.some((domain) => domain.dimension !== domains[0].dimension);
  return !isMixed && !!overlappingPairs(domains).next().done;
}
