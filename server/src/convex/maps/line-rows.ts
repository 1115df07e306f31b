// The graph of a map of one variable as rows of formulas, over any field whose numbers can be written down.
// Writing asks only for signs that are known already, so with parameters it never splits a case.
import type { Ordered } from '../../algebra/ordered-field';
import { EVERYWHERE } from '../../geometry/condition';
import { MOST_REGIONS } from '../forms';
import { lineForms } from '../forms/line';
import type { LinePiece, NumberWriter } from '../forms/line-pieces';
import { and, chain, compare, type Comparator, type Constraint } from '../function/constraint';
import { quotient, sqrt, square, sum, X, type Expression } from '../function/expression';
import { output, type MapRow, type MapTable } from '../function/map';
import type { Caveat } from '../function/result';
import * as line from '../univariate';
import type { Curve, Extended, GraphRow, LineInterval, Univariate } from '../univariate';

/** One row for each row of the graph, which runs from left to right. */
export function lineRows<N extends Ordered<N>>(
  writer: NumberWriter<N>,
  graph: readonly GraphRow<N>[],
): Omit<MapTable, 'approximateNodes'> {
  const rows = graph.map((row): MapRow => {
    const where = within(writer, placeOf(row), X);
    if ('where' in row) return { where, value: [slopeFormula(writer, row.slopeOf)] };
    if (line.isSingleton(row.set)) return { where, value: [writer.number(row.set.low)] };
    const [low, high] = [row.set.low, row.set.high].map((end) =>
      line.isInfinite(end) ? undefined : writer.number(end),
    );
    return { where, set: within(writer, row.set, output(0)), ends: [low, high] };
  });
  const pieces = graph.flatMap((row, k) => (rows[k].value ? [pieceOf(row)] : []));
  const sets = rows.filter(({ set }) => set);
  const isSmall = pieces.length > 0 && pieces.length <= MOST_REGIONS;
  const forms = isSmall && pieces.every((piece) => piece !== undefined) ? lineForms(writer, pieces) : [];
  return {
    rows,
    forms: forms.map((form) => [...form.map(({ formula, where }) => ({ where, value: [formula] })), ...sets]),
    ...coverOf(writer, graph),
  };
}

export function placeOf<N extends Ordered<N>>(row: GraphRow<N>): LineInterval<N> {
  return 'at' in row ? line.singleton(row.at) : row.where;
}

/** Why the subdifferential of a closed function at a point is not Clarke's, if it is not. */
export function lineCaveat<N extends Ordered<N>>(
  f: Univariate<N>,
  x: N,
  convex = line.envelope(f),
): Caveat | undefined {
  const value = line.valueAt(f, x);
  if (line.isInfinite(value)) return 'outside';
  if (line.compare(value, line.valueAt(convex, x))) return 'above';
  const [global, local] = [convex, f].map((g) => line.clarkeAt(g, x).at(0));
  if (!global || !local) return 'steep';
  return line.compare(global.low, local.low) || line.compare(global.high, local.high) ? 'smaller' : undefined;
}

function slopeFormula<N extends Ordered<N>>(writer: NumberWriter<N>, curve: Curve<N>): Expression {
  const { field } = writer;
  if (line.isQuadratic(curve)) return writer.polynomial([curve.b, curve.a.add(curve.a)], X);
  if (!line.isPower(curve)) throw new TypeError('A curve of an unknown kind');
  const { k, centre } = curve;
  const side = field.of(curve.side);
  const rate =
    curve.kind === 'root'
      ? quotient(
          writer.number(k.mul(side).div(field.of(2))),
          sqrt(writer.polynomial([centre.mul(side).neg(), side], X)),
        )
      : quotient(writer.number(k.mul(side).neg()), square(writer.polynomial([centre.neg(), field.ONE], X)));
  return sum(writer.number(curve.line.b), rate);
}

/** Undefined unless the row's value is affine. */
function pieceOf<N extends Ordered<N>>(row: GraphRow<N>): LinePiece<N> | undefined {
  const { low, high, hasLow, hasHigh } = placeOf(row);
  const [from, to] = [finite(low), finite(high)];
  const ends = { low: from, high: to, isLowOpen: !!from && !hasLow, isHighOpen: !!to && !hasHigh };
  if ('at' in row) return line.isSingleton(row.set) ? { ...ends, coefficients: [row.set.low] } : undefined;
  const { slopeOf: curve } = row;
  return line.isQuadratic(curve) ? { ...ends, coefficients: [curve.b, curve.a.add(curve.a)] } : undefined;
}

/** Whether the rows leave no gap, and whether two that meet may differ there. */
function coverOf<N extends Ordered<N>>(
  writer: NumberWriter<N>,
  graph: readonly GraphRow<N>[],
): Pick<MapTable, 'isTotal' | 'hasTies'> {
  const areSame = (a: Extended<N> | undefined, b: Extended<N> | undefined): boolean =>
    !!a && !!b && !line.isInfinite(a) && !line.isInfinite(b) && (a === b || writer.sign(a.sub(b)) === 0);
  const valueAt = (row: GraphRow<N>, x: Extended<N>): Extended<N> | undefined =>
    'where' in row ? row.slopeOf.slopeLimit(x) : line.isSingleton(row.set) ? row.set.low : undefined;
  const places = graph.map(placeOf);
  let [isTotal, hasTies] = [places.at(0)?.low === '-inf' && places.at(-1)?.high === 'inf', false];
  for (let k = 1; k < graph.length; k++) {
    const [before, after] = [places[k - 1], places[k]];
    const meet = areSame(before.high, after.low);
    isTotal &&= meet && (before.hasHigh || after.hasLow);
    if (meet && before.hasHigh && after.hasLow)
      hasTies ||= !areSame(valueAt(graph[k - 1], after.low), valueAt(graph[k], after.low));
  }
  return { isTotal, hasTies };
}

export function within<N extends Ordered<N>>(
  writer: NumberWriter<N>,
  interval: LineInterval<N>,
  variable: Expression,
): Constraint {
  if (line.isSingleton(interval)) return compare(variable, '==', writer.number(interval.low));
  const [low, high] = [finite(interval.low), finite(interval.high)].map((end) => end && writer.number(end));
  const [from, to] = [interval.hasLow, interval.hasHigh].map((isHeld): Comparator => (isHeld ? '<=' : '<'));
  if (low && high) return chain(low, [from, variable], [to, high]);
  return and(
    low ? compare(variable, interval.hasLow ? '>=' : '>', low) : EVERYWHERE,
    high ? compare(variable, to, high) : EVERYWHERE,
  );
}

function finite<N>(end: Extended<N>): N | undefined {
  return line.isInfinite(end) ? undefined : end;
}
