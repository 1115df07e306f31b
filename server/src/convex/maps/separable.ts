// The short form of a map of two variables that treats each coordinate by itself, as the prox of g(x) + h(y) does.
import type { Real } from '../../algebra/real';
import { RealPolynomial } from '../../algebra/real-polynomial';
import type { Condition } from '../../geometry/condition';
import { lineForms } from '../forms/line';
import { LineAlgebra, type PieceInterval, type LinePiece } from '../forms/line-pieces';
import { coefficientsOf, leftToRight, REAL_WRITER } from '../forms/real-line';
import { and, isCondition } from '../function/constraint';
import { Y, type Expression } from '../function/expression';
import type { MapRow, MapTable } from '../function/map';
import { substitute, substituteIn } from '../function/substitute';

const MOST_ROWS = 144;
const ALGEBRA = new LineAlgebra(REAL_WRITER);

type Box = readonly [PieceInterval<Real>, PieceInterval<Real>];

/** The rows must be closed boxes, and be exactly the products of the pieces that they have along each axis. */
export function withSeparableForm(table: MapTable): MapTable {
  const products = table.rows.length > 1 && table.rows.length <= MOST_ROWS ? table.rows.flatMap(productsOf) : [];
  if (!products.length || !products.every((pair) => pair !== undefined)) return table;
  const [across, up] = [0, 1].map((axis) =>
    products
      .map((pair) => pair[axis])
      .filter((piece, k, all) => all.findIndex((other) => ALGEBRA.areSamePiece(piece, other)) === k),
  );
  const isThere = (a: LinePiece<Real>, b: LinePiece<Real>): boolean =>
    products.some(([first, second]) => ALGEBRA.areSamePiece(a, first) && ALGEBRA.areSamePiece(b, second));
  if (!across.every((a) => up.every((b) => isThere(a, b)))) return table;
  const [[first], [second]] = [across, up].map((pieces) => lineForms(REAL_WRITER, leftToRight(pieces)));
  const form = first.flatMap((a) =>
    second.map((b) => ({
      where: and(a.where, substituteIn(b.where, { x: Y })),
      value: [a.formula, substitute(b.formula, { x: Y })],
    })),
  );
  return { ...table, forms: [form] };
}

function productsOf({ where, value }: MapRow): (LinePiece<Real>[] | undefined)[] {
  const formulas = value?.map(alongAxis);
  const boxes = isCondition(where) ? boxesOf(where) : undefined;
  if (!boxes || !formulas?.every((formula) => formula !== undefined)) return [undefined];
  return boxes.map((box) =>
    box.map((interval, axis) => ({ ...interval, coefficients: ALGEBRA.trimmed(formulas[axis]) })),
  );
}

/** The coefficients of a polynomial in one coordinate. */
function alongAxis(formula: Expression, axis: number): Real[] | undefined {
  if (formula.kind !== 'polynomial' || formula.polynomial.derivative(axis ? 0 : 1).degree >= 0) return undefined;
  return coefficientsOf(formula.polynomial.compose(RealPolynomial.X, RealPolynomial.X));
}

function boxesOf(condition: Condition): Box[] | undefined {
  if ('operands' in condition) {
    const parts = condition.operands.map(boxesOf);
    if (!parts.every((part) => part !== undefined)) return undefined;
    if (condition.kind === 'any') return parts.flat();
    const meet = (boxes: Box[], others: Box[]): Box[] =>
      boxes
        .flatMap((a) => others.map((b): Box => [common(a[0], b[0]), common(a[1], b[1])]))
        .filter((box) => box.every(isProper));
    return parts.reduce(meet, [[{}, {}]]);
  }
  const { kind, polynomial } = condition;
  const slopes = [polynomial.coefficient(1, 0), polynomial.coefficient(0, 1)];
  const axis = slopes[0].sign() ? 0 : 1;
  if (polynomial.degree !== 1 || slopes[1 - axis].sign()) return undefined;
  const end = polynomial.coefficient(0, 0).div(slopes[axis]).neg();
  const interval = kind === 'zero' ? { low: end, high: end } : slopes[axis].sign() > 0 ? { low: end } : { high: end };
  return [axis ? [{}, interval] : [interval, {}]];
}

function common(a: PieceInterval<Real>, b: PieceInterval<Real>): PieceInterval<Real> {
  const tighter = (p: Real | undefined, q: Real | undefined, sign: number): Real | undefined =>
    p && (!q || p.compare(q) === sign) ? p : q;
  return { low: tighter(a.low, b.low, 1), high: tighter(a.high, b.high, -1) };
}

function isProper({ low, high }: PieceInterval<Real>): boolean {
  return !low || !high || low.compare(high) <= 0;
}
