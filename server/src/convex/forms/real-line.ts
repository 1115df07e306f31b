// Tables of one variable with algebraic numbers, as the pieces that `lineForms` takes.
import { Real } from '../../algebra/real';
import { RealPolynomial } from '../../algebra/real-polynomial';
import { intervalsOf } from '../../geometry/simple-sets';
import { composition, constant, polynomial } from '../function/expression';
import type { Table } from '../function/result';
import { polynomialOf } from './formulas';
import type { LinePiece, NumberWriter } from './line-pieces';

export const REAL_WRITER: NumberWriter<Real> = {
  field: Real,
  sign: (value) => value.sign(),
  number: constant,
  polynomial: (coefficients, variable) =>
    composition(
      polynomial(coefficients.reduceRight((p, c) => p.mul(RealPolynomial.X).plus(c), RealPolynomial.ZERO)),
      variable,
    ),
};

/** Undefined unless every region is a union of intervals with a polynomial formula. */
export function linePiecesOf({ regions }: Table): LinePiece<Real>[] | undefined {
  const pieces: LinePiece<Real>[] = [];
  for (const { formula, where } of regions) {
    const p = formula && polynomialOf(formula);
    const intervals = intervalsOf(where.kind === 'any' ? where.operands : [where]);
    if (!p || !intervals) return undefined;
    pieces.push(...intervals.map((interval) => ({ ...interval, coefficients: coefficientsOf(p) })));
  }
  return leftToRight(pieces);
}

/** Of a polynomial in x alone. */
export function coefficientsOf(p: RealPolynomial): Real[] {
  return Array.from({ length: p.degree + 1 }, (_, k) => p.coefficient(k, 0));
}

export function leftToRight(pieces: readonly LinePiece<Real>[]): LinePiece<Real>[] {
  const compare = (a: Real | undefined, b: Real | undefined, infinite: number): number =>
    a && b ? a.compare(b) : infinite * (+!a - +!b);
  return pieces.toSorted((a, b) => compare(a.low, b.low, -1) || compare(a.high, b.high, 1));
}
