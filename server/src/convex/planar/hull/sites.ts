// The places at which a plane can touch a function that is strictly convex nowhere inside a piece.
//
// A formula n/w is taken as the homogeneous function N(X)/W(X), and each vertex is scaled so that W is 1 there. Along
// an edge the function is then a quadratic, also where it is a quotient in x and y. A plane is a linear function of X.
import type { Ordered } from '../../../algebra/ordered-field';
import { principalMinors } from '../convex/faces';
import { anywhere, formulaAt, type Piece } from '../piece';
import type { Polyhedron } from '../polyhedron';
import type { Symbols } from '../../function/generic';
import { pivotOf } from '../signs';
import { dot, minus, over, type Vector } from '../vector';

/** A positive multiple of a point, and that multiple of the value there. */
export interface Vertex<N> {
  readonly vector: Vector<N>;
  readonly value: N;
}

/** A strictly convex edge. At start + t·step, for t from 0 to 1, the value is a·t² + b·t + c with a > 0. */
export interface Edge<N> {
  readonly start: Vector<N>;
  readonly step: Vector<N>;
  readonly a: N;
  readonly b: N;
  readonly c: N;
  /** The vertices at its ends. One is lower than the edge if another piece is lower there. */
  readonly ends: readonly [Vertex<N>, Vertex<N>];
}

export type Site<N> = Vertex<N> | Edge<N>;

export interface Sites<N extends Ordered<N>> {
  readonly field: Symbols<N>;
  readonly vertices: readonly Vertex<N>[];
  readonly edges: readonly Edge<N>[];
}

export function isEdge<N>(site: Site<N>): site is Edge<N> {
  return 'step' in site;
}

/** For bounded pieces whose denominators are positive at their vertices. */
export function sitesOf<N extends Ordered<N>>(pieces: readonly Piece<N>[]): Sites<N> {
  const { field } = pieces[0].numerator;
  const places: { point: Vector<N>; lowest: Vertex<N> }[] = [];
  const placeOf = (point: Vector<N>): (typeof places)[number] | undefined =>
    places.find((place) => pivotOf(field, minus(place.point, point)) < 0);
  for (const piece of pieces) {
    for (const point of piece.domain.points) {
      const vertex = vertexOf(piece, point);
      const place = placeOf(point);
      if (!place) places.push({ point, lowest: vertex });
      else if (heightOf(vertex).compare(heightOf(place.lowest)) < 0) place.lowest = vertex;
    }
  }
  const edges: Edge<N>[] = [];
  for (const piece of pieces) {
    const { domain } = piece;
    const sides = domain.dimension === 2 ? outerSides(piece, pieces) : domain.dimension ? [domain] : [];
    for (const { points } of sides) {
      const [from, to] = points.map((point) => placeOf(point)?.lowest ?? vertexOf(piece, point));
      const edge = { ...edgeBetween(piece, points[0], points[1]), ends: [from, to] as const };
      if (edge.a.sign() > 0) edges.push(edge);
    }
  }
  return { field, vertices: places.map(({ lowest }) => lowest), edges };
}

/**
 * A polygon that is not convex comes in convex parts. No plane touches a saddle from below inside the polygon, so the
 * seams between those parts are no sites.
 */
function outerSides<N extends Ordered<N>>(piece: Piece<N>, pieces: readonly Piece<N>[]): Polyhedron<N>[] {
  const { numerator, denominator, domain } = piece;
  const { field } = domain;
  const formula = (of: Piece<N>): N => formulaAt(of, anywhere(field));
  const alike = pieces.filter((other) => other !== piece && field.identical(formula(other), formula(piece)));
  // Among several pieces a quotient is never convex, so it is a saddle wherever it has a strictly convex side.
  const isSaddle = alike.length > 0 && (!!denominator || principalMinors(numerator, domain.basis)[2].sign() < 0);
  const isSeam = (face: Polyhedron<N>, constraint: Vector<N>): boolean =>
    isSaddle && alike.some((other) => other.domain.contains(face) && !other.domain.satisfies(constraint));
  return domain.facets().flatMap(({ face, constraint }) => (isSeam(face, constraint) ? [] : face));
}

export function vertexOf<N extends Ordered<N>>({ numerator, denominator }: Piece<N>, point: Vector<N>): Vertex<N> {
  const vector = denominator ? over(point, dot(denominator, point)) : point;
  return { vector, value: numerator.at(vector) };
}

/** The formula along a segment, whether it is convex there or not. */
export function edgeBetween<N extends Ordered<N>>(piece: Piece<N>, from: Vector<N>, to: Vector<N>): Edge<N> {
  const ends = [vertexOf(piece, from), vertexOf(piece, to)] as const;
  const step = minus(ends[1].vector, ends[0].vector);
  const [a, c] = [piece.numerator.at(step), ends[0].value];
  return { start: ends[0].vector, step, a, b: ends[1].value.sub(a).sub(c), c, ends };
}

export function heightOf<N extends Ordered<N>>({ vector, value }: Vertex<N>): N {
  return value.div(vector[2]);
}

export function pointOf<N extends Ordered<N>>({ vector }: Vertex<N>): Vector<N> {
  return over(vector, vector[2]);
}

/**
 * The edge's Bézier control points: its two ends, and between them the point where their tangents meet. The gap between
 * the edge and a plane is the quadratic whose Bernstein coefficients are the gaps at these three.
 */
export function controlPoints<N extends Ordered<N>>(field: Symbols<N>, { start, step, a, b, c }: Edge<N>): Vertex<N>[] {
  const half = field.ONE.div(field.of(2));
  const at = (t: N, value: N): Vertex<N> => ({ vector: pointAlong({ start, step }, t), value });
  return [at(field.ZERO, c), at(half, c.add(b.mul(half))), at(field.ONE, a.add(b).add(c))];
}

export function pointAlong<N extends Ordered<N>>({ start, step }: Pick<Edge<N>, 'start' | 'step'>, t: N): Vector<N> {
  return [start[0].add(step[0].mul(t)), start[1].add(step[1].mul(t)), start[2].add(step[2].mul(t))];
}

/** The ends of an edge at which no other piece is lower. */
export function ownEnds<N extends Ordered<N>>(field: Symbols<N>, edge: Edge<N>): Vertex<N>[] {
  const [first, , last] = controlPoints(field, edge);
  return edge.ends.filter((end, k) => field.knownSign(heightOf(end).sub(heightOf(k ? last : first))) === 0);
}
