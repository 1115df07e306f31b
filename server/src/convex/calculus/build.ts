import { Polynomial } from '../../algebra/polynomial';
import type { RationalFunction } from '../../algebra/rational-function';
import { Polyhedron } from '../../geometry/polyhedron';
import type { Dimension, Piece } from '../piece';
import { restricted, type Cell } from './cell';
import { evaluate } from './evaluate';
import { FormulaError, type Limits } from './failure';
import { isPlain, type Formula } from './formula';
import { isFatal, polesOf, type Pole } from './poles';

export interface Setting {
  /** The `origin` of every piece made. */
  readonly origin: number;
  readonly dimension: Dimension;
  readonly limits: Limits;
}

export interface Built {
  /** None if a pole `isFatal`. */
  readonly pieces: readonly Piece[];
  readonly poles: readonly Pole[];
}

const AXIS = Polyhedron.of([Polynomial.Y, Polynomial.Y.neg()]);

/**
 * The closure of a formula on one domain, given as its convex parts: `[Polyhedron.PLANE]` where there is no
 * `on`. In dimension 1 they are cut down to y = 0 here. Throws a `FormulaError`, or a `Refusal` for a curved or
 * irrational border; `culpritOf` tells which part of the formula caused either.
 */
export function buildPieces(formula: Formula, parts: readonly Polyhedron[], setting: Setting): Built {
  const { origin, dimension, limits } = setting;
  const regions = parts.map((part) => (dimension === 1 ? part.intersect(AXIS) : part)).filter((part) => !part.isEmpty);
  const cells = isPlain(formula)
    ? regions.map((domain) => plainCell(formula, domain, dimension))
    : evaluate(formula, regions, limits);
  if (!cells.length) throw new FormulaError({ kind: 'empty' });
  cells.forEach(requireSupported);
  // A plain formula keeps one sign of its denominator across all the parts of a polygon.
  const groups = isPlain(formula) ? [cells] : cells.map((cell) => [cell]);
  const pieces: Piece[] = [];
  for (const group of groups) {
    const { numerator, denominator } = group[0].value;
    const signs = denominatorSigns(denominator, group);
    if (signs.has(1) && signs.has(-1)) return { pieces: [], poles: [{ kind: 'inside', denominator }] };
    const flipped = signs.has(-1) && { numerator: numerator.neg(), denominator: denominator.neg() };
    for (const { value, domain } of group) {
      const quotient = flipped || value;
      pieces.push({ numerator: quotient.numerator, denominator: quotient.denominator, domain, origin });
    }
  }
  const poles = polesOf(pieces);
  return { pieces: poles.some(isFatal) ? [] : pieces, poles };
}

/** A quadratic stays as it was written, even on a thin domain. */
function plainCell(formula: RationalFunction, domain: Polyhedron, dimension: Dimension): Cell {
  const value = dimension === 2 && formula.isPolynomial && formula.degree <= 2 ? formula : restricted(formula, domain);
  if (!value) throw new FormulaError({ kind: 'division-by-zero' });
  return { value, domain };
}

function requireSupported({ value: formula, domain }: Cell): void {
  if (formula.numerator.degree > 2 || formula.denominator.degree > 1) throw new FormulaError({ kind: 'degree', formula });
  if (formula.isPolynomial) return;
  if (domain.dimension < 2) throw new FormulaError({ kind: 'thin-quotient', formula });
  if (!domain.isBounded) throw new FormulaError({ kind: 'unbounded-quotient', formula });
}

function denominatorSigns(denominator: Polynomial, cells: readonly Cell[]): Set<number> {
  if (denominator.degree < 1) return new Set([1]);
  return new Set(cells.flatMap(({ domain }) => domain.vertices.map(({ x, y }) => denominator.signAt(x, y))));
}
