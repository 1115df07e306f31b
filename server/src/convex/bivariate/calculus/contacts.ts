import { Rational } from '../../../algebra/rational';
import { plus, times, type Point } from '../../../geometry/point';
import { overlappingPairs, sharedEdges, type Contact, type Pair } from '../../../geometry/polygon/neighbours';
import type { Polyhedron } from '../../../geometry/polyhedron';
import { directionOf } from '../../../geometry/side';
import type { Piece, Piecewise } from '../piece';
import { restrictedPolynomial } from './cell';
import { boundaryValue } from './closure';

/** Two origins whose interiors overlap. */
export interface Overlap {
  readonly earlier: number;
  readonly later: number;
  /** Inside both. */
  readonly point: Point;
}

/** Two origins that disagree on a shared edge. */
export interface Discontinuity {
  readonly earlier: number;
  readonly later: number;
  /** A segment, ray or line. */
  readonly edge: Polyhedron;
  /** A point of the edge, and the differing values of the earlier and the later there; undefined is +∞. */
  readonly point: Point;
  readonly values: readonly [Rational | undefined, Rational | undefined];
}

/** Each list has one entry at most for each later origin, in their order. */
export interface Contacts {
  readonly overlaps: readonly Overlap[];
  readonly discontinuities: readonly Discontinuity[];
}

/** How the pieces of different origins meet. Each list stops at `most` entries. */
export function pieceContacts({ pieces }: Piecewise, most = 100): Contacts {
  if (pieces.every((piece) => piece.origin === pieces[0].origin)) return { overlaps: [], discontinuities: [] };
  const domains = pieces.map((piece) => piece.domain);
  const collect = <P extends Pair | Contact, T>(
    pairs: Iterable<P>,
    examine: (a: Piece, b: Piece, pair: P) => T | undefined,
  ): T[] => {
    const found = new Map<number, T>();
    for (const pair of pairs) {
      const [earlier, later] = [pieces[pair[0]], pieces[pair[1]]].sort((a, b) => a.origin - b.origin);
      if (earlier.origin === later.origin || found.has(later.origin)) continue;
      const finding = examine(earlier, later, pair);
      if (finding && found.set(later.origin, finding).size >= most) break;
    }
    return [...found].sort(([a], [b]) => a - b).map(([, finding]) => finding);
  };
  return {
    overlaps: collect(overlappingPairs(domains), overlap),
    discontinuities: collect(sharedEdges(domains), discontinuity),
  };
}

function overlap(a: Piece, b: Piece): Overlap {
  return { earlier: a.origin, later: b.origin, point: a.domain.intersect(b.domain).innerPoint };
}

function discontinuity(a: Piece, b: Piece, [, , edge]: Contact): Discontinuity | undefined {
  const difference = a.numerator.mul(b.denominator).sub(b.numerator.mul(a.denominator));
  if (restrictedPolynomial(difference, edge).isZero()) return undefined;
  // Along the edge it is at most a cubic, so it is not zero at all of four points.
  const [point] = pointsInside(edge).filter(({ x, y }) => difference.signAt(x, y) !== 0);
  const values = [boundaryValue(a, point), boundaryValue(b, point)] as const;
  return { earlier: a.origin, later: b.origin, edge, point, values };
}

function pointsInside(edge: Polyhedron): Point[] {
  const { innerPoint, vertices } = edge;
  const target = vertices[0] ?? plus(innerPoint, directionOf(edge.sides[0].line));
  return [1, 2, 3, 4].map((k) => times(plus(innerPoint, times(target, Rational.of(k - 1))), Rational.of(1, k)));
}
