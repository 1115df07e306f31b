import type { Sign } from '../algebra/integer';
import { Polynomial } from '../algebra/polynomial';
import { Rational } from '../algebra/rational';
import { sidesOfIntersection } from './half-planes';
import { dot, linearForm, normalOf, opposite, ORIGIN, plus, times, type Point } from './point';
import { affineSign, anchorOf, bend, clipSide, directionOf, isCollapsed, sideThrough, type Side } from './side';

/** Up to this many constraints are applied one at a time. */
const FEW_CONSTRAINTS = 6;
/** A set that is already there is only built anew for more than this many. */
const MANY_CONSTRAINTS = 16;

const POSITIVE = 1;
const NEGATIVE = 2;

/** A closed convex polyhedron with rational corners: possibly unbounded, thin or empty. */
export class Polyhedron {
  static readonly PLANE = new Polyhedron(2, []);
  static readonly EMPTY = new Polyhedron(-1, []);

  private cachedAnchors: Point[] | undefined;
  private cachedRays: Point[] | undefined;
  private cachedFloats: number[] | undefined;

  private constructor(
    /** −1 when empty. */
    readonly dimension: -1 | 0 | 1 | 2,
    /** Anticlockwise in dimension 2; in dimension 1 the one side is the set itself. */
    readonly sides: readonly Side[],
    private readonly onlyPoint?: Point,
  ) {}

  /** The set where all the affine forms are at least 0. */
  static of(constraints: readonly Polynomial[]): Polyhedron {
    const clipAll = (start: Polyhedron, forms: readonly Polynomial[]): Polyhedron =>
      forms.reduce((set, form) => set.clip(form), start);
    const slanted = constraints.filter((form) => form.integers[2]);
    if (slanted.length <= FEW_CONSTRAINTS) return clipAll(Polyhedron.PLANE, constraints);
    const band = Polyhedron.of(constraints.filter((form) => !form.integers[2]));
    return clipAll(Polyhedron.within(sidesOfIntersection(slanted.map((form) => form.primitive()))), band.constraints);
  }

  private static within(sides: readonly Side[]): Polyhedron {
    const proper = sides.filter((side) => !isCollapsed(side));
    if (!proper.length) return sides.length ? Polyhedron.along(sides[0]) : Polyhedron.EMPTY;
    const isThin = proper.length === 2 && proper[0].line.equals(proper[1].line.neg());
    return isThin ? Polyhedron.along(proper[0]) : new Polyhedron(2, anticlockwise(proper));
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
    return (this.cachedAnchors ??= this.findAnchors());
  }

  private findAnchors(): Point[] {
    const { vertices } = this;
    if (vertices.length || this.isEmpty) return vertices.slice();
    return this.sides.length ? this.sides.map((side) => anchorOf(side.line)) : [ORIGIN];
  }

  /** Directions that generate the recession cone. */
  get rays(): Point[] {
    return (this.cachedRays ??= this.findRays());
  }

  private findRays(): Point[] {
    if (this.isBounded) return [];
    if (this.dimension === 2 && !this.sides.length) return AXES.flatMap((axis) => [axis, opposite(axis)]);
    const rays: Point[] = [];
    for (const { line, from, to } of this.sides) {
      if (!from) rays.push(opposite(directionOf(line)));
      if (!to) rays.push(directionOf(line));
    }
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
    return this.constraints.every((form) => affineSign(form, point) >= 0);
  }

  /** Whether an affine form has this sign somewhere on the set. */
  reaches(form: Polynomial, sign: 1 | -1): boolean {
    return !!(this.signsOf(form) & (sign > 0 ? POSITIVE : NEGATIVE));
  }

  /** The one sign other than 0 that an affine form takes on the set, or 0 if it takes both or neither. */
  sideOf(form: Polynomial): Sign {
    const signs = this.signsOf(form);
    return signs === POSITIVE ? 1 : signs === NEGATIVE ? -1 : 0;
  }

  /** The anchors and then the rays, as x and y in turn. Each has a relative error below 2^-51. */
  get approximateGenerators(): readonly number[] {
    if (this.cachedFloats) return this.cachedFloats;
    const floats: number[] = [];
    for (const { x, y } of this.anchors) floats.push(x.toNumber(), y.toNumber());
    for (const { x, y } of this.rays) floats.push(x.toNumber(), y.toNumber());
    return (this.cachedFloats = floats.slice());
  }

  /** Floats decide the sign at a generator wherever the value is far above its rounding error. */
  private signsOf(form: Polynomial): number {
    const { anchors, rays, approximateGenerators: floats } = this;
    const c = form.floatForm.floats;
    let signs = 0;
    for (let k = 0; 2 * k < floats.length && signs !== (POSITIVE | NEGATIVE); k++) {
      const isAnchor = k < anchors.length;
      const constant = isAnchor ? c[0] : 0;
      const x = floats[2 * k];
      const y = floats[2 * k + 1];
      const value = constant + c[1] * x + c[2] * y;
      const error =
        (Math.abs(constant) + Math.abs(c[1] * x) + Math.abs(c[2] * y)) * 2 ** -48 +
        (1 + Math.abs(x) + Math.abs(y) + Math.abs(c[1]) + Math.abs(c[2])) * 1e-300;
      let sign: Sign = value > error ? 1 : value < -error ? -1 : 0;
      sign ||= isAnchor ? affineSign(form, anchors[k]) : affineSign(form, rays[k - anchors.length], 0);
      if (sign) signs |= sign > 0 ? POSITIVE : NEGATIVE;
    }
    return signs;
  }

  intersect(other: Polyhedron): Polyhedron {
    const smallerFirst = this.dimension - other.dimension || other.sides.length - this.sides.length;
    if (smallerFirst > 0) return other.intersect(this);
    if (this.dimension === 2 && other.sides.length > FEW_CONSTRAINTS) {
      return Polyhedron.of([...this.inequalities, ...other.inequalities]);
    }
    return other.constraints.reduce<Polyhedron>((set, form) => set.clip(form), this);
  }

  /** The part where all the affine forms are at least 0, in n·log n time. The set itself if they cut nothing off. */
  clipAll(forms: readonly Polynomial[]): Polyhedron {
    if (forms.length <= MANY_CONSTRAINTS) return forms.reduce<Polyhedron>((set, form) => set.clip(form), this);
    return forms.some((form) => this.reaches(form, -1)) ? Polyhedron.of([...this.constraints, ...forms]) : this;
  }

  /** The part where an affine form is at least 0. */
  clip(form: Polynomial): Polyhedron {
    const signs = this.signsOf(form);
    if (!(signs & NEGATIVE)) return this;
    if (signs === NEGATIVE && this.anchors.every((anchor) => affineSign(form, anchor))) return Polyhedron.EMPTY;
    const line = form.primitive();
    if (this.dimension === 2) return this.clipArea(line);
    const side = clipSide(this.sides[0], line);
    return side ? Polyhedron.along(side) : Polyhedron.EMPTY;
  }

  /** For a line that meets the set and cuts something off. */
  private clipArea(line: Polynomial): Polyhedron {
    const kept = this.sides.map((side) => clipSide(side, line)).filter((side) => side !== undefined);
    if (!this.reaches(line, 1)) return Polyhedron.along(kept.find((side) => !isCollapsed(side)) ?? kept[0]);
    // The cut starts where the boundary leaves the half-plane, and ends where it comes back.
    const onLine = (point?: Point): boolean => !!point && affineSign(line, point) === 0;
    const proper = kept.filter((side) => !isCollapsed(side));
    const from = proper.find((side) => onLine(side.to))?.to;
    const to = proper.find((side) => onLine(side.from))?.from;
    return new Polyhedron(2, anticlockwise([...proper, { line, from, to }]));
  }
}

const AXES: readonly Point[] = [
  { x: Rational.ONE, y: Rational.ZERO },
  { x: Rational.ZERO, y: Rational.ONE },
];

/** The line y = 0. */
export const X_AXIS = Polyhedron.of([Polynomial.Y, Polynomial.Y.neg()]);

function through(point: Point, normal: Point): Polynomial {
  return linearForm(normal, dot(normal, point).neg()).primitive();
}

function anticlockwise(sides: Side[]): Side[] {
  const half = ({ integers: [, a, b] }: Polynomial): number => ((a ? a < 0n : b > 0n) ? 0 : 1);
  const sorted = sides.sort((a, b) => half(a.line) - half(b.line) || bend(b.line, a.line));
  const first = Math.max(
    0,
    sorted.findIndex((side) => !side.from),
  );
  return sorted.slice(first).concat(sorted.slice(0, first));
}
