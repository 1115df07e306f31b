import type { RationalFunction } from '../../../algebra/rational-function';
import type { Polyhedron } from '../../../geometry/polyhedron';
import type { Piece } from '../piece';
import { hasKnownRecession } from '../unbounded-quotient';
import { cellOn, pieceOf, type FormulaCell } from './cell';
import { extremeCells } from './extreme';
import { evaluate, type Evaluated } from './evaluate';
import { FormulaError, type Limits } from './failure';
import { isPlain, type Formula } from './formula';
import { checkCount } from './limits';
import { isFatal, polesOf, type Pole } from './poles';
import { ThickPieces } from './thin';

export interface Setting {
  /** The `origin` of every piece made. */
  readonly origin: number;
  readonly limits: Limits;
}

export interface Built {
  /** None if a pole `isFatal`. */
  readonly pieces: readonly Piece[];
  readonly poles: readonly Pole[];
}

/**
 * The closure of a formula on one domain, given as its convex parts: `[Polyhedron.PLANE]` where there is no
 * `on`. Where it is not made of pieces, the answer says why.
 */
export function piecesOfFormula(
  formula: Formula,
  parts: readonly Polyhedron[],
  setting: Setting,
): Built | FormulaError {
  const { origin, limits } = setting;
  const regions = parts.filter((part) => !part.isEmpty);
  const evaluated = isPlain(formula) ? plainCells(formula, regions) : evaluate(formula, regions, limits);
  if (evaluated instanceof FormulaError) return evaluated;
  const { cells, thinCells } = evaluated;
  const unfit = unsupported(cells);
  if (unfit) return unfit;
  // A plain formula must keep one sign of its denominator across all the parts of a polygon.
  for (const group of isPlain(formula) ? [cells] : cells.map((cell) => [cell])) {
    if (changesSign(group)) return { pieces: [], poles: [{ kind: 'inside', denominator: group[0].value.denominator }] };
  }
  const pieces = cells.map((cell) => pieceOf(cell, origin));
  const poles = polesOf(pieces);
  if (poles.some(isFatal)) return { pieces: [], poles };
  const cover = new ThickPieces(pieces.slice());
  const thin = thinCells((found, assumed) => cover.lower(found, assumed));
  if (thin instanceof FormulaError) return thin;
  for (const thickness of [1, 0]) {
    const candidates = thin.filter(({ domain }) => domain.dimension === thickness);
    const lowest = extremeCells(new ThickPieces(pieces).lower(candidates), -1).cells;
    const failed = unsupported(lowest);
    if (failed) return failed;
    for (const cell of lowest) pieces.push(pieceOf(cell, origin));
  }
  if (!pieces.length) return new FormulaError({ kind: 'empty' });
  checkCount(pieces.length, limits);
  return { pieces, poles };
}

/** The same, for a caller to whom it is an error if there are no pieces. */
export function buildPieces(formula: Formula, parts: readonly Polyhedron[], setting: Setting): Built {
  const built = piecesOfFormula(formula, parts, setting);
  if (built instanceof FormulaError) throw built;
  return built;
}

/** A quadratic stays as it was written, even on a thin domain. */
function plainCells(formula: RationalFunction, regions: Polyhedron[]): Evaluated | FormulaError {
  const isKept = formula.isPolynomial && formula.degree <= 2;
  const cells = regions.flatMap((domain) => (isKept ? [{ value: formula, domain }] : cellOn(formula, domain)));
  return cells.length < regions.length
    ? new FormulaError({ kind: 'division-by-zero' })
    : { cells, thinCells: () => [] };
}

function unsupported(cells: readonly FormulaCell[]): FormulaError | undefined {
  for (const cell of cells) {
    const formula = cell.value;
    const { numerator, denominator } = formula;
    if (numerator.degree > 2 || denominator.degree > 1) return new FormulaError({ kind: 'degree', formula });
    if (!hasKnownRecession(pieceOf(cell, 0))) return new FormulaError({ kind: 'unbounded-quotient', formula });
  }
  return undefined;
}

/** Whether the denominator that the cells share takes both signs on them. */
function changesSign(cells: readonly FormulaCell[]): boolean {
  const takes = (sign: 1 | -1): boolean => cells.some(({ value, domain }) => domain.reaches(value.denominator, sign));
  return takes(-1) && takes(1);
}
