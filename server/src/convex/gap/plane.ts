// The greatest gap in two variables. Each patch of the envelope meets each piece in polygons, on which the gap is one
// rational function. It is greatest at a corner or at a stationary point of a side or of the inside, so finitely many
// exact values decide. For one quadratic on a polygon all patches are polygons, and all of them are of this kind.
import { Real } from '../../algebra/real';
import type { RealPolynomial } from '../../algebra/real-polynomial';
import { holdsAt, polyhedronCondition, type Condition } from '../../geometry/condition';
import { comparePoints, minus, plus, realPoint, times, type RealPoint } from '../../geometry/point';
import type { Piece } from '../bivariate/piece';
import { formulaKey, fractionOf } from '../bivariate/pieces-table';
import { quotientOf, type Quotient } from '../bivariate/quotient';
import { hessianDeterminant } from '../bivariate/surd';
import type { ExactFunction } from '../function/exact-function';
import { isReason, Refusal, type Reason } from '../function/refusal';
import { takesMinusInfinity, type Table } from '../function/result';
import type { Gap } from './index';
import { stationaryInside, stationaryOnSide } from './stationary';

export function planeGap(f: ExactFunction): Gap {
  const found = f.pieces();
  if (f.isConvex() || (!isReason(found) && isOneConvexQuadratic(found.pieces))) return noGap(f);
  const table = f.envelope().table();
  if (takesMinusInfinity(table)) return { value: 'inf' };
  // The pieces of −f do not overlap, and keep the higher value of f at a jump.
  const pieces = negatedPieces(f);
  if (pieces.some(({ domain }) => !domain.isBounded)) throw refusal('unbounded');
  let best: { value: Real; places: { point: RealPoint; height: Real }[] } | undefined;
  for (const { formula, where } of table.regions) {
    const [patch, cells] = [formula && fractionOf(formula), polygonsOf(where)];
    if (!patch || patch.denominator.degree > 1 || !cells) throw refusal('curved');
    for (const piece of pieces) {
      const own = quotientOf({ ...piece, numerator: piece.numerator.neg() });
      for (const sides of cells) {
        const ring = sides.reduce(clipped, piece.domain.vertices.map(realPoint));
        for (const point of candidatesIn(ring, own, patch, sides, piece)) {
          const height = pieceValue(own, point);
          const value = height.sub(patchValue(patch, table, point));
          const order = best ? value.compare(best.value) : 1;
          if (order > 0) best = { value, places: [{ point, height }] };
          else if (order === 0) best?.places.push({ point, height });
        }
      }
    }
  }
  if (!best) throw new Refusal({ kind: 'improper' });
  const attained = best.places.find(({ point, height }) => !isLowerAt(f.piecewise().pieces, point, height));
  return { value: best.value, witness: { point: (attained ?? best.places[0]).point, isLimit: !attained } };
}

function refusal(why: Extract<Reason, { kind: 'no-gap' }>['why']): Refusal {
  return new Refusal({ kind: 'no-gap', why });
}

/** It equals its envelope on any domain. */
function isOneConvexQuadratic(pieces: readonly Piece[]): boolean {
  const [{ numerator, denominator }] = pieces;
  const minors = [numerator.coefficient(2, 0), numerator.coefficient(0, 2), hessianDeterminant(numerator)];
  const isConvex = denominator.degree < 1 && minors.every((minor) => minor.sign() >= 0);
  return isConvex && pieces.every((piece) => formulaKey(piece) === formulaKey(pieces[0]));
}

function noGap(f: ExactFunction): Gap {
  const found = f.pieces();
  const point = isReason(found) ? undefined : found.pieces[0].domain.innerPoint;
  return { value: Real.ZERO, witness: point && { point: realPoint(point), isLimit: false } };
}

function negatedPieces(f: ExactFunction): readonly Piece[] {
  try {
    return f.negated().piecewise().pieces;
  } catch (error) {
    throw error instanceof Refusal && error.reason.kind === 'unbounded-below' ? refusal('pole') : error;
  }
}

/** A region as a union of intersections of half-planes. Undefined if it has a curved side. */
function polygonsOf(where: Condition): RealPolynomial[][] | undefined {
  if (!('operands' in where)) {
    const { kind, polynomial } = where;
    return polynomial.degree > 1 ? undefined : [kind === 'zero' ? [polynomial, polynomial.neg()] : [polynomial]];
  }
  const parts = where.operands.map(polygonsOf);
  if (!parts.every((part) => part !== undefined)) return undefined;
  if (where.kind === 'any') return parts.flat();
  return parts.reduce((all, part) => all.flatMap((sides) => part.map((more) => [...sides, ...more])), [[]]);
}

/** The corners of the part of a convex polygon, a segment or a point on which a form is at least 0. */
function clipped(ring: RealPoint[], form: RealPolynomial): RealPoint[] {
  const heights = ring.map(({ x, y }) => form.at(x, y));
  return ring.flatMap((point, k) => {
    const next = (k + 1) % ring.length;
    const kept = heights[k].sign() >= 0 ? [point] : [];
    if (heights[k].sign() * heights[next].sign() >= 0 || (ring.length === 2 && k === 1)) return kept;
    return [...kept, plus(point, times(minus(ring[next], point), heights[k].div(heights[k].sub(heights[next]))))];
  });
}

function candidatesIn(
  ring: readonly RealPoint[],
  own: Quotient,
  patch: Quotient,
  sides: readonly RealPolynomial[],
  { domain }: Piece,
): RealPoint[] {
  const starts = ring.length > 2 ? ring : ring.slice(0, -1);
  const onSides = starts.flatMap((from, k) => stationaryOnSide(own, patch, from, ring[(k + 1) % ring.length]));
  if (ring.length < 3) return [...ring, ...onSides];
  const inside = stationaryInside(own, patch);
  if (!inside) throw refusal('curved');
  const isInside = (point: RealPoint): boolean =>
    sides.every((side) => side.at(point.x, point.y).sign() > 0) && holdsAt(polyhedronCondition(domain), point);
  return [...ring, ...onSides, ...inside.filter(isInside)];
}

function ratioAt({ numerator, denominator }: Quotient, { x, y }: RealPoint): Real | undefined {
  const bottom = denominator.at(x, y);
  return bottom.sign() ? numerator.at(x, y).div(bottom) : undefined;
}

function pieceValue(own: Quotient, point: RealPoint): Real {
  const value = ratioAt(own, point);
  if (!value) throw refusal('pole');
  return value;
}

function patchValue(patch: Quotient, { limits }: Table, point: RealPoint): Real {
  const value = ratioAt(patch, point) ?? limits.find((limit) => !comparePoints(limit.point, point))?.value;
  if (!value) throw refusal('pole');
  return value;
}

/** Whether the function is below a height at a point. A piece's value there is then only a limit of the function. */
function isLowerAt(pieces: readonly Piece[], point: RealPoint, height: Real): boolean {
  return pieces.some(
    (piece) =>
      holdsAt(polyhedronCondition(piece.domain), point) && ratioAt(quotientOf(piece), point)?.compare(height) === -1,
  );
}
