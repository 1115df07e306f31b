// Short forms of a function on convex cells: in |x| and |y| where its graph is symmetric, and as one max or min.
import { Polynomial } from '../../algebra/polynomial';
import { Rational } from '../../algebra/rational';
import { EVERYWHERE } from '../../geometry/condition';
import { unionCondition } from '../../geometry/union';
import { steadySign } from '../bivariate/calculus/sign-change';
import type { Constraint } from '../function/constraint';
import { abs, composition, polynomial, X, Y, type Expression } from '../function/expression';
import type { Table } from '../function/result';
import { haveOneFormula, liesOn, pulledBack, type FormulaCell } from './cells';
import { extremumOf } from './extremum';
import { extremumFormulas } from './extremum-formulas';
import { inFront, inVariables, withDoubleCones } from './region';
import type { ShortRow } from './short-form';

/** The cells of a function of two expressions, each a variable or its distance from a mirror. */
interface PlaneFold {
  readonly cells: readonly FormulaCell[];
  readonly variables: readonly [Expression, Expression];
}

const AXES = [Polynomial.X, Polynomial.Y] as const;

export function planeForms(cells: readonly FormulaCell[], { isTotal, regions }: Table): ShortRow[][] {
  const plain: PlaneFold = { cells, variables: [X, Y] };
  const folded = foldedAlong(foldedAlong(plain, 0), 1);
  const whole = (fold: PlaneFold): ShortRow[][] => {
    const formulas = singleFormulas(fold.cells);
    if (!formulas.length) return [];
    const where = isTotal ? EVERYWHERE : unionOf(fold.cells, fold);
    return formulas.map((formula) => [{ formula: composition(formula, ...fold.variables), where }]);
  };
  const rows = (fold: PlaneFold): ShortRow[][] => {
    const groups = byFormula(fold.cells);
    if (fold === plain && groups.length >= regions.length) return [];
    return [
      groups.map((group) => ({
        formula: composition(group[0].formula, ...fold.variables),
        where: unionOf(group, fold),
      })),
    ];
  };
  return [...new Set([folded, plain])].flatMap((fold) => [...whole(fold), ...rows(fold)]);
}

/** The half beyond a mirror x = c (or y = c), if the mirror image of each cell lies on the graph. */
function foldedAlong(fold: PlaneFold, axis: 0 | 1): PlaneFold {
  const variable = AXES[axis];
  const move = (cell: FormulaCell, form: Polynomial): FormulaCell =>
    axis ? pulledBack(cell, Polynomial.X, form) : pulledBack(cell, form, Polynomial.Y);
  for (const centre of mirrorsOf(fold.cells, axis)) {
    const reflection = variable.neg().plus(centre.add(centre));
    if (!fold.cells.every((cell) => liesOn(move(cell, reflection), fold.cells))) continue;
    // A cell that only touches the mirror from behind has its image in front, which holds the same points.
    const cells = fold.cells.flatMap((cell) => {
      const centred = centre.isZero() ? cell : move(cell, variable.plus(centre));
      const shape = centred.shape.clip(variable);
      return shape.dimension === cell.shape.dimension ? [{ ...centred, shape }] : [];
    });
    const distance = abs(polynomial(variable.plus(centre.neg())));
    return { cells, variables: axis ? [fold.variables[0], distance] : [distance, fold.variables[1]] };
  }
  return fold;
}

/** The axis, and the middle of the corners. There is nothing to fold where no border depends on the variable. */
function mirrorsOf(cells: readonly FormulaCell[], axis: 0 | 1): Rational[] {
  const places = cells
    .filter(({ shape }) => shape.constraints.some((form) => form.integers[1 + axis]))
    .flatMap(({ shape }) => shape.anchors.map((anchor) => (axis ? anchor.y : anchor.x)))
    .sort((a, b) => a.compare(b));
  if (!places.length) return [];
  const middle = places[0].add(places[places.length - 1]).mul(Rational.HALF);
  return middle.isZero() ? [middle] : [Rational.ZERO, middle];
}

function byFormula(cells: readonly FormulaCell[]): FormulaCell[][] {
  const groups: FormulaCell[][] = [];
  for (const cell of cells) {
    const group = groups.find(([first]) => haveOneFormula(first, cell));
    if (group) group.push(cell);
    else groups.push([cell]);
  }
  return groups;
}

function singleFormulas(cells: readonly FormulaCell[]): Expression[] {
  const groups = byFormula(cells);
  const formulas = groups.map(([{ quadratic }]) => quadratic);
  if (groups.length < 2 || !formulas.every((formula) => formula !== undefined)) return [];
  const owners = cells.map((cell) => groups.findIndex((group) => group.includes(cell)));
  const found = extremumOf(owners, (cell, formula, direction) => {
    const [gap, { shape }] = [formulas[owners[cell]].sub(formulas[formula]), cells[cell]];
    if (gap.degree < 2) return !shape.reaches(gap, direction > 0 ? -1 : 1);
    const sign = steadySign(gap, shape);
    return sign === 0 || sign === direction;
  });
  return found ? extremumFormulas(found, formulas) : [];
}

function unionOf(cells: readonly FormulaCell[], { variables }: PlaneFold): Constraint {
  const union = unionCondition(cells.map(({ shape }) => shape));
  if (variables[0] === X && variables[1] === Y) return withDoubleCones(union);
  return inVariables(
    variables.reduce((where, { kind }, axis) => (kind === 'abs' ? inFront(where, axis) : where), union),
    ...variables,
  );
}
