// The subdifferential of a convex function, face by face. Inside a face it is the set of slopes that do not
// exceed the derivative in any direction that leads into one of the face's pieces.
import type { Ordered } from '../../../algebra/ordered-field';
import { anywhere, derivativeAt, type Piece } from '../piece';
import { Polyhedron } from '../polyhedron';
import { within, type Test } from '../rows';
import { pivotOf } from '../signs';
import { dot, plus, times, type Vector } from '../vector';
import { axesOf } from './conjugate';
import { kinks, type Face } from './faces';

/** Along an edge: the slopes whose product with `along` is `level`, and whose product with `across` lies in a range. */
export interface EdgeSlopes<N> {
  readonly along: Vector<N>;
  readonly level: N;
  /** At a right angle to the edge. */
  readonly across: Vector<N>;
  readonly low?: N;
  readonly high?: N;
}

/** A row of a map: one point, a set that does not depend on x, or one that does. The numbers are formulas in X and Y. */
export type ImageRow<N extends Ordered<N>> = { readonly where: Test<N> } & (
  { readonly value: readonly N[] } | { readonly set: Test<N> } | { readonly slopes: EdgeSlopes<N> }
);

/** The subdifferential at a point where a denominator is zero. */
export type AtPole<N extends Ordered<N>> = (point: Vector<N>) => Test<N>;

/** A piece's row holds those of its sides along which the gradient is the only subgradient. */
export function subdifferentialRows<N extends Ordered<N>>(faces: readonly Face<N>[], atPole: AtPole<N>): ImageRow<N>[] {
  const rows = new Map(faces.map((face) => [face, rowOf(face, atPole)]));
  const isSmooth = (face: Face<N>): boolean => 'value' in (rows.get(face) ?? {});
  const covered = new Set<Face<N>>();
  for (const whole of faces.filter(({ shape }) => shape.dimension === 2)) {
    const [piece] = whole.pieces;
    const own = faces.filter((face) => face !== whole && face.pieces.includes(piece));
    const rough = own.filter((face) => !isSmooth(face));
    const open = new Set(
      piece.domain.inequalities.filter((side) => rough.some(({ shape }) => shape.dimension && shape.isLevel(side))),
    );
    const isLeftOut = ({ shape }: Face<N>): boolean => [...open].some((side) => shape.isLevel(side));
    if (!rough.every(isLeftOut)) continue;
    rows.set(whole, { where: within(piece.domain, (side) => open.has(side)), value: gradientOf(piece) });
    for (const face of own) if (!isLeftOut(face)) covered.add(face);
  }
  return [...rows].flatMap(([face, row]) => (covered.has(face) ? [] : [row])).reverse();
}

/** At a point of these pieces at which no denominator is zero. */
export function slopesAt<N extends Ordered<N>>({ shape, pieces }: Face<N>): Polyhedron<N> {
  const [point] = shape.points;
  const bound = (piece: Piece<N>, step: Vector<N>): Vector<N> => [
    step[0].neg(),
    step[1].neg(),
    derivativeAt(piece, point, step),
  ];
  return Polyhedron.of(
    shape.field,
    pieces.flatMap((piece) => piece.domain.coneAlong(shape).map((step) => bound(piece, step))),
  );
}

export function isPole<N extends Ordered<N>>({ shape, pieces }: Face<N>): boolean {
  return pieces.some(({ denominator }) => denominator && shape.isLevel(denominator));
}

function rowOf<N extends Ordered<N>>(face: Face<N>, atPole: AtPole<N>): ImageRow<N> {
  const { shape, pieces } = face;
  const { field } = shape;
  const where = within(shape, () => true);
  if (shape.dimension === 0) {
    if (isPole(face)) return { where, set: atPole(shape.points[0]) };
    const set = slopesAt(face);
    return set.dimension ? { where, set: within(set) } : { where, value: set.points[0].slice(0, 2) };
  }
  const isSmooth = shape.dimension === 2 || (pieces.length === 2 && pivotOf(field, kinks(face)) < 0);
  if (isSmooth) return { where, value: gradientOf(pieces[0]) };
  const [along] = shape.basis;
  const across: Vector<N> = [along[1].neg(), along[0], field.ZERO];
  // On the edge, one variable is a function of the other.
  const [start] = shape.points;
  const axis = pivotOf(field, along);
  const point = plus(start, times(along, anywhere(field)[axis].sub(start[axis]).div(along[axis])));
  const end = (side: number): N | undefined => {
    const piece = pieces.find(
      ({ domain }) => domain.dimension === 2 && dot(domain.coneAlong(shape)[0], across).sign() === side,
    );
    return piece && derivativeAt(piece, point, across);
  };
  return { where, slopes: { along, level: derivativeAt(pieces[0], point, along), across, low: end(-1), high: end(1) } };
}

function gradientOf<N extends Ordered<N>>(piece: Piece<N>): N[] {
  const { field } = piece.domain;
  return axesOf(field).map((axis) => derivativeAt(piece, anywhere(field), axis));
}
