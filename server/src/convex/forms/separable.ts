// Whether a function of two variables is g(x) + h(y). The only candidates are its sections through one point, and they
// are accepted if the products of their pieces have the graph of the function's cells.
import { Polynomial } from '../../algebra/polynomial';
import { Rational } from '../../algebra/rational';
import { Real } from '../../algebra/real';
import { RealPolynomial } from '../../algebra/real-polynomial';
import type { Point } from '../../geometry/point';
import { isEverywhere } from '../../geometry/condition';
import { Polyhedron } from '../../geometry/polyhedron';
import { and, isCondition } from '../function/constraint';
import { polynomial, sum, Y } from '../function/expression';
import { substitute, substituteIn } from '../function/substitute';
import { cellOf, liesOn, type FormulaCell } from './cells';
import { lineDomain, lineForms } from './line';
import { LineAlgebra, type LinePiece } from './line-pieces';
import { coefficientsOf, leftToRight, REAL_WRITER } from './real-line';
import { shortestRows, type Measure, type ShortForm, type Summand } from './short-form';

/** A polynomial in x on an interval. */
interface SectionPiece {
  readonly low?: Rational;
  readonly high?: Rational;
  readonly formula: Polynomial;
}

const MOST_PRODUCTS = 144;
const ALGEBRA = new LineAlgebra(REAL_WRITER);

/** Its rows are those of g by those of h. It is given as a sum too, where both have several. */
export function separableForm(cells: readonly FormulaCell[], measure: Measure): ShortForm | undefined {
  const sections = sectionsOf(cells);
  if (!sections) return undefined;
  const [first, second] = balanced(...sections).map(piecesOf);
  const isShared = first.length === second.length && first.every((piece, k) => ALGEBRA.areSamePiece(piece, second[k]));
  const domains = [first, second].map((pieces) => lineDomain(REAL_WRITER, pieces));
  const [g, h] = [first, second].map((pieces, k): Summand => {
    const domain = domains[k];
    return {
      rows: shortestRows(lineForms(REAL_WRITER, pieces), measure),
      isTotal: isCondition(domain) && isEverywhere(domain),
    };
  });
  const rows = g.rows.flatMap((a) =>
    h.rows.map((b) => ({
      formula: sum(a.formula, substitute(b.formula, { x: Y })),
      where: and(a.where, substituteIn(b.where, { x: Y })),
    })),
  );
  if (g.rows.length < 2 || h.rows.length < 2) return { rows };
  const domain = [first, second].every(isContinuous) ? and(domains[0], substituteIn(domains[1], { x: Y })) : undefined;
  return { rows, sum: { summands: [g, isShared ? g : h], domain } };
}

function sectionsOf(cells: readonly FormulaCell[]): [SectionPiece[], SectionPiece[]] | undefined {
  const isBox = ({ shape, quadratic }: FormulaCell): boolean =>
    !!quadratic?.coefficient(1, 1).isZero() && shape.constraints.every(({ integers }) => !integers[1] || !integers[2]);
  if (cells.length < 2 || !cells.every(isBox)) return undefined;
  // The thinnest cell is where a function that jumps is least, so that no section there hides a piece.
  const base = cells.reduce((a, b) => (b.shape.dimension < a.shape.dimension ? b : a));
  const point = base.shape.innerPoint;
  const value = base.quadratic?.at(point.x, point.y) ?? Rational.ZERO;
  const [g, h] = [sectionAlong(cells, point, 0), raised(sectionAlong(cells, point, 1), value.neg())];
  if (g.length * h.length > MOST_PRODUCTS) return undefined;
  const products = g.flatMap((a) => h.map((b) => productOf(a, b)));
  const isExact = products.every((cell) => liesOn(cell, cells)) && cells.every((cell) => liesOn(cell, products));
  return isExact ? [g, h] : undefined;
}

/** The function on the line through the point along an axis, without the pieces that lie above others. */
function sectionAlong(cells: readonly FormulaCell[], point: Point, axis: 0 | 1): SectionPiece[] {
  const fixed = Polynomial.of(axis ? point.x : point.y);
  const onLine = (p: Polynomial): Polynomial =>
    axis ? p.compose(fixed, Polynomial.X) : p.compose(Polynomial.X, fixed);
  const sections = cells.flatMap(({ shape, quadratic = Polynomial.ZERO }): SectionPiece[] => {
    const forms = shape.constraints.map(onLine);
    if (forms.some((form) => form.degree < 1 && form.leadingSign() < 0)) return [];
    const end = (sign: number): Rational | undefined => {
      const form = forms.find((p) => p.degree === 1 && p.leadingSign() === sign);
      return form?.coefficient(0, 0).div(form.coefficient(1, 0)).neg();
    };
    return [{ low: end(1), high: end(-1), formula: onLine(quadratic) }];
  });
  const hides = (a: SectionPiece, b: SectionPiece): boolean => {
    const gap = b.formula.sub(a.formula);
    const isWider =
      (!a.low || (!!b.low && a.low.compare(b.low) <= 0)) && (!a.high || (!!b.high && a.high.compare(b.high) >= 0));
    return isWider && gap.degree < 1 && gap.leadingSign() >= 0;
  };
  return sections.filter((b, k) => !sections.some((a, j) => j !== k && hides(a, b) && (j < k || !hides(b, a))));
}

function productOf(a: SectionPiece, b: SectionPiece): FormulaCell {
  const bounds = ({ low, high }: SectionPiece, variable: Polynomial): Polynomial[] => [
    ...(low ? [variable.plus(low.neg())] : []),
    ...(high ? [variable.neg().plus(high)] : []),
  ];
  const shape = Polyhedron.of([...bounds(a, Polynomial.X), ...bounds(b, Polynomial.Y)]);
  return cellOf(shape, polynomial(a.formula.add(b.formula.compose(Polynomial.Y, Polynomial.X))));
}

function raised(sections: readonly SectionPiece[], constant: Rational): SectionPiece[] {
  return sections.map((section) => ({ ...section, formula: section.formula.plus(constant) }));
}

/** Shares the constant out so that g = h if that can be, and otherwise so that h is 0 at 0, or in its first piece. */
function balanced(g: readonly SectionPiece[], h: readonly SectionPiece[]): SectionPiece[][] {
  const offset = (sections: readonly SectionPiece[]): Rational => {
    const atZero = sections.filter(({ low, high }) => (low?.sign() ?? -1) <= 0 && (high?.sign() ?? 1) >= 0);
    const values = (atZero.length ? atZero : sections).map(({ formula }) => formula.coefficient(0, 0));
    return values.reduce((a, b) => (a.compare(b) <= 0 ? a : b));
  };
  const [first, second] = [g, h].map((sections) => raised(sections, offset(sections).neg()));
  const total = offset(g).add(offset(h));
  const isShared =
    first.length === second.length && first.every((a) => second.some((b) => a.formula.equals(b.formula)));
  const half = total.mul(Rational.HALF);
  return isShared ? [raised(first, half), raised(second, half)] : [raised(first, total), second];
}

function piecesOf(sections: readonly SectionPiece[]): LinePiece<Real>[] {
  const pieces = sections.map(({ low, high, formula }) => ({
    low: low && Real.of(low),
    high: high && Real.of(high),
    coefficients: coefficientsOf(RealPolynomial.from(formula)),
  }));
  return ALGEBRA.normalised(leftToRight(pieces));
}

function isContinuous(pieces: readonly LinePiece<Real>[]): boolean {
  return pieces.slice(1).every(({ low, coefficients }, k) => {
    const { high, coefficients: before } = pieces[k];
    const order = low && high ? high.compare(low) : 1;
    return order < 0 || (order === 0 && !!low && ALGEBRA.at(before, low).equals(ALGEBRA.at(coefficients, low)));
  });
}
