// A function at an argument that is a function too.
import type { Ordered } from '../../algebra/ordered-field';
import { curveComposition } from './curves/arithmetic';
import { signChart } from './curves/crossings';
import type { Curve } from './curves/curve';
import { affine, asAffine, level, type Quadratic } from './curves/quadratic';
import type { Ends } from './intervals';
import { between, isInfinite, negative, type Extended } from './numbers';
import { rebuilt } from './overlay';
import { everywhere, locate, valueAt, type Builder, type LinePiece, type Univariate } from './piecewise';

/** f(factor·x + shift). */
export function substitute<N extends Ordered<N>>(f: Univariate<N>, factor: N, shift: N): Univariate<N> {
  return compose(f, everywhere(f.field, affine(f.field, factor, shift)));
}

/** outer(inner(x)), which is +∞ wherever inner is. An affine piece of inner visits only the pieces in its range. */
export function compose<N extends Ordered<N>>(outer: Univariate<N>, inner: Univariate<N>): Univariate<N> {
  return rebuilt(
    inner,
    (result, piece, ends) => {
      if (isInfinite(piece)) return void result.piece('inf');
      const line = asAffine(piece);
      if (line) addAlongLine(result, outer, line, ends);
      else addAlongCurve(result, outer, piece, ends);
    },
    (value) => (isInfinite(value) ? 'inf' : valueAt(outer, value)),
  );
}

function addAlongLine<N extends Ordered<N>>(
  result: Builder<N>,
  outer: Univariate<N>,
  line: Quadratic<N>,
  { low, high }: Ends<N>,
): void {
  const step = line.b.sign();
  if (!step) return void result.piece(flat(outer, line.c));
  const image = (end: Extended<N>): Extended<N> =>
    isInfinite(end) ? (step > 0 ? end : negative<N>(end)) : line.at(end);
  const [from, to] = (step > 0 ? [low, high] : [high, low]).map((end) => locate(outer, image(end)));
  const lowest = from.index + Number(from.isBreakpoint);
  const [first, last] = step > 0 ? [lowest, to.index] : [to.index, lowest];
  for (let index = first; ; index += step) {
    const piece = outer.pieces[index];
    result.piece(isInfinite(piece) ? piece : piece.substitute(line.b, line.c));
    if (index === last) return;
    const { x, value } = outer.breakpoints[step > 0 ? index : index - 1];
    result.breakpoint(x.sub(line.c).div(line.b), value);
  }
}

/** Cuts the interval wherever the curve passes a breakpoint of the outer function. */
function addAlongCurve<N extends Ordered<N>>(
  result: Builder<N>,
  outer: Univariate<N>,
  curve: Curve<N>,
  ends: Ends<N>,
): void {
  const { field } = outer;
  const cuts = outer.breakpoints
    .flatMap(({ x, value }) => signChart(curve, level(field, x), ends).zeros.map((zero) => ({ x: zero, value })))
    .sort((a, b) => a.x.compare(b.x));
  for (let i = 0; i <= cuts.length; i++) {
    const part: Ends<N> = { low: cuts[i - 1]?.x ?? ends.low, high: cuts[i]?.x ?? ends.high };
    const height = curve.at(between(field, part.low, part.high));
    const { index, isBreakpoint } = locate(outer, height);
    const piece = outer.pieces[index];
    if (isBreakpoint) result.piece(flat(outer, height));
    else result.piece(isInfinite(piece) ? piece : curveComposition(piece, curve, part));
    if (i < cuts.length) result.breakpoint(cuts[i].x, cuts[i].value);
  }
}

function flat<N extends Ordered<N>>(f: Univariate<N>, x: N): LinePiece<N> {
  const value = valueAt(f, x);
  return isInfinite(value) ? value : level(f.field, value);
}
