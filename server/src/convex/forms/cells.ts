// A table with straight rational borders as convex cells, and the test that two lists of cells have one graph.
import type { Polynomial } from '../../algebra/polynomial';
import type { Condition } from '../../geometry/condition';
import { Polyhedron } from '../../geometry/polyhedron';
import { steadySign } from '../bivariate/calculus/sign-change';
import { polynomial, type Expression } from '../function/expression';
import type { Table } from '../function/result';
import { substitute } from '../function/substitute';
import { areAlike, polynomialOf } from './formulas';
import { reducedOn } from './region';

export interface FormulaCell {
  readonly shape: Polyhedron;
  readonly formula: Expression;
  /** The formula, where it is a rational polynomial of degree 2 at most. */
  readonly quadratic: Polynomial | undefined;
}

const MOST_CELLS = 96;
const MOST_COMPARISONS = 400;

export function cellOf(shape: Polyhedron, formula: Expression): FormulaCell {
  const p = polynomialOf(formula)?.asRational();
  return p && p.degree < 3 ? { shape, formula: polynomial(p), quadratic: p } : { shape, formula, quadratic: undefined };
}

/** Undefined where a border is curved or irrational, a formula is missing, or there are too many cells. */
export function cellsOf({ regions }: Table): FormulaCell[] | undefined {
  if (regions.reduce((count, { where }) => count + comparisonsIn(where), 0) > MOST_COMPARISONS) return undefined;
  const cells: FormulaCell[] = [];
  for (const { formula, where } of regions) {
    const shapes = shapesOf(where, [Polyhedron.PLANE]);
    if (!formula || !shapes || cells.length + shapes.length > MOST_CELLS) return undefined;
    const reduced = reducedOn(formula, where);
    // Multiplying out "and" over "or" leaves slivers along the borders of the true parts.
    const isSliver = (shape: Polyhedron): boolean =>
      isCovered(
        shape,
        shapes.filter(({ dimension }) => dimension > shape.dimension),
      );
    cells.push(...shapes.filter((shape) => !isSliver(shape)).map((shape) => cellOf(shape, reduced)));
  }
  return cells;
}

function comparisonsIn(condition: Condition): number {
  return 'operands' in condition ? condition.operands.reduce((count, part) => count + comparisonsIn(part), 0) : 1;
}

function shapesOf(condition: Condition, within: Polyhedron[] | undefined): Polyhedron[] | undefined {
  if (!within || within.length > MOST_CELLS) return undefined;
  if ('polynomial' in condition) {
    const form = condition.polynomial.degree < 2 ? condition.polynomial.asRational() : undefined;
    const forms = form && (condition.kind === 'zero' ? [form, form.neg()] : [form]);
    return forms && within.map((shape) => forms.reduce((s, f) => s.clip(f), shape)).filter(({ isEmpty }) => !isEmpty);
  }
  if (condition.kind === 'all')
    return condition.operands.reduce<Polyhedron[] | undefined>((shapes, part) => shapesOf(part, shapes), within);
  const parts = condition.operands.map((part) => shapesOf(part, within));
  return parts.every((part) => part !== undefined) ? parts.flat() : undefined;
}

/** The cell of (x, y) ↦ f(u, v), for affine forms u and v that are independent. */
export function pulledBack({ shape, formula }: FormulaCell, u: Polynomial, v: Polynomial): FormulaCell {
  const moved = Polyhedron.of(shape.constraints.map((form) => form.compose(u, v)));
  return cellOf(moved, substitute(formula, { x: polynomial(u), y: polynomial(v) }));
}

export function haveOneFormula(a: FormulaCell, b: FormulaCell): boolean {
  return a.quadratic && b.quadratic ? a.quadratic.equals(b.quadratic) : areAlike(a.formula, b.formula);
}

/** Whether the graph of the cell is part of the graph of the others. */
export function liesOn(cell: FormulaCell, others: readonly FormulaCell[]): boolean {
  const { shape, quadratic } = cell;
  const agrees = (other: FormulaCell): boolean =>
    shape.dimension < 2 && quadratic && other.quadratic
      ? steadySign(quadratic.sub(other.quadratic), shape) === 0
      : haveOneFormula(cell, other);
  return isCovered(
    shape,
    others.filter(agrees).map((other) => other.shape),
  );
}

/** All the sets are closed, so whatever is left over has the dimension of the shape. */
function isCovered(shape: Polyhedron, covers: readonly Polyhedron[]): boolean {
  let left = [shape];
  for (const cover of covers) {
    left = left.flatMap((part) => {
      if (part.intersect(cover).dimension < shape.dimension) return [part];
      const outside: Polyhedron[] = [];
      for (const form of cover.constraints) {
        if (part.reaches(form, -1)) outside.push(part.clip(form.neg()));
        part = part.clip(form);
      }
      return outside;
    });
    if (left.length > MOST_CELLS) return false;
  }
  return !left.length;
}
