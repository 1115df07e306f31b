// The results on the line whose rows name the sites that they come from.
import { lazy } from '../../../algebra/lazy';
import { Real } from '../../../algebra/real';
import type { ExactFunction, Location } from '../../function/exact-function';
import { Refusal } from '../../function/refusal';
import type { Subdifferential } from '../../function/result';
import { conjugate, envelope, mirrored } from '../conjugate';
import { contactSet } from '../contact';
import { hullOf, type Hull } from '../hull';
import { moreauFromConjugate } from '../moreau';
import { compare, isInfinite, type Infinite } from '../numbers';
import { takes, valueAt, type Univariate } from '../piecewise';
import { opposite } from '../pointwise';
import { isConvex, subdifferentialAt } from '../slopes';
import { envelopeProvenance, firstParts, sitesOfPart, sitesOfParts } from './provenance';
import type { LineCell } from './rows';
import type { Rules, Subject } from './rules';
import { SiteIndex } from './sites';
import { pointSetOf } from './statements';
import { supportAt } from './support';

const MINUS_ONE = Real.ONE.neg();

export function conjugateOf(subject: Subject): ExactFunction {
  const values = lazy(() => conjugate(subject.line(), subject.hull()));
  const result: ExactFunction = subject.complete({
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
export function moreauOf(subject: Subject, lambda: Real, hull: Subject['hull']): ExactFunction {
  const dual = lazy(() => conjugate(subject.line(), hull()));
  return subject.complete({
    kind: 'moreau',
    source: subject.source,
    values: () => moreauFromConjugate(dual(), lambda),
    provenance: sitesAttained(subject, hull, dual),
  });
}

function sitesAttained(subject: Subject, hull: Subject['hull'], dual: () => Univariate<Real>): Rules['provenance'] {
  let first: Int32Array | undefined;
  return {
    sites: ({ index, low, high }) => {
      const found = hull();
      if (isInfinite(found)) return [];
      if (low === high) return sitesOfPart(found, 0, subject.sites());
      first ??= firstParts(found, dual());
      return sitesOfParts(found, first[index], first[index + 1], subject.sites());
    },
  };
}

export function envelopeOf(subject: Subject): ExactFunction {
  const { source, line, hull, sites } = subject;
  const values = lazy(() => envelope(line(), hull()));
  const result: ExactFunction = subject.complete({
    kind: 'envelope',
    source,
    values,
    provenance: envelopeProvenance(
      line,
      sites,
      lazy(() => isOwnEnvelope(line(), values())),
    ),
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
export function concaveEnvelopeOf(subject: Subject): ExactFunction {
  const { source, line, origins } = subject;
  const negated = (cell: LineCell): LineCell => ({ ...cell, curve: cell.curve.scale(MINUS_ONE) });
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
        Array.from(origins(), ({ origin, cells }) => ({ origin, cells: cells.map(negated) })),
      ),
  );
  const convex = lazy(() => envelope(mirror(), hull()));
  const below = envelopeProvenance(
    mirror,
    sites,
    lazy(() => isOwnEnvelope(mirror(), convex())),
  );
  return subject.complete({
    kind: 'concave-envelope',
    source,
    values: () => opposite(convex()),
    provenance: { sites: (cell) => below.sites(negated(cell)), patch: (cell) => below.patch(negated(cell)) },
    contactSet: () => pointSetOf(onHull(hull(), contactSet)).where,
  });
}

/** Counting the pieces spares noisy data a pass over them. */
function isOwnEnvelope(f: Univariate<Real>, convex: Univariate<Real>): boolean {
  return f.pieces.length === convex.pieces.length && isConvex(f, convex);
}

export function subdifferential(f: Univariate<Real>, convex: Univariate<Real>, x: Real): Subdifferential {
  const value = valueAt(f, x);
  const emptyBecause = isInfinite(value)
    ? 'infinite'
    : compare(value, valueAt(convex, x))
      ? 'above-envelope'
      : undefined;
  return { ...pointSetOf(subdifferentialAt(f, x, convex)), emptyBecause };
}

export function onHull<Item>(
  hull: Hull<Real> | Infinite,
  read: (hull: Hull<Real>) => readonly Item[],
): readonly Item[] {
  return isInfinite(hull) ? [] : read(hull);
}

export function coordinate({ x }: Location): Real {
  return x instanceof Real ? x : Real.of(x);
}
