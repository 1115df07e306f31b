// A function of two variables that depends on one linear form, such as the Moreau envelope of |x − y|, is a function of
// one variable in that form.
import { Polynomial } from '../../algebra/polynomial';
import { Rational } from '../../algebra/rational';
import { Real } from '../../algebra/real';
import { RealPolynomial } from '../../algebra/real-polynomial';
import { polyhedronCondition } from '../../geometry/condition';
import { intervalsOf } from '../../geometry/simple-sets';
import { polynomial } from '../function/expression';
import { substitute, substituteIn } from '../function/substitute';
import { pulledBack, type FormulaCell } from './cells';
import { lineForms } from './line';
import type { LinePiece } from './line-pieces';
import { coefficientsOf, leftToRight, REAL_WRITER } from './real-line';
import type { ShortRow } from './short-form';

export function ridgeForms(cells: readonly FormulaCell[]): ShortRow[][] {
  const [, a, b] = cells.flatMap(({ shape }) => shape.constraints).at(0)?.integers ?? [];
  if (!a || !b || cells.length < 2) return [];
  const form = Polynomial.ofIntegers([0n, a, b])
    .primitive()
    .scale(Rational.of(a > 0n ? 1 : -1));
  // In the coordinates (form, y), nothing may depend on y.
  const x = Polynomial.X.sub(Polynomial.Y.scale(form.coefficient(0, 1))).scale(form.coefficient(1, 0).inverse());
  const pieces: LinePiece<Real>[] = [];
  for (const cell of cells) {
    const { shape, quadratic } = pulledBack(cell, x, Polynomial.Y);
    const [interval] = intervalsOf([polyhedronCondition(shape)]) ?? [];
    if (!interval || !quadratic?.derivative(1).isZero()) return [];
    pieces.push({ ...interval, coefficients: coefficientsOf(RealPolynomial.from(quadratic)) });
  }
  const substitution = { x: polynomial(form) };
  return lineForms(REAL_WRITER, leftToRight(pieces)).map((rows) =>
    rows.map(({ formula, where }) => ({
      formula: substitute(formula, substitution),
      where: substituteIn(where, substitution),
    })),
  );
}
