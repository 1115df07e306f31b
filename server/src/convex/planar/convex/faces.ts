// The faces of a convex piecewise quadratic: its pieces, the edges between and around them, and their vertices.
// Finding them is also the proof that the function is convex. It compares all pairs of pieces.
import type { Ordered } from '../../../algebra/ordered-field';
import type { Piece } from '../piece';
import type { Polyhedron } from '../polyhedron';
import type { Quadratic } from '../quadratic';
import { pivotOf, someNegative } from '../signs';
import { dot, minus, type Vector } from '../vector';

export interface Face<N extends Ordered<N>> {
  readonly shape: Polyhedron<N>;
  /** Those that hold it. */
  readonly pieces: readonly Piece<N>[];
}

/**
 * Undefined unless the pieces are convex quadratics of one dimension that tile a convex set, agree where they meet,
 * and have slopes that do not fall across their borders.
 */
export function convexFaces<N extends Ordered<N>>(pieces: readonly Piece<N>[]): Face<N>[] | undefined {
  const { dimension, equations } = pieces[0].domain;
  const fits = ({ numerator, denominator, domain }: Piece<N>): boolean =>
    !denominator &&
    domain.dimension === dimension &&
    equations.every((form) => domain.isLevel(form)) &&
    !someNegative(numerator.field, principalMinors(numerator, domain.basis));
  if (!pieces.every(fits)) return undefined;

  const borders: Face<N>[] = [];
  for (const [k, piece] of pieces.entries()) {
    for (const other of pieces.slice(0, k)) {
      const shape = piece.domain.intersect(other.domain);
      if (shape.dimension === dimension) return undefined;
      if (shape.dimension < 0 || shape.dimension < dimension - 1) continue;
      const border = { shape, pieces: [other, piece] };
      if (!agreeAlong(border) || someNegative(shape.field, kinks(border))) return undefined;
      borders.push(border);
    }
  }
  const shared = [...borders];
  for (const piece of pieces) {
    const own = shared.filter((border) => border.pieces.includes(piece));
    for (const { face, constraint } of piece.domain.facets()) {
      const rest = own.reduce((parts, { shape }) => parts.flatMap((part) => part.without(shape)), [face]);
      if (!rest.length) continue;
      if (!pieces.every(({ domain }) => domain.satisfies(constraint))) return undefined;
      borders.push({ shape: face, pieces: [piece] });
    }
  }
  const whole = pieces.map((piece) => ({ shape: piece.domain, pieces: [piece] }));
  return [...endsOf(borders), ...borders, ...whole];
}

/** The faces of one piece that is known to be convex. */
export function facesOfPiece<N extends Ordered<N>>(piece: Piece<N>): Face<N>[] {
  const borders = piece.domain.facets().map(({ face }) => ({ shape: face, pieces: [piece] }));
  return [...endsOf(borders), ...borders, { shape: piece.domain, pieces: [piece] }];
}

/** The second derivatives of a quadratic along one or two directions. */
export function hessianAlong<N extends Ordered<N>>(q: Quadratic<N>, basis: readonly Vector<N>[]): N[][] {
  return basis.map((first) => basis.map((second) => dot(first, q.tangent(second))));
}

/** None is negative exactly when the quadratic is convex along the directions, and all are positive if strictly so. */
export function principalMinors<N extends Ordered<N>>(q: Quadratic<N>, basis: readonly Vector<N>[]): N[] {
  const h = hessianAlong(q, basis);
  const diagonal = h.map((row, k) => row[k]);
  return h.length < 2 ? diagonal : [...diagonal, h[0][0].mul(h[1][1]).sub(h[0][1].mul(h[0][1]))];
}

/** By how much the slope rises across a border between two pieces: at its points, and along its directions. */
export function kinks<N extends Ordered<N>>({ shape, pieces: [first, second] }: Face<N>): N[] {
  const gap = first.numerator.sub(second.numerator);
  // The cone lists the direction that leaves the border before those along it.
  const [inward] = first.domain.coneAlong(shape);
  return shape.valuesOf(gap.tangent(inward));
}

function agreeAlong<N extends Ordered<N>>({ shape, pieces: [first, second] }: Face<N>): boolean {
  const gap = first.numerator.sub(second.numerator);
  const [point] = shape.points;
  const terms = [gap.at(point), ...shape.basis.flatMap((step) => [dot(step, gap.tangent(point)), gap.at(step)])];
  return pivotOf(shape.field, terms) < 0;
}

function endsOf<N extends Ordered<N>>(borders: readonly Face<N>[]): Face<N>[] {
  const ends: { shape: Polyhedron<N>; pieces: Piece<N>[] }[] = [];
  for (const { shape, pieces } of borders) {
    for (const { face } of shape.facets()) {
      const same = ends.find((end) => pivotOf(shape.field, minus(end.shape.points[0], face.points[0])) < 0);
      if (same) same.pieces.push(...pieces.filter((piece) => !same.pieces.includes(piece)));
      else ends.push({ shape: face, pieces: [...pieces] });
    }
  }
  return ends;
}
