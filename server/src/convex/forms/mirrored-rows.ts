// Rows in |x| and |y| for a table with curved or irrational borders. It is even in a variable if the mirror image of each
// row is a row, word for word. Then its value is that at |x|, so the rows that lie behind the mirror are not needed.
import { Polynomial } from '../../algebra/polynomial';
import { RealPolynomial } from '../../algebra/real-polynomial';
import { mapCondition, type Condition } from '../../geometry/condition';
import { abs, composition, negation, X, Y, type Expression } from '../function/expression';
import type { Table } from '../function/result';
import { substitute } from '../function/substitute';
import { areAlike } from './formulas';
import { implies } from './implication';
import { inFront, inVariables } from './region';
import type { ShortRow } from './short-form';

interface ClosedRow {
  readonly formula: Expression;
  readonly where: Condition;
}

const AXES = [Polynomial.X, Polynomial.Y] as const;

export function mirroredForms({ regions }: Table): ShortRow[][] {
  let rows = regions.flatMap(({ formula, where }): ClosedRow[] => (formula ? [{ formula, where }] : []));
  if (rows.length < regions.length) return [];
  const [u, v] = ([0, 1] as const).map((axis) => {
    const half = frontHalf(rows, axis);
    rows = half ?? rows;
    return half ? abs([X, Y][axis]) : [X, Y][axis];
  });
  if (rows.length === regions.length) return [];
  return [rows.map(({ formula, where }) => ({ formula: composition(formula, u, v), where: inVariables(where, u, v) }))];
}

function frontHalf(rows: readonly ClosedRow[], axis: 0 | 1): ClosedRow[] | undefined {
  const behind = rows.map(({ where }) => implies(where, AXES[axis].neg()));
  if (!behind.includes(true)) return undefined;
  const [x, y] = [RealPolynomial.X, RealPolynomial.Y].map((p, k) => (k === axis ? p.neg() : p));
  const conditions = rows.map(({ where }) => mapCondition(where, (p) => p));
  for (const [k, row] of rows.entries()) {
    const formula = substitute(row.formula, axis ? { y: negation(Y) } : { x: negation(X) });
    const where = mapCondition(row.where, (p) => p.compose(x, y));
    const image = rows.findIndex((other, j) => readAlike(conditions[j], where) && areAlike(other.formula, formula));
    // A row may be left out only if its image stays, since that holds its points on the mirror.
    if (image < 0) return undefined;
    if (behind[image] && behind[k]) behind[k] = false;
  }
  return rows.filter((_, k) => !behind[k]).map((row) => ({ ...row, where: inFront(row.where, axis) }));
}

/** For normalised polynomials: the same comparisons, in any order. */
function readAlike(a: Condition, b: Condition): boolean {
  if ('polynomial' in a || 'polynomial' in b) {
    if (a.kind !== b.kind || !('polynomial' in a && 'polynomial' in b)) return false;
    return a.polynomial.equals(b.polynomial) || (a.kind === 'zero' && a.polynomial.equals(b.polynomial.neg()));
  }
  const isPart = (first: typeof a, second: typeof a): boolean =>
    first.operands.every((operand) => second.operands.some((other) => readAlike(operand, other)));
  return a.kind === b.kind && isPart(a, b) && isPart(b, a);
}
