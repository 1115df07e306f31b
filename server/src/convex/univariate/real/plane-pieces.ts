// Between the two engines: a function of one variable inside a formula of two, and the other way round.
import { groupBy } from '../../../algebra/group-by';
import { RationalFunction } from '../../../algebra/rational-function';
import { Real } from '../../../algebra/real';
import { rationalBetween } from '../../../algebra/roots';
import { polyhedronCondition } from '../../../geometry/condition';
import { realPoint } from '../../../geometry/point';
import { X_AXIS, type Polyhedron } from '../../../geometry/polyhedron';
import { cellOn, pieceOf } from '../../bivariate/calculus/cell';
import type { Piece, Piecewise } from '../../bivariate/piece';
import { limitsOfPieces } from '../../bivariate/pieces-table';
import { polynomial, quotient } from '../../function/expression';
import type { ExactFunction } from '../../function/exact-function';
import { isReason, required, type Reason } from '../../function/refusal';
import { isFraction, ratioOf } from '../curves/fraction';
import { isPower } from '../curves/power';
import { affine, isQuadratic } from '../curves/quadratic';
import { closedSet, contains, type Ends, type LineSet } from '../intervals';
import { leastOf } from '../least';
import { compare, isInfinite, type Direction, type Extended } from '../numbers';
import { constant, endsOf, everywhere, isFiniteSomewhere, locate, takes, type Univariate } from '../piecewise';
import { closure } from '../pointwise';
import { intersection, onSet, whereSign } from '../sets';
import { alongRows } from './along-rows';
import { inPowersOfX, REALS } from './reals';
import type { LineCell } from './rows';
import type { WrittenLine } from './rules';
import type { Origin } from './sites';
import { beyond, curveExpression } from './statements';

const ZERO = constant(REALS, Real.ZERO);

/** A function of one variable as the engine holds it. */
export function lineOf(f: ExactFunction): Univariate<Real> {
  return (
    f.line?.() ??
    leastOf(
      REALS,
      linesOf(f.piecewise()).map((piece) => piece.f),
    )
  );
}

/** Pieces on the line y = 0, as a closed function for each origin. */
export function linesOf({ pieces }: Piecewise): WrittenLine[] {
  const x = everywhere(REALS, affine(REALS, Real.ONE, Real.ZERO));
  return groupBy(pieces, ({ origin }) => `${origin}`).map((group) => ({
    origin: group[0].origin,
    f: closure(alongPath({ dimension: 1, pieces: group }, x, ZERO)),
  }));
}

/** The intervals of a set as polyhedra on the line y = 0. An irrational end is refused. */
export function segmentsOf(set: LineSet<Real>): Polyhedron[] {
  return set.map((interval) => required(rationalDomain(interval)));
}

/** t ↦ f(x(t), y(t)), for a function of two variables. */
export function alongFunction(f: ExactFunction, x: Univariate<Real>, y: Univariate<Real>): Univariate<Real> {
  const pieces = f.pieces();
  return isReason(pieces) && pieces.kind !== 'improper'
    ? alongRows(f.table(), x, y)
    : alongPath(required(pieces), x, y);
}

/** The same for pieces. Each is looked at only where the path runs through it. */
function alongPath({ pieces }: Piecewise, x: Univariate<Real>, y: Univariate<Real>): Univariate<Real> {
  const regions = pieces.map(({ numerator, denominator, domain }) => ({
    formula: quotient(polynomial(numerator), polynomial(denominator)),
    where: polyhedronCondition(domain),
    sites: [],
  }));
  const limits = limitsOfPieces(pieces).map(({ point, value }) => ({ point: realPoint(point), value: Real.of(value) }));
  return alongRows({ regions, limits }, x, y);
}

/** The cells of a function as pieces on the line y = 0, if all their numbers are rational. */
export function piecesOfCells(f: Univariate<Real>, origins: Iterable<Origin>): Piecewise | Reason {
  if (takes(f, '-inf') || !isFiniteSomewhere(f)) return { kind: 'improper' };
  const pieces: Piece[] = [];
  for (const { origin, cells } of origins) {
    for (const cell of cells) {
      const [domain, value] = [
        rationalDomain({ low: reach(f, cell, -1), high: reach(f, cell, 1) }),
        rationalFormula(cell),
      ];
      if ('kind' in domain) return domain;
      if (!value) return { kind: 'irrational-formula', formula: curveExpression(cell.curve) };
      pieces.push(...cellOn(value, domain).map((part) => pieceOf(part, origin)));
    }
  }
  return { dimension: 1, pieces };
}

/**
 * The end of a cell. An irrational one is moved outward to a rational number if the cell's formula stays above the
 * function that far, as in min(x², 2). The pieces then overlap, and their least is the same.
 */
function reach(f: Univariate<Real>, { curve, low, high }: LineCell, side: Direction): Extended<Real> {
  const end = side > 0 ? high : low;
  if (isInfinite(end) || end.asRational() || !isQuadratic(curve)) return end;
  const { index, isBreakpoint } = locate(f, end);
  const next = index + Number(isBreakpoint && side > 0);
  const [neighbour, ends] = [f.pieces[next], endsOf(f, next)];
  if (isInfinite(neighbour) || !isQuadratic(neighbour)) return end;
  const beside = side > 0 ? closedSet(end, ends.high) : closedSet(ends.low, end);
  const above = intersection(
    REALS,
    beside,
    whereSign(onSet(curve, beside), onSet(neighbour, beside), (sign) => sign >= 0),
  );
  const stretch = above.find((interval) => contains(interval, end));
  if (!stretch || !compare(stretch.low, stretch.high)) return end;
  const [from, to] = [stretch.low, stretch.high].map((each) => (isInfinite(each) ? undefined : each));
  return Real.of(rationalBetween(from, to));
}

function rationalDomain({ low, high }: Ends<Real>): Polyhedron | Reason {
  let domain = X_AXIS;
  for (const [index, end] of [low, high].entries()) {
    if (isInfinite(end)) continue;
    const border = beyond(end, index ? -1 : 1);
    const form = border.asRational();
    if (!form) return { kind: 'irrational-border', polynomial: border };
    domain = domain.clip(form);
  }
  return domain;
}

function rationalFormula({ curve }: LineCell): RationalFunction | undefined {
  if (isFraction(curve) || (isPower(curve) && curve.kind === 'root')) return undefined;
  const { top, bottom } = ratioOf(curve);
  const [numerator, denominator] = [top, bottom].map((p) => inPowersOfX(p).asRational());
  return numerator && denominator && RationalFunction.of(numerator, denominator);
}
