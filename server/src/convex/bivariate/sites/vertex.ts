import { groupBy } from '../../../algebra/group-by';
import { Polynomial } from '../../../algebra/polynomial';
import { Rational } from '../../../algebra/rational';
import { cross, dot, gradientAt, linearForm, normalOf, opposite, pointKey, type Point } from '../../../geometry/point';
import { Polyhedron } from '../../../geometry/polyhedron';
import { all, any, atLeastZero, type Predicate } from '../../../geometry/predicate';
import { directionOf } from '../../../geometry/side';
import { boundaryValue, doubleZero } from '../calculus/closure';
import type { Piece } from '../piece';
import { splitOf } from '../quotient';
import { originsOf, type Site, type Territory } from './site';

/** A point of a piece, with directions that generate the cone in which the piece goes on from it. */
export interface Corner {
  readonly piece: Piece;
  readonly point: Point;
  readonly directions: readonly Point[];
  /** For each direction, the vertex to which it leads along a side, if there is one. */
  readonly ends?: readonly (Point | undefined)[];
}

const EVERY_SLOPE = all([]);

export function vertexSites(pieces: readonly Piece[]): Site[] {
  return groupBy(pieces.flatMap(cornersOf), (corner) => pointKey(corner.point)).flatMap((meeting) => {
    const lowest = lowestOf(meeting);
    if (!lowest) return [];
    const { point } = meeting[0];
    const owners = lowest.corners.map((corner) => corner.piece);
    return {
      kind: 'vertex',
      shape: Polyhedron.point(point),
      origins: originsOf(owners),
      pieces: owners,
      formula: { polynomial: linearForm(point, lowest.value.neg()) },
      reach: () => EVERY_SLOPE,
      territory: () => localSlopes(lowest.corners, lowest.value),
      narrowTerritory: () => localSlopes(lowest.corners, lowest.value, true),
    };
  });
}

/** The least finite value at a point, and the corners that take it. */
export function lowestOf(corners: readonly Corner[]): { value: Rational; corners: Corner[] } | undefined {
  let lowest: { value: Rational; corners: Corner[] } | undefined;
  for (const corner of corners) {
    const value = boundaryValue(corner.piece, corner.point);
    const order = value && lowest ? value.compare(lowest.value) : -1;
    if (value && order < 0) lowest = { value, corners: [corner] };
    else if (order === 0) lowest?.corners.push(corner);
  }
  return lowest;
}

/**
 * The slopes s with s·d ≤ f′(point; d) for the directions d into the pieces. `withChords` puts the slope of a side's
 * chord in the place of that derivative where it is less, as it is along a concave side.
 */
export function localSlopes(corners: readonly Corner[], value: Rational, withChords = false): Territory {
  const lines: Polynomial[] = [];
  const curves: Predicate[] = [];
  for (const corner of corners) {
    corner.directions.forEach((direction, k) => {
      const slope = directionalDerivative(corner, direction, value);
      const chord = withChords ? chordSlope(corner, k, value) : undefined;
      const least = chord && (!slope || chord.compare(slope) < 0) ? chord : slope;
      if (least) lines.push(linearForm(opposite(direction), least));
    });
    curves.push(...parabolicCap(corner));
  }
  return { lines, curves };
}

/** The rise to the far end of a side, for each step of its direction. */
function chordSlope({ piece, point, directions, ends }: Corner, side: number, value: Rational): Rational | undefined {
  const end = ends?.[side];
  const axis = directions[side].x.isZero() ? 'y' : 'x';
  return end && boundaryValue(piece, end)?.sub(value).mul(directions[side][axis]).div(end[axis].sub(point[axis]));
}

function cornersOf(piece: Piece): Corner[] {
  const { domain } = piece;
  const { sides } = domain;
  if (!sides.length) return [{ piece, point: domain.vertices[0], directions: [] }];
  const forward = sides.map((side) => directionOf(side.line));
  if (domain.dimension === 1) {
    const [{ from, to }] = sides;
    return [
      ...(from ? [{ piece, point: from, directions: forward }] : []),
      ...(to ? [{ piece, point: to, directions: forward.map(opposite) }] : []),
    ];
  }
  const corners = sides.flatMap(({ from, to }, k): Corner[] => {
    const before = (k + sides.length - 1) % sides.length;
    const directions = [forward[k], opposite(forward[before])];
    return from ? [{ piece, point: from, directions, ends: [to, sides[before].from] }] : [];
  });
  const point = doubleZero(piece);
  if (!point) return corners;
  const direction = directionOf(piece.denominator);
  return [...corners, { piece, point, directions: [direction, opposite(direction)] }];
}

/** Undefined where the formula does not tend to the value along that direction. */
function directionalDerivative({ piece, point }: Corner, direction: Point, value: Rational): Rational | undefined {
  const { numerator, denominator } = piece;
  const { x, y } = point;
  const growth = dot(normalOf(denominator), direction);
  const rise = dot(gradientAt(numerator, point), direction);
  const excess = rise.sub(value.mul(growth));
  const bottom = denominator.at(x, y);
  if (!bottom.isZero()) return excess.div(bottom);
  if (growth.isZero() || !excess.isZero()) return undefined;
  return numerator.at(x.add(direction.x), y.add(direction.y)).sub(rise).div(growth);
}

/**
 * At the 0/0 point of a·u²/w + affine with a > 0, write s − ∇affine = p·∇u + r·∇w. The directions have ratios
 * τ = u/w, and each asks for pτ + r ≤ aτ². Beyond the two extreme ones, that says: s is inside the parabola
 * p² + 4ar = 0 or behind the chord between their points of contact.
 */
function parabolicCap({ piece, point, directions }: Corner): Predicate[] {
  if (piece.denominator.signAt(point.x, point.y)) return [];
  const { u, a, b, affine } = splitOf(piece);
  if (a.sign() <= 0 || !a.mul(u.at(point.x, point.y)).mul(Rational.TWO).add(b).isZero()) return [];
  const { p, r, parabola } = parabolaFrame(a, u, piece.denominator, affine);
  const ratios = directions.flatMap((direction) => {
    const growth = dot(normalOf(piece.denominator), direction);
    return growth.isZero() ? [] : [dot(normalOf(u), direction).div(growth)];
  });
  const level = directions.filter((direction) => dot(normalOf(piece.denominator), direction).isZero());
  const inside = atLeastZero(parabola.neg());
  if (level.length > 1) return [inside];
  const [first, second = first] = ratios;
  const chord = level.length
    ? p.plus(a.mul(first).mul(Rational.TWO).neg()).scale(dot(normalOf(u), level[0]).neg())
    : r
        .add(p.scale(first.add(second).mul(Rational.HALF)))
        .plus(a.mul(first).mul(second).neg())
        .neg();
  return [any([inside, atLeastZero(chord, true)])];
}

/** The coordinates p, r of s − ∇affine in the basis ∇u, ∇w, and p² + 4ar, which vanishes on the gradients of a·u²/w + affine. */
export function parabolaFrame(
  a: Rational,
  u: Polynomial,
  w: Polynomial,
  affine: Polynomial,
): { p: Polynomial; r: Polynomial; parabola: Polynomial } {
  const [du, dw] = [normalOf(u), normalOf(w)];
  const scale = cross(du, dw).inverse();
  const coordinate = (normal: Point): Polynomial =>
    linearForm(normal, dot(normal, normalOf(affine)).neg()).scale(scale);
  const p = coordinate({ x: dw.y, y: dw.x.neg() });
  const r = coordinate({ x: du.y.neg(), y: du.x });
  return { p, r, parabola: p.mul(p).add(r.scale(a.mul(Rational.of(4)))) };
}
