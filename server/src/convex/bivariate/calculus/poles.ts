import type { Polynomial } from '../../../algebra/polynomial';
import type { Rational } from '../../../algebra/rational';
import { comparePoints, plus, pointKey, type Point } from '../../../geometry/point';
import { Polyhedron } from '../../../geometry/polyhedron';
import type { Piece } from '../piece';
import { limitsAt, poleEdge, poleVertices, turningPoint } from './closure';

/** Where a denominator is zero on a domain. `denominator` is positive inside, except for the kind 'inside'. */
export type Pole = { readonly denominator: Polynomial } & (
  | {
      readonly kind: 'vertex';
      readonly point: Point;
      /** The least limit, which is the function's value. */
      readonly limit: Rational | 'plus-infinity' | 'minus-infinity';
      /** Whether other directions give greater limits. If not, a finite limit extends f by continuity. */
      readonly dependsOnDirection: boolean;
    }
  | {
      readonly kind: 'edge';
      /** Its two ends, or none if it is unbounded. */
      readonly ends: readonly Point[];
      /** −∞ if it is so anywhere along the edge. */
      readonly limit: 'plus-infinity' | 'minus-infinity';
    }
  | { readonly kind: 'inside' }
);

type VertexPole = Extract<Pole, { kind: 'vertex' }>;
type EdgePole = Extract<Pole, { kind: 'edge' }>;

/** Whether the function is unbounded below there. */
export function isFatal(pole: Pole): boolean {
  return pole.kind === 'inside' || pole.limit === 'minus-infinity';
}

/** The poles of a union of pieces, whatever cuts run between them. The pieces need not be bounded below. */
export function polesOf(pieces: readonly Piece[]): Pole[] {
  const edges = joinEdges(pieces.flatMap(edgePoles));
  const ends = new Set(pieces.flatMap((piece) => (poleEdge(piece) ? poleVertices(piece).map(pointKey) : [])));
  const vertices = new Map<string, VertexPole>();
  for (const pole of pieces.flatMap(vertexPoles)) {
    const key = pointKey(pole.point);
    const known = vertices.get(key);
    vertices.set(key, known ? least(known, pole) : pole);
  }
  const isTold = ({ point, limit }: VertexPole): boolean =>
    ends.has(pointKey(point)) && (limit !== 'minus-infinity' || edges.some(isFatal));
  return [...edges, ...[...vertices.values()].filter((pole) => !isTold(pole))];
}

/** A point at which the piece falls to −∞. */
export function fallingPoint(piece: Piece): Point | undefined {
  const edge = poleEdge(piece);
  const turn = edge && turningPoint(piece.numerator, edge);
  const { anchors, rays } = edge ? Polyhedron.along(edge) : Polyhedron.EMPTY;
  const onEdge = anchors.flatMap((anchor) => [anchor, ...rays.map((ray) => plus(anchor, ray))]);
  return [...poleVertices(piece), ...onEdge, ...(turn ? [turn] : [])].find(
    ({ x, y }) => piece.numerator.signAt(x, y) < 0,
  );
}

function edgePoles(piece: Piece): EdgePole[] {
  if (!poleEdge(piece)) return [];
  const ends = poleVertices(piece).sort(comparePoints);
  const limit = fallingPoint(piece) ? 'minus-infinity' : 'plus-infinity';
  return [{ kind: 'edge', denominator: piece.denominator, ends: ends.length === 2 ? ends : [], limit }];
}

/** Edges that continue each other become one. An unbounded one speaks for all on its line. */
function joinEdges(edges: EdgePole[]): EdgePole[] {
  const joined: EdgePole[] = [];
  const latest = new Map<string, number>();
  const order = ({ ends: a }: EdgePole, { ends: b }: EdgePole): number =>
    a.length && b.length ? comparePoints(a[0], b[0]) : a.length - b.length;
  for (const edge of edges.sort(order)) {
    const line = (edge.denominator.leadingSign() < 0 ? edge.denominator.neg() : edge.denominator).key;
    const index = latest.get(line) ?? joined.length;
    const known = joined.at(index);
    if (!known || (known.ends.length && comparePoints(known.ends[1], edge.ends[0]) < 0)) {
      latest.set(line, joined.push(edge) - 1);
      continue;
    }
    const ends = known.ends.map((end, k) => (k && comparePoints(end, edge.ends[1]) < 0 ? edge.ends[1] : end));
    joined[index] = { ...known, ends, limit: isFatal(edge) ? edge.limit : known.limit };
  }
  return joined;
}

function vertexPoles(piece: Piece): VertexPole[] {
  if (poleEdge(piece)) return [];
  return poleVertices(piece).map((point) => {
    const sign = piece.numerator.signAt(point.x, point.y);
    const infinity = sign > 0 ? 'plus-infinity' : 'minus-infinity';
    const limits: VertexPole['limit'][] = sign ? [infinity] : limitsAt(piece, point);
    const { denominator } = piece;
    return limits
      .map((limit): VertexPole => ({ kind: 'vertex', denominator, point, limit, dependsOnDirection: false }))
      .reduce(least);
  });
}

function least(a: VertexPole, b: VertexPole): VertexPole {
  const rank = ({ limit }: VertexPole): number => (typeof limit !== 'string' ? 0 : limit === 'plus-infinity' ? 1 : -1);
  const order =
    typeof a.limit === 'string' || typeof b.limit === 'string' ? rank(a) - rank(b) : a.limit.compare(b.limit);
  return { ...(order <= 0 ? a : b), dependsOnDirection: order !== 0 || a.dependsOnDirection || b.dependsOnDirection };
}
