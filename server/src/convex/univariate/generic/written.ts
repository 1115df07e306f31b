// A function of one variable over symbols, from its definition or from one that has no parameters.
import type { Ordered } from '../../../algebra/ordered-field';
import type { Real } from '../../../algebra/real';
import { Invalid, OutOfReach, type GenericFunction, type Symbols, type Written } from '../../function/generic';
import { Fraction, isFraction } from '../curves/fraction';
import { isPower, Power } from '../curves/power';
import { isQuadratic, Quadratic } from '../curves/quadratic';
import { escapesOf, meetingsOf, polesOf } from '../findings';
import { evaluateFormula, solve, type Scope } from '../formula';
import { closureOfSet } from '../intervals';
import { leastOf } from '../least';
import { isInfinite, type Extended } from '../numbers';
import { arcsOf, isFiniteSomewhere, takes, type LinePiece, type Univariate } from '../piecewise';
import { closure } from '../pointwise';
import { compose } from '../substitution';
import { lineFunction, lineOf } from './function';

export function writtenOnLine<N extends Ordered<N>>(written: Written<N>): GenericFunction<N> {
  const { field, pieces, resolve, note, isInspected } = written;
  const scope = scopeOf({ field, resolve });
  const parts = pieces.map(({ formula, domain, isOtherwise }) => {
    const set = closureOfSet(solve(domain, scope));
    if (!set.length && !isOtherwise) throw new Invalid();
    const f = evaluateFormula(formula, set, scope);
    const poles = polesOf(f);
    if (poles.some(({ limit }) => limit !== 'plus-infinity')) throw new Invalid();
    if (poles.length) note('zero-denominator-vertex');
    return closure(f);
  });
  const whole = leastOf(field, parts);
  if (!isFiniteSomewhere(whole)) throw new Invalid();
  if (isInspected && !whole.pieces.some((piece) => !isInfinite(piece) && isFraction(piece))) {
    if (escapesOf(whole).length) note('no-affine-minorant');
    const arcs = parts.flatMap((part, origin) => arcsOf(part).map((arc) => ({ ...arc, origin })));
    for (const { values } of meetingsOf(arcs)) note(values ? 'discontinuous' : 'overlapping-pieces');
  }
  return lineFunction(field, () => whole);
}

export function scopeOf<N extends Ordered<N>>({ field, resolve }: Pick<Written<N>, 'field' | 'resolve'>): Scope<N> {
  return {
    field,
    leaf: (leaf, evaluate) => {
      const found = resolve(leaf);
      if (!('callee' in found)) return found;
      if (found.callee.dimension === 2) throw new OutOfReach('a function of two variables stands in a formula of one');
      const callee = lineOf(found.callee);
      if (takes(callee, '-inf')) throw new Invalid();
      return compose(callee, evaluate(found.x));
    },
  };
}

export function liftedLine<N extends Ordered<N>>(field: Symbols<N>, f: Univariate<Real>): Univariate<N> {
  const number = (value: Real): N => field.real(value);
  const extended = (value: Extended<Real>): Extended<N> => (isInfinite(value) ? value : number(value));
  const quadratic = ({ a, b, c }: Quadratic<Real>): Quadratic<N> =>
    new Quadratic(field, number(a), number(b), number(c));
  const piece = (curve: LinePiece<Real>): LinePiece<N> => {
    if (isInfinite(curve)) return curve;
    if (isQuadratic(curve)) return quadratic(curve);
    if (isPower(curve))
      return new Power(curve.kind, quadratic(curve.line), number(curve.k), number(curve.centre), curve.side);
    if (isFraction(curve)) return new Fraction(field, curve.top.map(number), curve.bottom.map(number));
    throw new TypeError('A curve of an unknown kind');
  };
  const breakpoints = f.breakpoints.map(({ x, value }) => ({ x: number(x), value: extended(value) }));
  return { field, breakpoints, pieces: f.pieces.map(piece) };
}
