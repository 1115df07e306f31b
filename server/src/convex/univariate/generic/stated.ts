// Functions, graphs and sets of the line as rows of formulas, over any field whose numbers can be written down.
// Nothing here asks for a sign, so stating a result never splits a case.
import type { Ordered } from '../../../algebra/ordered-field';
import { lineForms } from '../../forms/line';
import type { LinePiece, NumberWriter } from '../../forms/line-pieces';
import { or } from '../../function/constraint';
import { product, sqrt, sum, X, type Expression } from '../../function/expression';
import type { Symbols } from '../../function/generic';
import type { StatedFunction, StatedInterval, StatedMap, StatedRow, StatedSet } from '../../function/stated';
import { substitute } from '../../function/substitute';
import { lineRows, within } from '../../maps/line-rows';
import type { Curve } from '../curves/curve';
import { isPower } from '../curves/power';
import { isQuadratic, level } from '../curves/quadratic';
import { closedInterval, isSingleton, singleton, type LineInterval, type LineSet } from '../intervals';
import { identical, isInfinite, type Extended } from '../numbers';
import { endsOf, pieceLimit, takes, type Univariate } from '../piecewise';
import type { GraphRow } from '../slopes';

interface CurveOnInterval<N extends Ordered<N>> {
  readonly curve: Curve<N>;
  readonly where: LineInterval<N>;
}

export function statedFunction<N extends Ordered<N>>(field: Symbols<N>, f: Univariate<N>): StatedFunction {
  const cells: CurveOnInterval<N>[] = [];
  let mayDisagree = false;
  for (const [index, curve] of f.pieces.entries()) {
    const { low, high } = endsOf(f, index);
    if (!isInfinite(curve)) cells.push({ curve, where: closedInterval(low, high) });
    const { x, value } = f.breakpoints.at(index) ?? {};
    if (!x || !value || isInfinite(value)) continue;
    const limits = [pieceLimit(curve, x, -1), pieceLimit(f.pieces[index + 1], x, 1)].filter((one) => !isInfinite(one));
    const equal = limits.filter((limit) => identical(field, limit, value));
    mayDisagree ||= equal.length < limits.length;
    if (!equal.length) cells.push({ curve: level(field, value), where: singleton(x) });
  }
  const pieces = cells.map(({ curve, where }) => isQuadratic(curve) && pieceOf(where, [curve.c, curve.b, curve.a]));
  return {
    kind: 'function',
    rows: rowsOf(field, cells),
    forms: pieces.length && pieces.every((piece) => piece !== false) ? lineForms(writerOf(field), pieces) : [],
    elsewhere: takes(f, '-inf') ? '-inf' : takes(f, 'inf') ? 'inf' : undefined,
    limits: [],
    mayDisagree,
  };
}

export function statedGraph<N extends Ordered<N>>(field: Symbols<N>, graph: readonly GraphRow<N>[]): StatedMap {
  const { forms = [], ...table } = lineRows(writerOf(field), graph);
  return { kind: 'map', ...table, forms };
}

export function statedSet<N extends Ordered<N>>(field: Symbols<N>, set: LineSet<N>): StatedSet {
  const where = or(...set.map((interval) => within(writerOf(field), interval, X)));
  return { kind: 'set', where, intervals: set.map((interval) => statedInterval(field, interval)) };
}

/** A row for each formula, in the order of their first cells. */
function rowsOf<N extends Ordered<N>>(field: Symbols<N>, cells: readonly CurveOnInterval<N>[]): StatedRow[] {
  return cells.flatMap((cell) => {
    const alike = cells.filter(({ curve }) => curve.isIdentical(cell.curve));
    if (alike[0] !== cell) return [];
    const where = or(...alike.map((one) => within(writerOf(field), one.where, X)));
    return [{ formula: curveFormula(field, cell.curve), where }];
  });
}

export function writerOf<N extends Ordered<N>>(field: Symbols<N>): NumberWriter<N> {
  return {
    field,
    sign: (value) => field.knownSign(value),
    number: (value) => field.number(value),
    polynomial: (coefficients, x) => {
      const formula = coefficients.reduceRight((total, c) => total.mul(field.X).add(c), field.ZERO);
      return substitute(field.number(formula), { x });
    },
  };
}

function pieceOf<N>({ low, high, hasLow, hasHigh }: LineInterval<N>, coefficients: readonly N[]): LinePiece<N> {
  const [from, to] = [finite(low), finite(high)];
  return { low: from, high: to, isLowOpen: !!from && !hasLow, isHighOpen: !!to && !hasHigh, coefficients };
}

function curveFormula<N extends Ordered<N>>(field: Symbols<N>, curve: Curve<N>): Expression {
  if (!isPower(curve)) return field.number(curve.at(field.X));
  const w = curve.side > 0 ? field.X.sub(curve.centre) : curve.centre.sub(field.X);
  const rest =
    curve.kind === 'root' ? product(field.number(curve.k), sqrt(field.number(w))) : field.number(curve.k.div(w));
  return sum(field.number(curve.line.at(field.X)), rest);
}

function statedInterval<N extends Ordered<N>>(field: Symbols<N>, interval: LineInterval<N>): StatedInterval {
  const [low, high] = [finite(interval.low), finite(interval.high)].map((end) => end && field.number(end));
  return { low, high: isSingleton(interval) ? low : high, hasLow: interval.hasLow, hasHigh: interval.hasHigh };
}

function finite<N>(end: Extended<N>): N | undefined {
  return isInfinite(end) ? undefined : end;
}
