import { groupBy } from '../../algebra/group-by';
import { Polynomial } from '../../algebra/polynomial';
import type { Rational } from '../../algebra/rational';
import { RationalFunction } from '../../algebra/rational-function';
import { Real } from '../../algebra/real';
import { RealPolynomial } from '../../algebra/real-polynomial';
import { isEverywhere, isNowhere, type Condition } from '../../geometry/condition';
import { approximatePoint, pointKey, realPoint, type Point } from '../../geometry/point';
import { Polyhedron, X_AXIS } from '../../geometry/polyhedron';
import { unionCondition } from '../../geometry/union';
import { cellOn, pieceOf } from './calculus/cell';
import { boundaryValue, doubleZero, poleVertices } from './calculus/closure';
import type { Expression } from '../function/expression';
import { lazy } from '../../algebra/lazy';
import { reasonFor } from './calculus/split';
import { fallingPoint } from './calculus/poles';
import { hasKnownRecession } from './unbounded-quotient';
import { leastRegions } from './least';
import type { Author } from './rules';
import type { Piece, Piecewise } from './piece';
import { quotientExpression, quotientOf, whole, type Quotient } from './quotient';
import type { Reason } from '../function/refusal';
import type { Table } from '../function/result';
import { referenceTo } from './sites/uncut';

export function formulaKey({ numerator, denominator }: Piece): string {
  return `${numerator.key} ${denominator.key}`;
}

/**
 * A row for each formula of each origin, where it is the least. The user's own pieces are not cut by each other, and
 * nor are the thin parts of one of them, so that the rows show the definition.
 */
export function leastTable(f: Piecewise, writtenBy: Author): Table {
  const groups = groupBy(f.pieces, (piece) => `${piece.origin} ${formulaKey(piece)}`);
  if (writtenBy === 'result') return tableOf(f, groups, leastRegions(groups));
  const cut = new Map<Piece[], Condition>();
  const areas = groups.filter((group) => group.every(({ domain }) => domain.dimension === 2));
  for (const own of groupBy(areas, ([first]) => first.origin)) {
    if (own.length > 1) leastRegions(own).forEach((where, k) => cut.set(own[k], where));
  }
  return tableOf(
    f,
    groups,
    groups.map((group) => cut.get(group) ?? unionOf(group)),
  );
}

/** One row for each group of pieces. Pieces with the same key have the same formula. */
export function piecesTable(f: Piecewise, keyOf: (piece: Piece) => string): Table {
  const groups = groupBy(f.pieces, keyOf);
  return tableOf(f, groups, groups.map(unionOf));
}

function unionOf(pieces: readonly Piece[]): Condition {
  return unionCondition(pieces.map((piece) => piece.domain));
}

/** The points at which quotients read 0/0, each with the least of their limits there. */
export function limitsOfPieces(pieces: readonly Piece[]): { point: Point; value: Rational }[] {
  const candidates = pieces.flatMap((piece) =>
    [...poleVertices(piece), doubleZero(piece)].flatMap((point) => {
      const value = point && boundaryValue(piece, point);
      return value ? [{ point, value }] : [];
    }),
  );
  return groupBy(candidates, ({ point }) => pointKey(point)).map((same) =>
    same.reduce((least, each) => (each.value.compare(least.value) < 0 ? each : least)),
  );
}

function tableOf({ dimension, pieces }: Piecewise, groups: readonly Piece[][], conditions: Condition[]): Table {
  const domains = pieces.map((piece) => piece.domain);
  const regions = groups
    .map((group, k) => ({
      formula: quotientExpression(quotientOf(group[0])),
      where: conditions[k],
      sites: group.map(({ domain, origin }) => referenceTo(domain, origin)),
    }))
    .filter(({ where }) => !isNowhere(where));
  const limits = limitsOfPieces(pieces).map(({ point, value }) => ({ point: realPoint(point), value: Real.of(value) }));
  const isTotal = domains.some((domain) => !domain.isBounded) && isEverywhere(unionCondition(domains));
  const approximateNodes = lazy(() => domains.flatMap((domain) => domain.anchors.map(approximatePoint)));
  return { dimension, regions, elsewhere: 'inf', isTotal, limits, approximateNodes };
}

/** The reverse: a table's regions as pieces. Where a border or a formula does not allow it, the reason. */
export function piecesOfTable({ dimension, regions, elsewhere, isTotal }: Table): Piecewise | Reason {
  if (!regions.length || (elsewhere === '-inf' && !isTotal)) return { kind: 'improper' };
  const space = dimension === 1 ? X_AXIS : Polyhedron.PLANE;
  const parts: Polyhedron[][] = [];
  for (const { where } of regions) {
    const found = partsOf(where, [space]);
    if ('kind' in found) return found;
    parts.push(found);
  }
  const pieces: Piece[] = [];
  for (const [origin, { formula }] of regions.entries()) {
    const fraction = formula && fractionOf(formula);
    const [numerator, denominator] = [fraction?.numerator.asRational(), fraction?.denominator.asRational()];
    if (!numerator || !denominator || numerator.degree > 2 || denominator.degree > 1)
      return { kind: 'irrational-formula', formula };
    const widest = Math.max(...parts[origin].map((part) => part.dimension));
    for (const domain of parts[origin].filter((part) => part.dimension === widest)) {
      if (denominator.degree < 1) pieces.push({ numerator, denominator, domain, origin });
      else {
        for (const cell of cellOn(RationalFunction.of(numerator, denominator), domain)) {
          const piece = pieceOf(cell, origin);
          if (domain.reaches(piece.denominator, -1) || fallingPoint(piece)) return { kind: 'improper' };
          if (!hasKnownRecession(piece)) return { kind: 'unbounded-quotient' };
          pieces.push(piece);
        }
      }
    }
  }
  return { dimension, pieces };
}

function partsOf(condition: Condition, within: Polyhedron[]): Polyhedron[] | Reason {
  if (!within.length) return [];
  if ('operands' in condition) {
    let parts = condition.kind === 'all' ? within : [];
    for (const operand of condition.operands) {
      const found = partsOf(operand, condition.kind === 'all' ? parts : within);
      if ('kind' in found) return found;
      parts = condition.kind === 'all' ? found : [...parts, ...found];
    }
    return parts;
  }
  const { polynomial } = condition;
  const form = polynomial.asRational();
  if (polynomial.degree > 1) return form ? reasonFor({ border: form }) : { kind: 'curved-border', polynomial };
  if (!form) return { kind: 'irrational-border', polynomial };
  return within
    .map((space) => (condition.kind === 'zero' ? space.clip(form).clip(form.neg()) : space.clip(form)))
    .filter((part) => !part.isEmpty);
}

/** Undefined for roots and minima. The engine's formulas have one denominator at most. */
export function fractionOf(expression: Expression): Quotient | undefined {
  const times = (a: Quotient, b: Quotient): Quotient => ({
    numerator: a.numerator.mul(b.numerator),
    denominator: a.denominator.mul(b.denominator),
  });
  const plus = (a: Quotient, b: Quotient): Quotient => ({
    ...times(a, b),
    numerator: a.numerator.mul(b.denominator).add(b.numerator.mul(a.denominator)),
  });
  const fold = (operands: readonly Expression[], combine: typeof times): Quotient | undefined =>
    operands.map(fractionOf).reduce((a, b) => a && b && combine(a, b));
  switch (expression.kind) {
    case 'polynomial':
      return whole(expression.polynomial);
    case 'sum':
      return fold(expression.operands, plus);
    case 'product':
      return fold(expression.operands, times);
    case 'square':
      return fold([expression.operand, expression.operand], times);
    case 'negation':
      return fold(
        [{ kind: 'polynomial', polynomial: RealPolynomial.from(Polynomial.ONE.neg()) }, expression.operand],
        times,
      );
    case 'quotient':
      return fold([expression.numerator, expression.denominator], (a, b) =>
        times(a, { numerator: b.denominator, denominator: b.numerator }),
      );
    default:
      return undefined;
  }
}
