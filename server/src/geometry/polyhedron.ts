import { Polynomial } from '../algebra/polynomial';
import { Rational } from '../algebra/rational';
import { cross, dot, linearForm, normalOf, opposite, ORIGIN, plus, times, type Point } from './point';
import { anchorOf, clipSide, directionOf, innerPoint, isCollapsed, sideThrough, type Side } from './side';

/** A closed convex polyhedron with rational corners: possibly unbounded, thin or empty. */
export class Polyhedron {
  static readonly PLANE = new Polyhedron(2, []);
  static readonly EMPTY = new Polyhedron(-1, []);

  private constructor(
    /** −1 when empty. */
    readonly dimension: -1 | 0 | 1 | 2,
    /** Anticlockwise in dimension 2; in dimension 1 the one side is the set itself. */
    readonly sides: readonly Side[],
    private readonly onlyPoint?: Point,
  ) {}

  /** The set where all the affine forms are at least 0. */
  static of(constraints: readonly Polynomial[]): Polyhedron {
    return constraints.reduce((set, form) => set.clip(form), Polyhedron.PLANE);
  }

  /** From at least three corners, anticlockwise and strictly convex. */
  static polygon(ring: readonly Point[]): Polyhedron {
    return new Polyhedron(
      2,
      ring.map((corner, k) => sideThrough(corner, ring[(k + 1) % ring.length])),
    );
  }

  static point(point: Point): Polyhedron {
    return new Polyhedron(0, [], point);
  }

  static along(side: Side): Polyhedron {
    return side.from && isCollapsed(side) ? Polyhedron.point(side.from) : new Polyhedron(1, [side]);
  }

  get isEmpty(): boolean {
    return this.dimension < 0;
  }

  get isBounded(): boolean {
    return this.dimension < 1 || (this.sides.length > 0 && this.sides.every((side) => side.from && side.to));
  }

  get vertices(): Point[] {
    if (this.onlyPoint) return [this.onlyPoint];
    const ends = this.dimension === 1 ? [this.sides[0].from, this.sides[0].to] : this.sides.map((side) => side.from);
    return ends.filter((end) => end !== undefined);
  }

  /** Points whose hull, plus the cone of `rays`, is the set: the vertices, where there are any. */
  get anchors(): Point[] {
    const { vertices } = this;
    if (vertices.length || this.isEmpty) return vertices;
    return this.sides.length ? this.sides.map((side) => anchorOf(side.line)) : [ORIGIN];
  }

  /** Directions that generate the recession cone. */
  get rays(): Point[] {
    if (this.dimension === 2 && !this.sides.length) return AXES.flatMap((axis) => [axis, opposite(axis)]);
    const rays = this.sides.flatMap(({ line, from, to }) => [
      ...(from ? [] : [opposite(directionOf(line))]),
      ...(to ? [] : [directionOf(line)]),
    ]);
    return this.dimension === 2 && this.sides.length === 1 ? [...rays, normalOf(this.sides[0].line)] : rays;
  }

  /** Affine forms that vanish on the set. */
  get equations(): Polynomial[] {
    const { onlyPoint } = this;
    if (onlyPoint) return AXES.map((axis) => through(onlyPoint, axis));
    return this.dimension === 1 ? [this.sides[0].line] : [];
  }

  /** Affine forms that are at least 0 on the set and, with `equations`, define it. None is redundant. */
  get inequalities(): Polynomial[] {
    if (this.dimension !== 1) return this.isEmpty ? [Polynomial.ONE.neg()] : this.sides.map((side) => side.line);
    const { line, from, to } = this.sides[0];
    const direction = directionOf(line);
    const axis = direction.x.isZero() ? AXES[1] : AXES[0];
    const forward = dot(axis, direction).sign() > 0 ? axis : opposite(axis);
    return [...(from ? [through(from, forward)] : []), ...(to ? [through(to, opposite(forward))] : [])];
  }

  /** Inequalities alone that define the set. */
  get constraints(): Polynomial[] {
    return [...this.equations.flatMap((form) => [form, form.neg()]), ...this.inequalities];
  }

  /** A point of the relative interior of a set that is not empty. */
  get innerPoint(): Point {
    const { anchors } = this;
    return this.rays.reduce(plus, times(anchors.reduce(plus), Rational.of(1, anchors.length)));
  }

  contains(point: Point): boolean {
    return this.constraints.every((form) => form.signAt(point.x, point.y) >= 0);
  }

  intersect(other: Polyhedron): Polyhedron {
    if (other.sides.length > this.sides.length) return other.intersect(this);
    return other.constraints.reduce<Polyhedron>((set, form) => set.clip(form), this);
  }

  /** The part where an affine form is at least 0. */
  clip(form: Polynomial): Polyhedron {
    if (this.isEmpty) return this;
    if (form.degree < 1) return form.leadingSign() < 0 ? Polyhedron.EMPTY : this;
    if (this.onlyPoint) return form.signAt(this.onlyPoint.x, this.onlyPoint.y) < 0 ? Polyhedron.EMPTY : this;
    const line = form.primitive();
    if (this.dimension === 2) return this.clipArea(line);
    const side = clipSide(this.sides[0], line);
    return side ? Polyhedron.along(side) : Polyhedron.EMPTY;
  }

  private clipArea(line: Polynomial): Polyhedron {
    const clipped = this.sides.map((side) => clipSide(side, line));
    const untouched = clipped.every((side, k) => side === this.sides[k]);
    if (untouched && this.vertices.length) return this;
    let cut: Side | undefined = { line };
    for (const side of this.sides) cut &&= clipSide(cut, side.line);
    const reverse = line.neg();
    if (cut && this.sides.some((side) => side.line.equals(reverse))) return Polyhedron.along(cut);
    if (cut && !isCollapsed(cut)) {
      if (this.sides.some((side) => side.line.equals(line))) return this;
      const kept = clipped.filter((side): side is Side => !!side && !isCollapsed(side));
      return new Polyhedron(2, anticlockwise([...kept, cut]));
    }
    const { x, y } = innerPoint(this.sides[0]);
    return line.signAt(x, y) > 0 ? this : cut ? Polyhedron.along(cut) : Polyhedron.EMPTY;
  }
}

const AXES: readonly Point[] = [
  { x: Rational.ONE, y: Rational.ZERO },
  { x: Rational.ZERO, y: Rational.ONE },
];

function through(point: Point, normal: Point): Polynomial {
  return linearForm(normal, dot(normal, point).neg()).primitive();
}

function anticlockwise(sides: Side[]): Side[] {
  const half = ({ x, y }: Point): number => ((y.sign() || x.sign()) > 0 ? 0 : 1);
  const sorted = sides
    .map((side) => ({ side, direction: directionOf(side.line) }))
    .sort((a, b) => half(a.direction) - half(b.direction) || cross(b.direction, a.direction).sign())
    .map(({ side }) => side);
  const first = Math.max(
    0,
    sorted.findIndex((side) => !side.from),
  );
  return [...sorted.slice(first), ...sorted.slice(0, first)];
}
