import type { RationalFunction } from '../../../algebra/rational-function';
import { X_AXIS, type Polyhedron } from '../../../geometry/polyhedron';
import type { Dimension, Piece } from '../piece';
import { pieceOf, restricted, type Cell } from './cell';
import { contest } from './contest';
import { evaluate } from './evaluate';
import { FormulaError, type Limits } from './failure';
import { isPlain, type Formula } from './formula';
import { checkCount } from './limits';
import { isFatal, polesOf, type Pole } from './poles';
import { Cover } from './thin';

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

/**
 * The closure of a formula on one domain, given as its convex parts: `[Polyhedron.PLANE]` where there is no
 * `on`. In dimension 1 they are cut down to y = 0 here. Throws a `FormulaError`, or a `Refusal` for a curved or
 * irrational border; `culpritOf` tells which part of the formula caused either.
 */
export function buildPieces(formula: Formula, parts: readonly Polyhedron[], setting: Setting): Built {
  const { origin, dimension, limits } = setting;
  const regions = parts
    .map((part) => (dimension === 1 ? part.intersect(X_AXIS) : part))
    .filter((part) => !part.isEmpty);
  const { cells, thinCells } = isPlain(formula)
    ? { cells: regions.map((domain) => plainCell(formula, domain, dimension)), thinCells: (): Cell[] => [] }
    : evaluate(formula, regions, limits);
  cells.forEach(requireSupported);
  // A plain formula must keep one sign of its denominator across all the parts of a polygon.
  for (const group of isPlain(formula) ? [cells] : cells.map((cell) => [cell])) {
    if (changesSign(group)) return { pieces: [], poles: [{ kind: 'inside', denominator: group[0].value.denominator }] };
  }
  const pieces = cells.map((cell) => pieceOf(cell, origin));
  const poles = polesOf(pieces);
  if (poles.some(isFatal)) return { pieces: [], poles };
  const cover = new Cover(pieces.slice());
  const thin = thinCells((found, supposed) => cover.lower(found, supposed));
  for (const thickness of [1, 0]) {
    const candidates = thin.filter(({ domain }) => domain.dimension === thickness);
    const lowest = contest(new Cover(pieces).lower(candidates), -1).cells;
    lowest.forEach(requireSupported);
    for (const cell of lowest) pieces.push(pieceOf(cell, origin));
  }
  if (!pieces.length) throw new FormulaError({ kind: 'empty' });
  checkCount(pieces.length, limits);
  return { pieces, poles };
}

/** A quadratic stays as it was written, even on a thin domain. */
function plainCell(formula: RationalFunction, domain: Polyhedron, dimension: Dimension): Cell {
  const value = dimension === 2 && formula.isPolynomial && formula.degree <= 2 ? formula : restricted(formula, domain);
  if (!value) throw new FormulaError({ kind: 'division-by-zero' });
  return { value, domain };
}

function requireSupported({ value: formula, domain }: Cell): void {
  const { numerator, denominator } = formula;
  if (numerator.degree > 2 || denominator.degree > 1) throw new FormulaError({ kind: 'degree', formula });
  if (!formula.isPolynomial && !domain.isBounded) throw new FormulaError({ kind: 'unbounded-quotient', formula });
}

/** Whether the denominator that the cells share takes both signs on them. */
function changesSign(cells: readonly Cell[]): boolean {
  const takes = (sign: 1 | -1): boolean => cells.some(({ value, domain }) => domain.reaches(value.denominator, sign));
  return takes(-1) && takes(1);
}
