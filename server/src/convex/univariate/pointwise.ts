// Arithmetic on functions, point by point. A result is +∞ wherever an operand is, except for `min` and `opposite`.
// Nothing here takes the closure but `closure`.
import type { Ordered } from '../../algebra/ordered-field';
import { curveProduct, curveReciprocal, curveSum } from './curves/arithmetic';
import type { Curve } from './curves/curve';
import { level } from './curves/quadratic';
import type { Ends } from './intervals';
import { greater, isInfinite, lesser, negative, type Infinite } from './numbers';
import { addBySign, balanced, overlay, rebuilt } from './overlay';
import { pieceValue, type Univariate } from './piecewise';
import { Unsupported } from './unsupported';

export function sum<N extends Ordered<N>>(f: Univariate<N>, g: Univariate<N>): Univariate<N> {
  return combined(f, g, curveSum, (u, v) => u.add(v));
}

/** Of functions that are nowhere −∞. */
export function product<N extends Ordered<N>>(f: Univariate<N>, g: Univariate<N>): Univariate<N> {
  return combined(f, g, curveProduct, (u, v) => u.mul(v));
}

/** Infinite values stay as they are, so −1·f and 0·f have the domain of f. */
export function scale<N extends Ordered<N>>(f: Univariate<N>, factor: N): Univariate<N> {
  return rebuilt(
    f,
    (result, piece) => result.piece(isInfinite(piece) ? piece : piece.scale(factor)),
    (value) => (isInfinite(value) ? value : value.mul(factor)),
  );
}

/** −f on the domain of f. */
export function negated<N extends Ordered<N>>(f: Univariate<N>): Univariate<N> {
  return scale(f, f.field.ONE.neg());
}

/** −f, with +∞ and −∞ exchanged. */
export function opposite<N extends Ordered<N>>({ field, breakpoints, pieces }: Univariate<N>): Univariate<N> {
  const minusOne = field.ONE.neg();
  return {
    field,
    breakpoints: breakpoints.map(({ x, value }) => ({ x, value: negative(value) })),
    pieces: pieces.map((piece) => (isInfinite(piece) ? (piece === 'inf' ? '-inf' : 'inf') : piece.scale(minusOne))),
  };
}

/** Of one function or more. */
export function min<N extends Ordered<N>>(functions: readonly Univariate<N>[]): Univariate<N> {
  return balanced(functions, (f, g) => extreme(f, g, -1));
}

/** Of one function or more. */
export function max<N extends Ordered<N>>(functions: readonly Univariate<N>[]): Univariate<N> {
  return balanced(functions, (f, g) => extreme(f, g, 1));
}

export function abs<N extends Ordered<N>>(f: Univariate<N>): Univariate<N> {
  const { ZERO, ONE } = f.field;
  return rebuilt(
    f,
    (result, piece, ends) => {
      if (isInfinite(piece)) result.piece('inf');
      else
        addBySign(
          result,
          [piece, level(f.field, ZERO)],
          ends,
          (sign) => (sign < 0 ? piece.scale(ONE.neg()) : piece),
          () => ZERO,
        );
    },
    (value) => (isInfinite(value) ? 'inf' : value.sign() < 0 ? value.neg() : value),
  );
}

/** 1/f. It is +∞ at a zero of f, until the closure gives that point a value. */
export function reciprocal<N extends Ordered<N>>(f: Univariate<N>): Univariate<N> {
  const { ZERO, ONE } = f.field;
  return rebuilt(
    f,
    (result, piece, ends) => {
      if (isInfinite(piece)) return void result.piece(piece);
      const inverted = (sign: number, part: Ends<N>): Curve<N> => {
        if (!sign) throw new Unsupported('division-by-zero');
        return curveReciprocal(piece, part);
      };
      addBySign(result, [piece, level(f.field, ZERO)], ends, inverted, () => 'inf');
    },
    (value) => (isInfinite(value) || !value.sign() ? 'inf' : ONE.div(value)),
  );
}

/** The greatest lower semicontinuous function below f. A piece that is −∞ leaves its ends as they are. */
export function closure<N extends Ordered<N>>(f: Univariate<N>): Univariate<N> {
  return rebuilt(
    f,
    (result, piece) => result.piece(piece),
    (value, x, index) => {
      const [left, right] = [f.pieces[index], f.pieces[index + 1]];
      const least = isInfinite(left) ? value : lesser(value, left.limit(x, -1));
      return isInfinite(right) ? least : lesser(least, right.limit(x, 1));
    },
  );
}

function combined<N extends Ordered<N>>(
  f: Univariate<N>,
  g: Univariate<N>,
  onCurves: (p: Curve<N>, q: Curve<N>, ends: Ends<N>) => Curve<N>,
  onNumbers: (u: N, v: N) => N,
): Univariate<N> {
  const infinite = (u: unknown, v: unknown): Infinite => (u === 'inf' || v === 'inf' ? 'inf' : '-inf');
  return overlay(
    f,
    g,
    (result, p, q, ends) => result.piece(isInfinite(p) || isInfinite(q) ? infinite(p, q) : onCurves(p, q, ends)),
    (u, v) => (isInfinite(u) || isInfinite(v) ? infinite(u, v) : onNumbers(u, v)),
  );
}

function extreme<N extends Ordered<N>>(f: Univariate<N>, g: Univariate<N>, direction: 1 | -1): Univariate<N> {
  return overlay(
    f,
    g,
    (result, p, q, ends) =>
      addBySign(
        result,
        [p, q],
        ends,
        (sign) => (sign === -direction ? q : p),
        (x) => pieceValue(p, x),
      ),
    direction > 0 ? greater : lesser,
  );
}
