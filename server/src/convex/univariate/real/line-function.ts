// Functions of one variable in the common model. Each kind of result states its values and its rows, and every
// further question is put to the engine.
import { lazy } from '../../../algebra/lazy';
import { Real } from '../../../algebra/real';
import { NOWHERE } from '../../../geometry/condition';
import type { ExactFunction, Location } from '../../function/exact-function';
import { Refusal, required } from '../../function/refusal';
import type { Region, Subdifferential } from '../../function/result';
import { conjugate, envelope, mirrored } from '../conjugate';
import { contactSet, maximisersAt } from '../contact';
import { finitePart, infimum } from '../extrema';
import { hullOf, type Hull } from '../hull';
import { infconv } from '../infconv';
import { leastOf } from '../least';
import { lasryLions, moreauFromConjugate, proxAt, proximalAverage, proximalHull } from '../moreau';
import { compare, isInfinite, negative, type Infinite } from '../numbers';
import { hasSlopes, takes, valueAt, type Univariate } from '../piecewise';
import { opposite } from '../pointwise';
import { isConvex, subdifferentialAt } from '../slopes';
import { lineOf, piecesOfCells } from './plane-pieces';
import { conjugateSites, envelopeProvenance, sitesOfPart } from './provenance';
import { REALS } from './reals';
import { cellsOf, regionOf, rowsOf, tableOf, type Cell, type Provenance } from './rows';
import { referenceTo, SiteIndex, type Origin } from './sites';
import { pointSetOf } from './statements';
import { supportAt } from './support';

interface Rules extends Partial<Pick<ExactFunction, 'conjugate' | 'envelope' | 'contactSet' | 'subdifferentialAt'>> {
  readonly kind: ExactFunction['kind'];
  /** Left out where the function is its own source. */
  readonly source?: ExactFunction;
  values(): Univariate<Real>;
  /** Of a function that was written: its pieces, which are the rows of its table. */
  readonly written?: readonly WrittenLine[];
  /** Of a result: where a cell of its table comes from. */
  provenance?(cell: Cell): Provenance;
}

/** A function as the sites of its results refer to it. */
interface Subject {
  readonly source: ExactFunction;
  line(): Univariate<Real>;
  hull(): Hull<Real> | Infinite;
  origins(): readonly Origin[];
  sites(): SiteIndex;
}

const MINUS_ONE = Real.ONE.neg();

/** One written piece, as a closed function. */
export interface WrittenLine {
  readonly origin: number;
  readonly f: Univariate<Real>;
}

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
  const rational = (point: Location): Location => {
    if (!coordinate(point).asRational()) throw new Refusal({ kind: 'irrational-formula', formula: undefined });
    return point;
  };
  const own = complete({ kind: 'derived', values: () => lineOf(f) });
  const values: Partial<ExactFunction> = { valueAt: (point) => f.valueAt(rational(point)), isConvex: () => undefined };
  return Object.assign(own, values, { table: () => f.table(), pieces: () => f.pieces() });
}

function complete(rules: Rules): ExactFunction {
  const { written } = rules;
  const values = lazy(rules.values);
  // A concave envelope is −∞ off its domain only by convention. As an input, it is taken on that domain.
  const line = rules.kind === 'concave-envelope' ? lazy(() => finitePart(values())) : values;
  const hull = lazy(() => hullOf(line()));
  const origins = lazy(
    () =>
      written?.map(({ origin, f }) => ({ origin, cells: cellsOf(f) })) ??
      rowsOf(cellsOf(values(), rules.kind !== 'derived')).map((cells, origin) => ({ origin, cells })),
  );
  const subject = lazy((): Subject => ({
    source: f,
    line,
    hull,
    origins,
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
    table: lazy(() => tableOf(values(), regionsOf(rules, origins()))),
    pieces,
    piecewise: () => required(pieces()),
    isConvex: lazy(() => (hasSlopes(line()) ? f.envelope() === f || isConvex(line(), convex()) : undefined)),
    contactSet: rules.contactSet ?? (() => NOWHERE),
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

function conjugateOf(subject: Subject): ExactFunction {
  const values = lazy(() => conjugate(subject.line(), subject.hull()));
  const result: ExactFunction = complete({
    kind: 'conjugate',
    source: subject.source,
    values,
    provenance: sitesAttained(subject, subject.hull, values),
    conjugate: () => subject.source.envelope(),
    envelope: () => result,
  });
  return result;
}

/** The pieces of a Moreau envelope are those of the conjugate of f + x²/(2λ), one for one. */
function moreauOf(subject: Subject, lambda: Real, hull: Subject['hull']): ExactFunction {
  const dual = lazy(() => conjugate(subject.line(), hull()));
  return complete({
    kind: 'moreau',
    source: subject.source,
    values: () => moreauFromConjugate(dual(), lambda),
    provenance: sitesAttained(subject, hull, dual),
  });
}

function sitesAttained(subject: Subject, hull: Subject['hull'], dual: () => Univariate<Real>): Rules['provenance'] {
  const byPiece = lazy(() => onHull(hull(), (found) => conjugateSites(found, dual(), subject.sites())));
  return ({ index, low, high }) => ({
    sites: low === high ? onHull(hull(), (found) => sitesOfPart(found, 0, subject.sites())) : byPiece()[index],
  });
}

function envelopeOf(subject: Subject): ExactFunction {
  const { source, line, hull, sites } = subject;
  const values = lazy(() => envelope(line(), hull()));
  const result: ExactFunction = complete({
    kind: 'envelope',
    source,
    values,
    provenance: (cell) => envelopeProvenance(line(), sites(), cell),
    conjugate: () => source.conjugate(),
    envelope: () => result,
    contactSet: () => pointSetOf(onHull(hull(), contactSet)).where,
    subdifferentialAt: (point) => {
      const [x, found] = [coordinate(point), hull()];
      const support = isInfinite(found) ? undefined : supportAt(found, values(), x);
      return { ...subdifferential(values(), values(), x), support };
    },
  });
  return result;
}

/** −(−f)**. */
function concaveEnvelopeOf({ source, line, origins }: Subject): ExactFunction {
  const negated = (cell: Cell): Cell => ({ ...cell, curve: cell.curve.scale(MINUS_ONE) });
  const mirror = lazy(() => {
    if (takes(line(), '-inf')) throw new Refusal({ kind: 'improper' });
    const f = mirrored(line());
    const pole = f.breakpoints.find(({ value }) => value === '-inf');
    if (pole) throw new Refusal({ kind: 'unbounded-below', point: { x: pole.x, y: Real.ZERO } });
    return f;
  });
  const hull = lazy(() => hullOf(mirror()));
  const sites = lazy(
    () =>
      new SiteIndex(
        mirror(),
        origins().map(({ origin, cells }) => ({ origin, cells: cells.map(negated) })),
      ),
  );
  return complete({
    kind: 'concave-envelope',
    source,
    values: () => opposite(envelope(mirror(), hull())),
    provenance: (cell) => envelopeProvenance(mirror(), sites(), negated(cell)),
    contactSet: () => pointSetOf(onHull(hull(), contactSet)).where,
  });
}

function regionsOf({ written, provenance }: Rules, origins: readonly Origin[]): Region[] {
  const isKept = origins.length <= 1000;
  if (written) {
    return origins.flatMap(({ origin, cells }) =>
      rowsOf(cells).map((row) => regionOf(row, { sites: row.map((cell) => referenceTo(cell, origin)) }, isKept)),
    );
  }
  return origins.map(({ cells }) => {
    if (provenance && cells.length === 1) return regionOf(cells, provenance(cells[0]), isKept);
    const found = provenance ? cells.map(provenance) : [];
    return regionOf(cells, { sites: found.flatMap(({ sites }) => sites), patch: found.at(0)?.patch }, isKept);
  });
}

function subdifferential(f: Univariate<Real>, convex: Univariate<Real>, x: Real): Subdifferential {
  const value = valueAt(f, x);
  const emptyBecause = isInfinite(value)
    ? 'infinite'
    : compare(value, valueAt(convex, x))
      ? 'above-envelope'
      : undefined;
  return { ...pointSetOf(subdifferentialAt(f, x, convex)), emptyBecause };
}

function onHull<Item>(hull: Hull<Real> | Infinite, read: (hull: Hull<Real>) => readonly Item[]): readonly Item[] {
  return isInfinite(hull) ? [] : read(hull);
}

function coordinate({ x }: Location): Real {
  return x instanceof Real ? x : Real.of(x);
}
