// Formulas in one variable over the real algebraic numbers: their calls, their constants and their limits.
import { Polynomial } from '../../../algebra/polynomial';
import { Rational } from '../../../algebra/rational';
import { RationalFunction } from '../../../algebra/rational-function';
import type { Real } from '../../../algebra/real';
import { heightBits } from '../../../algebra/univariate';
import { FormulaError, type Limits } from '../../bivariate/calculus/failure';
import { Refusal } from '../../function/refusal';
import { isFraction } from '../curves/fraction';
import { isPower } from '../curves/power';
import { isQuadratic } from '../curves/quadratic';
import type { Scope } from '../formula';
import { isInfinite } from '../numbers';
import { takes, type LinePiece, type Univariate } from '../piecewise';
import { compose } from '../substitution';
import { alongFunction, lineOf } from './plane-pieces';
import { inPowersOfX, REALS } from './reals';

export function realScope(limits: Limits): Scope<Real> {
  return {
    field: REALS,
    leaf: (leaf, evaluate) => {
      if (leaf.kind === 'constant') return leaf.value;
      if (leaf.kind === 'parametric') throw new TypeError('A formula with parameters has no pieces');
      if (leaf.callee.dimension === 2) return alongFunction(leaf.callee, evaluate(leaf.x), evaluate(leaf.y));
      const callee = lineOf(leaf.callee);
      if (takes(callee, '-inf')) throw new Refusal({ kind: 'improper' });
      return compose(callee, evaluate(leaf.x));
    },
    check: (f) => checkLimits(f, limits),
  };
}

/** Only a formula that calls functions may have pieces that are not quadratic / linear. */
export function requireLowDegree({ pieces }: Univariate<Real>): void {
  for (const piece of pieces) {
    if (isInfinite(piece) || !isFraction(piece)) continue;
    // A formula with an irrational constant is quoted as it was written, so only the degrees matter there.
    const [top, bottom] = [piece.top, piece.bottom].map(
      (p, k) => inPowersOfX(p).asRational() ?? Polynomial.X.pow(p.length - 1).plus(Rational.of(k)),
    );
    throw new FormulaError({ kind: 'degree', formula: RationalFunction.of(top, bottom) });
  }
}

function checkLimits({ pieces, breakpoints }: Univariate<Real>, limits: Limits): void {
  const exceeded = (limit: keyof Limits): FormulaError => new FormulaError({ kind: 'limit', limit });
  if (pieces.length > limits.pieces + 2) throw exceeded('pieces');
  const isTooLong = (number: Real | string): boolean => {
    const rational = typeof number === 'string' ? undefined : number.knownRational;
    return !!rational && (heightBits([rational.numerator, rational.denominator]) - 1) * Math.log10(2) > limits.digits;
  };
  for (const piece of pieces) {
    if (
      !isInfinite(piece) &&
      isFraction(piece) &&
      Math.max(piece.top.length, piece.bottom.length) > limits.degree + 1
    ) {
      throw exceeded('degree');
    }
    if (numbersOf(piece).some(isTooLong)) throw exceeded('digits');
  }
  if (breakpoints.some(({ value }) => isTooLong(value))) throw exceeded('digits');
}

function numbersOf(piece: LinePiece<Real>): readonly Real[] {
  if (isInfinite(piece)) return [];
  if (isQuadratic(piece)) return [piece.a, piece.b, piece.c];
  if (isPower(piece)) return [...numbersOf(piece.line), piece.k];
  return isFraction(piece) ? [...piece.top, ...piece.bottom] : [];
}
