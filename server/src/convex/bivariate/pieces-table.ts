import { groupBy } from '../../algebra/group-by';
import { Polynomial } from '../../algebra/polynomial';
import { RationalFunction } from '../../algebra/rational-function';
import { Real } from '../../algebra/real';
import { RealPolynomial } from '../../algebra/real-polynomial';
import { isEverywhere, type Condition } from '../../geometry/condition';
import { approximatePoint, pointKey, realPoint } from '../../geometry/point';
import { Polyhedron, X_AXIS } from '../../geometry/polyhedron';
import { unionCondition } from '../../geometry/union';
import { cellOn, pieceOf } from './calculus/cell';
import { boundaryValue, doubleZero, poleVertices } from './calculus/closure';
import type { Expression } from '../function/expression';
import { lazy } from '../../algebra/lazy';
import type { Piece, Piecewise } from './piece';
import { inDimension } from '../function/point-set';
import { quotientExpression, quotientOf, whole, type Quotient } from './quotient';
import type { Reason } from '../function/refusal';
import type { Table } from '../function/result';
import { referenceTo } from './sites/uncut';

export function formulaKey({ numerator, denominator }: Piece): string {
  return `${numerator.key} ${denominator.key}`;
}

/** One row for each group of pieces. Pieces with the same key have the same formula. */
export function piecesTable({ dimension, pieces }: Piecewise, keyOf: (piece: Piece) => string): Table {
  const domains = pieces.map((piece) => piece.domain);
  const regions = groupBy(pieces, keyOf).map((group) => ({
    formula: quotientExpression(quotientOf(group[0])),
    where: inDimension(dimension, unionCondition(group.map((piece) => piece.domain))),
    sites: group.map(({ domain, origin }) => referenceTo(domain, origin)),
  }));
  const candidates = pieces.flatMap((piece) =>
    [...poleVertices(piece), doubleZero(piece)].flatMap((point) => {
      const value = point && boundaryValue(piece, point);
      return value ? [{ point, value }] : [];
    }),
  );
  const limits = groupBy(candidates, ({ point }) => pointKey(point)).map((same) => {
    const { point, value } = same.reduce((least, each) => (each.value.compare(least.value) < 0 ? each : least));
    return { point: realPoint(point), value: Real.of(value) };
  });
  const isTotal =
    domains.some((domain) => !domain.isBounded) && isEverywhere(inDimension(dimension, unionCondition(domains)));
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
    if (!numerator || !denominator) return { kind: 'irrational-formula', formula };
    const widest = Math.max(...parts[origin].map((part) => part.dimension));
    for (const domain of parts[origin].filter((part) => part.dimension === widest)) {
      if (denominator.degree < 1) pieces.push({ numerator, denominator, domain, origin });
      else if (!domain.isBounded) return { kind: 'rational-piece' };
      else
        pieces.push(
          ...cellOn(RationalFunction.of(numerator, denominator), domain).map((cell) => pieceOf(cell, origin)),
        );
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
  if (polynomial.degree > 1) return { kind: 'curved-border', polynomial };
  if (!form) return { kind: 'irrational-border', polynomial };
  return within
    .map((space) => (condition.kind === 'zero' ? space.clip(form).clip(form.neg()) : space.clip(form)))
    .filter((part) => !part.isEmpty);
}

/** Undefined for roots and minima. The engine's formulas have one denominator at most. */
function fractionOf(expression: Expression): Quotient | undefined {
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
