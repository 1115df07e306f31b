// Arithmetic on functions that are the least of some formulas on closed polyhedra. Each formula is a number of the field
// that has X and Y in it, so common factors cancel by themselves.
import type { Ordered } from '../../../algebra/ordered-field';
import { OutOfReach, type Monomial, type Symbols } from '../../function/generic';
import { anywhere, formulaAt, type Piece } from '../piece';
import { Polyhedron } from '../polyhedron';
import { Quadratic } from '../quadratic';
import { pivotOf } from '../signs';
import { opposite, type Vector } from '../vector';

export interface ValueCell<N extends Ordered<N>> {
  readonly value: N;
  readonly domain: Polyhedron<N>;
}

/** Past this many cells, comparing all pairs of them on symbols takes too long. */
export const MOST_CELLS = 64;

export function cellOf<N extends Ordered<N>>(piece: Piece<N>): ValueCell<N> {
  return { value: formulaAt(piece, anywhere(piece.domain.field)), domain: piece.domain };
}

/** Undefined unless the formula is quadratic / affine. The denominator may have either sign. */
export function pieceOf<N extends Ordered<N>>({ value, domain }: ValueCell<N>): Piece<N> | undefined {
  const [numerator, below] = domain.field.asFraction(value).map((terms) => {
    const { field } = domain;
    if (terms.some(({ powers: [i, j] }) => i + j > 2)) return undefined;
    const powers = ['2,0', '1,1', '0,2', '1,0', '0,1', '0,0'];
    return new Quadratic(
      field,
      powers.map((key) => terms.find((term) => term.powers.join() === key)?.coefficient ?? field.ZERO),
    );
  });
  if (!numerator || !below || below.degree > 1) return undefined;
  if (below.degree === 1) return { numerator, denominator: below.linear, domain };
  return { numerator: numerator.scale(domain.field.ONE.div(below.linear[2])), domain };
}

/** Undefined unless the formula is affine. */
export function affineOf<N extends Ordered<N>>(cell: ValueCell<N>): Vector<N> | undefined {
  const piece = pieceOf(cell);
  return piece && !piece.denominator && piece.numerator.degree < 2 ? piece.numerator.linear : undefined;
}

/** The parts of a cell on which its formula is at least 0 and at most 0. Undefined if the border is not straight. */
export function bySign<N extends Ordered<N>>(
  cell: ValueCell<N>,
): { sign: 1 | -1; domain: Polyhedron<N> }[] | undefined {
  const form = affineOf(cell);
  const { domain } = cell;
  if (!form) return undefined;
  if (domain.satisfies(form)) return [{ sign: 1, domain }];
  if (domain.satisfies(opposite(form))) return [{ sign: -1, domain }];
  return [
    { sign: 1, domain: domain.clip(form) },
    { sign: -1, domain: domain.clip(opposite(form)) },
  ];
}

/** Each formula of one list with each of the other, where their domains meet. */
export function pairs<N extends Ordered<N>>(
  first: readonly ValueCell<N>[],
  second: readonly ValueCell<N>[],
  combine: (a: N, b: N, domain: Polyhedron<N>) => ValueCell<N>[],
): ValueCell<N>[] {
  return tidied(
    first.flatMap((a) =>
      second.flatMap((b) => {
        const domain = a.domain === b.domain ? a.domain : a.domain.intersect(b.domain);
        return domain.dimension < 0 ? [] : combine(a.value, b.value, domain);
      }),
    ),
  );
}

export function added<N extends Ordered<N>>(
  first: readonly ValueCell<N>[],
  second: readonly ValueCell<N>[],
): ValueCell<N>[] {
  return pairs(first, second, (a, b, domain) => [{ value: a.add(b), domain }]);
}

/** Whether the formulas agree wherever their domains meet, so that none is ever hidden by a lesser one. */
export function agree<N extends Ordered<N>>(cells: readonly ValueCell<N>[]): boolean {
  return cells.every((a, k) =>
    cells.slice(0, k).every((b) => {
      if (a.domain.field.identical(a.value, b.value)) return true;
      const domain = a.domain.intersect(b.domain);
      return domain.dimension < 0 || isZeroOn(a.value.sub(b.value), domain);
    }),
  );
}

/** Drops each cell that a thicker one repeats, and joins the cells that have one formula where their union is convex. */
export function tidied<N extends Ordered<N>>(cells: readonly ValueCell<N>[]): ValueCell<N>[] {
  const isRepeated = (cell: ValueCell<N>): boolean =>
    cells.some(
      ({ value, domain }) =>
        domain.dimension > cell.domain.dimension &&
        domain.contains(cell.domain) &&
        isZeroOn(value.sub(cell.value), cell.domain),
    );
  const groups: ValueCell<N>[][] = [];
  for (const cell of cells.filter((each) => !isRepeated(each))) {
    const { field, dimension } = cell.domain;
    const group = groups.find(
      ([other]) => other.domain.dimension === dimension && field.identical(other.value, cell.value),
    );
    if (group) group.push(cell);
    else groups.push([cell]);
  }
  const result = groups.flatMap((group) =>
    joined(group.map(({ domain }) => domain)).map((domain) => ({ ...group[0], domain })),
  );
  if (result.length > MOST_CELLS) throw new OutOfReach(`the function has more than ${MOST_CELLS} pieces`);
  return result;
}

/** Polyhedra of one dimension with the same union, which do not overlap. */
function joined<N extends Ordered<N>>(sets: readonly Polyhedron<N>[]): Polyhedron<N>[] {
  const whole = sets.length > 2 && convexUnion(sets);
  if (whole) return [whole];
  let parts: Polyhedron<N>[] = [];
  for (const set of sets) {
    let grown = set;
    for (const part of parts) {
      const both = convexUnion([grown, part]);
      if (both) [grown, parts] = [both, parts.filter((other) => other !== part)];
    }
    parts = [...parts.flatMap((part) => part.without(grown)), grown];
  }
  return parts;
}

/** A convex union is cut out by those sides of its parts that hold all the parts. */
function convexUnion<N extends Ordered<N>>(sets: readonly Polyhedron<N>[]): Polyhedron<N> | undefined {
  const [{ field, dimension }] = sets;
  const sides = sets.flatMap((set) =>
    set.halfPlanes.filter((form) => sets.every((other) => other === set || other.satisfies(form))),
  );
  const hull = Polyhedron.of(field, sides);
  if (hull.dimension > dimension) return undefined;
  return sets.reduce((rest, set) => rest.flatMap((part) => part.without(set)), [hull]).length ? undefined : hull;
}

/** Along a line, a polynomial that has more zeros than its degree is zero. */
function isZeroOn<N extends Ordered<N>>(
  value: N,
  { field, dimension, points: [point], basis }: Polyhedron<N>,
): boolean {
  const [terms] = field.asFraction(value);
  if (dimension === 2)
    return (
      pivotOf(
        field,
        terms.map(({ coefficient }) => coefficient),
      ) < 0
    );
  const degree = dimension && Math.max(0, ...terms.map(({ powers: [i, j] }) => i + j));
  const values = Array.from({ length: degree + 1 }, (_, k) => {
    const [x, y] = [0, 1].map((axis) => (k ? point[axis].add(basis[0][axis].mul(field.of(k))) : point[axis]));
    return polynomialAt(field, terms, x, y);
  });
  return pivotOf(field, values) < 0;
}

export function polynomialAt<N extends Ordered<N>>(field: Symbols<N>, terms: readonly Monomial<N>[], x: N, y: N): N {
  return terms.reduce(
    (sum, { coefficient, powers: [i, j] }) => sum.add(coefficient.mul(powerOf(field, x, i)).mul(powerOf(field, y, j))),
    field.ZERO,
  );
}

export function powerOf<N extends Ordered<N>>(field: Symbols<N>, base: N, exponent: number): N {
  return new Array<N>(exponent).fill(base).reduce((product, factor) => product.mul(factor), field.ONE);
}
