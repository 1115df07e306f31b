// Functions of one variable in the common model. Each kind of result states its values and its rows, and every
// further question is put to the engine.
import { lazy } from '../../../algebra/lazy';
import type { Real } from '../../../algebra/real';
import { holdsAt, NOWHERE } from '../../../geometry/condition';
import { evaluate } from '../../function/evaluate';
import type { ExactFunction, Location } from '../../function/exact-function';
import { contains } from '../../function/expression';
import { Refusal, required } from '../../function/refusal';
import type { Extended, Region, Table } from '../../function/result';
import { mirrored } from '../conjugate';
import { maximisersAt } from '../contact';
import { finitePart, infimum } from '../extrema';
import { hullOf, type Hull } from '../hull';
import { infconv } from '../infconv';
import { leastOf } from '../least';
import { lasryLions, proxAt, proximalAverage, proximalHull } from '../moreau';
import { compare, isInfinite, lesser, negative, type Infinite } from '../numbers';
import { hasSlopes, valueAt, type Univariate } from '../piecewise';
import { isConvex } from '../slopes';
import { lineOf, piecesOfCells } from './plane-pieces';
import { REALS } from './reals';
import { concaveEnvelopeOf, conjugateOf, coordinate, envelopeOf, moreauOf, onHull, subdifferential } from './results';
import { cellsOf, LineRegion, rowsOf, tableOf, type LineCell, type Provenance } from './rows';
import type { Rules, Subject, WrittenLine } from './rules';
import { referenceTo, SiteIndex, type Origin } from './sites';
import { onLine, pointSetOf } from './statements';

export type { WrittenLine };

/** A longer table does not keep its formulas, conditions and sites. */
const MOST_KEPT = 1000;

const NO_SITES: Provenance = { sites: () => [] };

/** The least of the pieces. */
export function givenLine(lines: readonly WrittenLine[]): ExactFunction {
  const values = (): Univariate<Real> =>
    leastOf(
      REALS,
      lines.map(({ f }) => f),
    );
  return complete({ kind: 'given', values, written: lines });
}

/** A function that has only values and a table. The engine takes it if its table turns out to be made of pieces. */
export function lineOfTable(f: ExactFunction): ExactFunction {
  const at = (point: Location): Extended =>
    coordinate(point).asRational() ? f.valueAt(point) : valueInRows(f.table(), coordinate(point));
  const own = complete({ kind: 'derived', values: () => lineOf(f) });
  const values: Partial<ExactFunction> = { isTabulated: true, valueAt: at, isConvex: () => undefined };
  return Object.assign(own, values, { table: () => f.table(), pieces: () => f.pieces() });
}

/** At an irrational point, where no formula reads 0/0. */
function valueInRows({ regions }: Table, x: Real): Extended {
  const rows = regions.filter(({ where }) => holdsAt(where, onLine(x)));
  return rows.reduce((least: Extended, { formula }) => {
    if (!formula || contains(formula, ({ kind }) => kind === 'minimise'))
      throw new Refusal({ kind: 'irrational-formula', formula });
    return lesser<Real>(least, evaluate(formula, onLine(x)) ?? 'inf');
  }, 'inf');
}

/** Whether a finite piece tends to another value than the function has at its end. */
function hasJumps({ pieces, breakpoints }: Univariate<Real>): boolean {
  return breakpoints.some(({ x, value }, k) =>
    [pieces[k], pieces[k + 1]].some(
      (piece, side) => !isInfinite(piece) && compare(piece.limit(x, side ? 1 : -1), value) !== 0,
    ),
  );
}

function complete(rules: Rules): ExactFunction {
  const { written } = rules;
  const values = lazy(rules.values);
  // A concave envelope is −∞ off its domain only by convention. As an input, it is taken on that domain.
  const line = rules.kind === 'concave-envelope' ? lazy(() => finitePart(values())) : values;
  const hull = lazy(() => hullOf(line()));
  const rows = lazy(() => rowsOf(cellsOf(values(), rules.kind !== 'derived')));
  function* origins(): Generator<Origin> {
    if (written)
      for (const piece of written)
        yield {
          origin: piece.origin,
          cells: cellsOf(piece.f, piece.isContinuous),
          continuous: piece.isContinuous ? piece.f : undefined,
        };
    else for (const [origin, cells] of rows().entries()) yield { origin, cells };
  }
  const subject = lazy((): Subject => ({
    source: f,
    line,
    hull,
    origins,
    complete,
    sites: lazy(() => new SiteIndex(line(), origins())),
  }));
  const convex = (): Univariate<Real> => lineOf(f.envelope());
  const pieces = lazy(() => piecesOfCells(line(), origins()));
  const least = lazy(() => infimum(line()));
  const greatest = lazy(() => infimum(mirrored(finitePart(line()))));
  const derived = (compute: () => Univariate<Real>): ExactFunction => complete({ kind: 'derived', values: compute });
  let last: { lambda: Real; hull: Hull<Real> | Infinite } | undefined;
  const proximal = (lambda: Real): Hull<Real> | Infinite =>
    (last = last?.lambda.equals(lambda) ? last : { lambda, hull: proximalHull(line(), lambda) }).hull;
  const f: ExactFunction = {
    kind: rules.kind,
    dimension: 1,
    get source(): ExactFunction {
      return rules.source ?? f;
    },
    line,
    writtenPieces:
      written &&
      lazy(() => written.map((piece) => ({ origin: piece.origin, function: lazy(() => givenLine([piece])) }))),
    valueAt: (point) => valueAt(values(), coordinate(point)),
    subdifferentialAt: rules.subdifferentialAt ?? ((point) => subdifferential(line(), convex(), coordinate(point))),
    subdifferentialOver: () => undefined,
    table: lazy(() => ({
      ...tableOf(values(), regionsOf(rules, origins(), rows)),
      hasJumps: lazy(() => hasJumps(values())),
    })),
    pieces,
    piecewise: () => required(pieces()),
    isConvex: lazy(() => (hasSlopes(line()) ? f.envelope() === f || isConvex(line(), convex()) : undefined)),
    contactSet: rules.contactSet ?? (() => NOWHERE),
    negated: lazy(() => derived(() => mirrored(finitePart(line())))),
    conjugate: lazy(rules.conjugate ?? (() => conjugateOf(subject()))),
    envelope: lazy(rules.envelope ?? (() => envelopeOf(subject()))),
    concaveEnvelope: lazy(() => concaveEnvelopeOf(subject())),
    moreau: (lambda) =>
      moreauOf(
        subject(),
        lambda,
        lazy(() => proximal(lambda)),
      ),
    proxAt: (lambda, point) => pointSetOf(proxAt(line(), lambda, coordinate(point), proximal(lambda))),
    infconv: (other) => derived(() => infconv(line(), lineOf(other))),
    proximalAverage: (other, weight, mu) => derived(() => proximalAverage(line(), lineOf(other), weight, mu)),
    lasryLions: (lambda, mu) => derived(() => lasryLions(line(), lambda, mu)),
    maximisers: (slope) => pointSetOf(onHull(hull(), (found) => maximisersAt(found, coordinate(slope)))),
    minimum: () => least().value,
    argmin: () => pointSetOf(least().where),
    maximum: () => negative(greatest().value),
    argmax: () => pointSetOf(greatest().where),
  };
  return f;
}

function regionsOf({ written, provenance }: Rules, origins: Iterable<Origin>, rows: () => LineCell[][]): Region[] {
  const regions = written
    ? [...origins].flatMap(({ origin, cells }) => {
        const own: Provenance = { sites: (cell) => [referenceTo(cell, origin)] };
        return rowsOf(cells).map((row) => new LineRegion(row, own));
      })
    : rows().map((row) => new LineRegion(row, provenance ?? NO_SITES));
  return (written ?? regions).length > MOST_KEPT ? regions : regions.map((region) => region.kept());
}
