import { groupBy } from '../../../algebra/group-by';
import { Polynomial } from '../../../algebra/polynomial';
import { Rational } from '../../../algebra/rational';
import { RationalFunction } from '../../../algebra/rational-function';
import { unite } from '../../../geometry/polygon/boolean';
import type { Polyhedron } from '../../../geometry/polyhedron';
import type { Piece } from '../piece';

/** One case of a formula. On a thin domain the value is `restricted`, so that equal values look equal. */
export interface FormulaCell {
  readonly value: RationalFunction;
  readonly domain: Polyhedron;
  /** Where it is wanted, the piece that the cell comes from. */
  readonly origin?: number;
}

export function valueOf({ numerator, denominator }: Piece): RationalFunction {
  return RationalFunction.of(numerator, denominator.degree > 0 ? denominator : undefined);
}

/** For a cell whose denominator keeps its sign. */
export function pieceOf({ value: { numerator, denominator }, domain }: FormulaCell, origin: number): Piece {
  return denominator.degree > 0 && domain.reaches(denominator, -1)
    ? { numerator: numerator.neg(), denominator: denominator.neg(), domain, origin }
    : { numerator, denominator, domain, origin };
}

/** The same values on the domain, written in x alone on a line (y if it is vertical), and as a number on a point. */
export function restrictedPolynomial(polynomial: Polynomial, domain: Polyhedron): Polynomial {
  if (domain.dimension === 2 || polynomial.degree < 1) return polynomial;
  if (domain.dimension === 0) return Polynomial.of(polynomial.at(domain.anchors[0].x, domain.anchors[0].y));
  const [c, a, b] = domain.sides[0].line.integers;
  return b
    ? polynomial.compose(Polynomial.X, Polynomial.of(Rational.of(-c, b), Rational.of(-a, b)))
    : polynomial.compose(Polynomial.of(Rational.of(-c, a)), Polynomial.Y);
}

/** Undefined where the denominator is zero on the whole domain. */
export function restricted(value: RationalFunction, domain: Polyhedron): RationalFunction | undefined {
  if (domain.dimension === 2) return value;
  const denominator = restrictedPolynomial(value.denominator, domain);
  if (denominator.isZero()) return undefined;
  return RationalFunction.of(restrictedPolynomial(value.numerator, domain), denominator);
}

/** No cell where the domain is empty or the denominator is zero on all of it. */
export function cellOn(formula: RationalFunction, domain: Polyhedron): FormulaCell[] {
  const value = domain.isEmpty ? undefined : restricted(formula, domain);
  return value ? [{ value, domain }] : [];
}

/** Joins neighbours that have one value, where their union is convex. The cells have one dimension. */
export function merged(cells: FormulaCell[]): FormulaCell[] {
  if (cells.length < 2) return cells;
  return groupBy(cells, ({ value, origin }) => `${origin} ${value.key}`).flatMap((same) =>
    same.length === 1 ? same : unite(same.map((cell) => cell.domain)).map((domain) => ({ ...same[0], domain })),
  );
}
