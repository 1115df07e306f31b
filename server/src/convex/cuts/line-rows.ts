// The cuts of a function of one variable as rows of a map, over any field whose numbers can be written down.
import type { Ordered } from '../../algebra/ordered-field';
import type { NumberWriter } from '../forms/line-pieces';
import { quotient, sqrt, square, sum, X, type Expression } from '../function/expression';
import type { MapTable } from '../function/map';
import { lineRows } from '../maps/line-rows';
import {
  isPower,
  isQuadratic,
  underestimatorRows,
  type Curve,
  type EstimatorRow,
  type Univariate,
} from '../univariate';
import type { Side } from './side';

/** The tangents of the envelope of f, or from above, of the envelope of −f, which is then the one given. */
export function tangentRows<N extends Ordered<N>>(convex: Univariate<N>, side: Side): EstimatorRow<N>[] {
  const rows = underestimatorRows(convex, convex);
  const minusOne = convex.field.ONE.neg();
  return side === 'below' ? rows : rows.map((row) => ({ ...row, tangentOf: row.tangentOf.scale(minusOne) }));
}

/** Each row gives the slope and the intercept. The rows do not meet. */
export function lineCutRows<N extends Ordered<N>>(
  writer: NumberWriter<N>,
  tangents: readonly EstimatorRow<N>[],
): Pick<MapTable, 'rows' | 'isTotal' | 'hasTies'> {
  const { rows, isTotal } = lineRows(
    writer,
    tangents.map(({ where, tangentOf }) => ({ where, slopeOf: tangentOf })),
  );
  const withIntercepts = rows.map(({ where, value = [] }, k) => ({
    where,
    value: [...value, interceptFormula(writer, tangents[k].tangentOf)],
  }));
  return { rows: withIntercepts, isTotal, hasTies: false };
}

/** f(x) − x·f′(x). */
function interceptFormula<N extends Ordered<N>>(writer: NumberWriter<N>, curve: Curve<N>): Expression {
  const { field } = writer;
  if (isQuadratic(curve)) return writer.polynomial([curve.c, field.ZERO, curve.a.neg()], X);
  if (!isPower(curve)) throw new TypeError('A curve of an unknown kind');
  const { centre } = curve;
  const [side, two] = [field.of(curve.side), field.of(2)];
  const k = curve.k.mul(side);
  if (curve.kind === 'reciprocal' && writer.sign(centre) === 0) {
    return sum(writer.number(curve.line.c), quotient(writer.number(k.mul(two)), X));
  }
  const rest =
    curve.kind === 'root'
      ? quotient(
          writer.polynomial([k.mul(centre).neg(), k.div(two)], X),
          sqrt(writer.polynomial([centre.mul(side).neg(), side], X)),
        )
      : quotient(
          writer.polynomial([k.mul(centre).neg(), k.mul(two)], X),
          square(writer.polynomial([centre.neg(), field.ONE], X)),
        );
  return sum(writer.number(curve.line.c), rest);
}
