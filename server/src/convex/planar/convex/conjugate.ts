// The conjugate of a convex piecewise quadratic. First-order conditions suffice, so each face on which the function is
// strictly convex gives one region: the slopes whose maximiser lies on the face, and from which no step does better.
import type { Ordered } from '../../../algebra/ordered-field';
import type { Piece } from '../piece';
import { Polyhedron } from '../polyhedron';
import { composeAffine, Quadratic } from '../quadratic';
import type { Symbols } from '../../function/generic';
import { combination, dot, minus, opposite, over, times, type Vector } from '../vector';
import { convexFaces, hessianAlong, principalMinors, type Face } from './faces';

/** A piece of the conjugate, with the coordinates of its maximiser as affine functions of the slope. */
export interface DualPiece<N extends Ordered<N>> extends Piece<N> {
  readonly maximiser: readonly [Vector<N>, Vector<N>];
}

export function convexConjugate<N extends Ordered<N>>(faces: readonly Face<N>[]): DualPiece<N>[] {
  const found = faces.flatMap((face) => dualOf(face) ?? []);
  const wide = found.filter(({ domain }) => domain.dimension === 2);
  return wide.length ? wide : thinConjugate(faces);
}

/**
 * A function that is affine along whole lines has a conjugate whose domain is a point or lies in a line. Cutting along
 * the axes gives every piece a vertex, which shows that line. The function's restriction to one axis gives the rest.
 */
function thinConjugate<N extends Ordered<N>>(faces: readonly Face<N>[]): DualPiece<N>[] {
  const pieces = [...new Set(faces.flatMap((face) => face.pieces))];
  const { field } = pieces[0].numerator;
  const [x, y] = axesOf(field);
  const dualsOf = (parts: Piece<N>[]): DualPiece<N>[] => {
    const dimension = Math.max(...parts.map(({ domain }) => domain.dimension));
    const kept = convexFaces(parts.filter(({ domain }) => domain.dimension === dimension)) ?? [];
    return kept.flatMap((face) => dualOf(face) ?? []);
  };
  const halves = (parts: Piece<N>[], axis: Vector<N>): Piece<N>[] =>
    parts.flatMap((piece) =>
      piece.domain.isLevel(axis)
        ? [piece]
        : [axis, opposite(axis)].map((form) => ({ ...piece, domain: piece.domain.clip(form) })),
    );
  const cut = dualsOf(halves(halves(pieces, x), y));
  const along = cut.find(({ domain }) => domain.dimension === 1);
  if (!along) return cut.filter(({ domain }) => domain.dimension === 0).slice(0, 1);
  const [equation] = along.domain.equations;
  const axis = equation[1].sign() ? y : x;
  return dualsOf(pieces.map((piece) => ({ ...piece, domain: piece.domain.clip(axis, opposite(axis)) })))
    .filter(({ domain }) => domain.dimension === 2)
    .map((piece) => ({ ...piece, domain: piece.domain.clip(equation, opposite(equation)) }));
}

function dualOf<N extends Ordered<N>>({ shape, pieces }: Face<N>): DualPiece<N> | undefined {
  const { numerator } = pieces[0];
  const { field, basis } = shape;
  if (principalMinors(numerator, basis).some((minor) => !minor.sign())) return undefined;
  const [point] = shape.points;
  const excess = basis.map((step): Vector<N> => [step[0], step[1], dot(step, numerator.tangent(point)).neg()]);
  const steps = solved(hessianAlong(numerator, basis), excess);
  const coordinate = (k: number): Vector<N> =>
    combination([[field.ZERO, field.ZERO, field.ONE], ...steps], [point[k], ...basis.map((step) => step[k])]);
  const [x, y] = [coordinate(0), coordinate(1)];
  const [s1, s2] = axesOf(field);
  const gain = Quadratic.product(field, s1, x).add(Quadratic.product(field, s2, y));
  const constraints = [
    ...shape.inequalities.map((side) => composeAffine(side, x, y)),
    ...pieces.flatMap((piece) =>
      piece.domain.coneAlong(shape).map((step) => minus(composeAffine(piece.numerator.tangent(step), x, y), step)),
    ),
  ];
  return { numerator: gain.sub(numerator.compose(x, y)), domain: Polyhedron.of(field, constraints), maximiser: [x, y] };
}

/** The solution of a regular system of at most two equations, whose right sides are affine functions. */
export function solved<N extends Ordered<N>>(matrix: readonly N[][], sides: readonly Vector<N>[]): Vector<N>[] {
  if (matrix.length < 2) return sides.map((side) => over(side, matrix[0][0]));
  const [[a, b], [c, d]] = matrix;
  const determinant = a.mul(d).sub(b.mul(c));
  const [u, v] = sides;
  return [minus(times(u, d), times(v, b)), minus(times(v, a), times(u, c))].map((each) => over(each, determinant));
}

/** The functions x and y. */
export function axesOf<N extends Ordered<N>>({ ZERO, ONE }: Symbols<N>): [Vector<N>, Vector<N>] {
  return [
    [ONE, ZERO, ZERO],
    [ZERO, ONE, ZERO],
  ];
}
