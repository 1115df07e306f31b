// What the planar engine gives: formulas over regions, with coefficients that are still numbers of the field.
import type { Ordered } from '../../algebra/ordered-field';
import type { Piece } from './piece';
import { Polyhedron } from './polyhedron';
import { Quadratic } from './quadratic';
import { dot, type Vector } from './vector';

/** polynomial + scale·root²/bottom − √radicand */
export interface RowFormula<N extends Ordered<N>> {
  readonly polynomial: Quadratic<N>;
  readonly quotient?: { readonly scale: N; readonly root: Vector<N>; readonly bottom: Vector<N> };
  readonly radicand?: Quadratic<N>;
}

/** The operands of `all` and `any` are tested in order, so an earlier one may guard the root in a later one. */
export type Test<N extends Ordered<N>> =
  | { readonly kind: 'nonnegative' | 'positive' | 'zero'; readonly polynomial: Quadratic<N> }
  | { readonly kind: 'at-least'; readonly left: RowFormula<N>; readonly right: RowFormula<N> }
  | { readonly kind: 'all' | 'any'; readonly operands: readonly Test<N>[] };

export interface Row<N extends Ordered<N>> {
  readonly formula: RowFormula<N>;
  readonly where: Test<N>;
  /** In a conjugate, the vertex that gives the row. The region is the subdifferential there. */
  readonly vertex?: Vector<N>;
  /** A point of the region at which the formula reads 0/0, and the value there. */
  readonly limit?: { readonly point: Vector<N>; readonly value: N };
}

export function all<N extends Ordered<N>>(operands: readonly Test<N>[]): Test<N> {
  return { kind: 'all', operands };
}

export function any<N extends Ordered<N>>(operands: readonly Test<N>[]): Test<N> {
  return { kind: 'any', operands };
}

export function nonnegative<N extends Ordered<N>>(polynomial: Quadratic<N>): Test<N> {
  return { kind: 'nonnegative', polynomial };
}

/** Membership of a polyhedron. The sides that `isOpen` picks are left out of it. */
export function within<N extends Ordered<N>>(
  set: Polyhedron<N>,
  isOpen: (side: Vector<N>) => boolean = () => false,
): Test<N> {
  const lifted = (form: Vector<N>): Quadratic<N> => Quadratic.affine(set.field, form);
  return all([
    ...set.equations.map((form): Test<N> => ({ kind: 'zero', polynomial: lifted(form) })),
    ...set.inequalities.map((form): Test<N> => ({
      kind: isOpen(form) ? 'positive' : 'nonnegative',
      polynomial: lifted(form),
    })),
  ]);
}

/** Undefined where the denominator is zero. */
export function rowFormulaAt<N extends Ordered<N>>(term: RowFormula<N>, point: Vector<N>): N | undefined {
  const { polynomial, quotient, radicand } = term;
  let value = polynomial.at(point);
  if (quotient) {
    const bottom = dot(quotient.bottom, point);
    if (!bottom.sign()) return undefined;
    const root = dot(quotient.root, point);
    value = value.add(quotient.scale.mul(root).mul(root).div(bottom));
  }
  return radicand ? value.sub(radicand.at(point).sqrt()) : value;
}

export function holdsAt<N extends Ordered<N>>(test: Test<N>, point: Vector<N>): boolean {
  if ('operands' in test) {
    const decisive = test.kind === 'any';
    // What is settled without a case split is looked at first.
    const isDecided =
      test.operands.some((operand) => knownAt(operand, point) === decisive) ||
      test.operands.some((operand) => holdsAt(operand, point) === decisive);
    return isDecided === decisive;
  }
  if (test.kind !== 'at-least') return admits(test.kind, test.polynomial.at(point).sign());
  const [left, right] = [rowFormulaAt(test.left, point), rowFormulaAt(test.right, point)];
  return !!left && !!right && left.compare(right) >= 0;
}

function knownAt<N extends Ordered<N>>(test: Test<N>, point: Vector<N>): boolean | undefined {
  if (!('polynomial' in test)) return undefined;
  const sign = test.polynomial.field.knownSign(test.polynomial.at(point));
  return sign === undefined ? undefined : admits(test.kind, sign);
}

function admits(kind: 'nonnegative' | 'positive' | 'zero', sign: number): boolean {
  return kind === 'zero' ? sign === 0 : kind === 'positive' ? sign > 0 : sign >= 0;
}

/** The value of rows that agree wherever they meet. Undefined off them. */
export function valueAt<N extends Ordered<N>>(rows: readonly Row<N>[], point: Vector<N>): N | undefined {
  const row = rows.find(({ where }) => holdsAt(where, point));
  return row && (rowFormulaAt(row.formula, point) ?? row.limit?.value);
}

export function negatedRow<N extends Ordered<N>>({ formula, where, limit }: Row<N>): Row<N> {
  const { polynomial, quotient } = formula;
  return {
    formula: { polynomial: polynomial.neg(), quotient: quotient && { ...quotient, scale: quotient.scale.neg() } },
    where,
    limit: limit && { ...limit, value: limit.value.neg() },
  };
}

/** The rows with area as pieces, if their borders are straight and their formulas have no root. */
export function piecesOfRows<N extends Ordered<N>>(rows: readonly Row<N>[]): Piece<N>[] | undefined {
  const sides = rows.map(({ formula, where }) => (formula.radicand ? undefined : halfPlanesOf(where)));
  if (!sides.every((forms) => forms !== undefined)) return undefined;
  return rows.flatMap(({ formula: { polynomial, quotient } }, k): Piece<N>[] => {
    const { field } = polynomial;
    const domain = Polyhedron.of(field, sides[k]);
    if (domain.dimension < 2) return [];
    if (!quotient) return [{ numerator: polynomial, domain }];
    const { scale, root, bottom } = quotient;
    const top = Quadratic.product(field, root, root).scale(scale);
    return [{ numerator: top.add(Quadratic.product(field, polynomial.linear, bottom)), denominator: bottom, domain }];
  });
}

function halfPlanesOf<N extends Ordered<N>>(test: Test<N>): Vector<N>[] | undefined {
  if (test.kind === 'all') {
    const parts = test.operands.map(halfPlanesOf);
    return parts.every((forms) => forms !== undefined) ? parts.flat() : undefined;
  }
  return test.kind === 'nonnegative' && test.polynomial.degree < 2 ? [test.polynomial.linear] : undefined;
}
