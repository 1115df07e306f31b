// The planar engine's formulas as expressions. Each is written in a few natural ways, and the shortest is kept.
import type { Ordered } from '../../../algebra/ordered-field';
import {
  difference,
  operandsOf,
  product,
  quotient,
  sqrt,
  square,
  sum,
  type Expression,
} from '../../function/expression';
import { anywhere } from '../piece';
import { Quadratic } from '../quadratic';
import type { RowFormula } from '../rows';
import type { Symbols } from '../../function/generic';
import { dot, minus, over, plus, times, type Vector } from '../vector';

export function stateRowFormula<N extends Ordered<N>>({
  polynomial,
  quotient: fraction,
  radicand,
}: RowFormula<N>): Expression {
  const rest = fraction ? stateQuotient(polynomial, fraction) : stateQuadratic(polynomial);
  return radicand ? difference(rest, stateRoot(radicand)) : rest;
}

export function stateAffine<N extends Ordered<N>>(field: Symbols<N>, form: Vector<N>): Expression {
  return field.number(dot(form, anywhere(field)));
}

/** Term by term, or with completed squares. */
export function stateQuadratic<N extends Ordered<N>>(q: Quadratic<N>): Expression {
  const { field } = q;
  const completed = squaresOf(q).map(({ scale, root, rest }) =>
    sum(stateSquare(field, scale, root), stateQuadratic(rest)),
  );
  return shortest([field.number(q.at(anywhere(field))), ...completed]);
}

/** Ways to write q as scale·root² + rest, where the rest lacks one variable, or else is affine. */
export function squaresOf<N extends Ordered<N>>(q: Quadratic<N>): { scale: N; root: Vector<N>; rest: Quadratic<N> }[] {
  const { field } = q;
  const { ZERO, ONE } = field;
  const axes: Vector<N>[] = [
    [ONE, ZERO, ZERO],
    [ZERO, ONE, ZERO],
  ];
  return axes.flatMap((axis) => {
    const scale = q.at(axis);
    if (!field.knownSign(scale)) return [];
    const [a, b, c] = over(q.tangent(axis), scale.add(scale));
    const roots: Vector<N>[] =
      field.knownSign(c) === 0
        ? [[a, b, c]]
        : [
            [a, b, c],
            [a, b, ZERO],
          ];
    return roots.map((root) => ({ scale, root, rest: q.sub(Quadratic.product(field, root, times(root, scale))) }));
  });
}

export function stateSquare<N extends Ordered<N>>(field: Symbols<N>, scale: N, root: Vector<N>): Expression {
  const { form, factor } = simplest(field, root, true);
  return product(field.number(scale.mul(factor).mul(factor)), square(stateAffine(field, form)));
}

/** The root may be changed by any multiple of the denominator. Each of its three coefficients is tried as zero. */
function stateQuotient<N extends Ordered<N>>(
  affine: Quadratic<N>,
  { scale, root, bottom }: NonNullable<RowFormula<N>['quotient']>,
): Expression {
  const { field } = affine;
  const below = simplest(field, bottom, false);
  const shifts = [field.ZERO, ...bottom.flatMap((value, k) => (field.knownSign(value) ? [root[k].div(value)] : []))];
  return shortest(
    shifts.flatMap((shift) => {
      const reduced = minus(root, times(bottom, shift));
      const rest = plus(affine.linear, times(plus(root, reduced), scale.mul(shift)));
      const { form, factor } = simplest(field, reduced, true);
      const size = scale.mul(factor).mul(factor).div(below.factor);
      const [top, under] = [square(stateAffine(field, form)), stateAffine(field, below.form)];
      const ways = [quotient(product(field.number(size), top), under)];
      if (field.knownSign(size)) ways.push(quotient(top, product(field.number(field.ONE.div(size)), under)));
      return ways.map((way) => sum(way, stateAffine(field, rest)));
    }),
  );
}

/** With a square factor taken out of the root, if that is shorter. */
function stateRoot<N extends Ordered<N>>(radicand: Quadratic<N>): Expression {
  const { field } = radicand;
  const quarter = radicand.scale(field.ONE.div(field.of(4)));
  const ways = [product(field.number(field.of(2)), sqrt(stateQuadratic(quarter))), sqrt(stateQuadratic(radicand))];
  const primitive = new Quadratic(field, field.primitive(radicand.coefficients));
  const k = primitive.coefficients.findIndex((value) => field.knownSign(value));
  if (k < 0) return shortest(ways);
  const factor = radicand.coefficients[k].div(primitive.coefficients[k]).sqrt();
  return shortest([...ways, product(field.number(factor), sqrt(stateQuadratic(primitive)))]);
}

/** An affine function as a multiple of its simplest form. If it may be turned, that form starts with a positive term. */
function simplest<N extends Ordered<N>>(
  field: Symbols<N>,
  given: Vector<N>,
  mayTurn: boolean,
): { form: Vector<N>; factor: N } {
  const [a, b, c] = field.primitive(given);
  const first = given.findIndex((value) => field.knownSign(value) !== 0);
  const primitive: Vector<N> =
    mayTurn && field.knownSign(given[first]) === -1 ? [a.neg(), b.neg(), c.neg()] : [a, b, c];
  const lead = primitive[first];
  const forms = field.knownSign(lead) === 1 ? [over(primitive, lead), primitive] : [primitive];
  const form = shortestBy(forms, (each) => stateAffine(field, each));
  return { form, factor: given[first].div(form[first]) };
}

export function shortest(ways: readonly Expression[]): Expression {
  return shortestBy(ways, (way) => way);
}

/** The first of the shortest. */
export function shortestBy<T>(ways: readonly T[], expressionOf: (way: T) => Expression): T {
  const sizes = ways.map((way) => sizeOf(expressionOf(way)));
  return ways[sizes.indexOf(Math.min(...sizes))];
}

/** A fraction inside a formula is harder to read than its one sign suggests. */
const SIZES: Partial<Record<Expression['kind'], number>> = { product: 0, quotient: 3 };

/** About how many letters and signs it takes. */
function sizeOf(expression: Expression): number {
  if (expression.kind === 'polynomial') {
    const { polynomial } = expression;
    return polynomial.degree < 1 ? 0.25 : polynomial.terms().length * (1 + polynomial.degree / 2) - 0.5;
  }
  const operands = operandsOf(expression);
  const own = expression.kind === 'sum' ? operands.length - 1 : (SIZES[expression.kind] ?? 1);
  return operands.reduce((size, operand) => size + sizeOf(operand), own);
}
